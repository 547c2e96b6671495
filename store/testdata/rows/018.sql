INSERT INTO holdings (record, object, doi, status, noted) VALUES (1, 'x920fw89s', '10.7486/DRI.x920fw89s', 'published', 4000);
INSERT INTO held_collections (collection, object) VALUES (1, 'b8515n37q');
