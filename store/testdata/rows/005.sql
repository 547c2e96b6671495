-- Photos was renamed Prints, which gave record 11 a revision, and then another Photos was made.
-- Maps was being renamed Charts when the program stopped, and Gone was removed.
INSERT INTO collections (id, name, pattern) VALUES (1, 'Prints', 'PH-{000}'), (2, 'Photos', ''), (3, 'Charts', '');
INSERT INTO former_names (name, collection, moving) VALUES ('Photos', 1, 0), ('Maps', 3, 1);
INSERT INTO records (number, revision, created, modified) VALUES (11, 2, 1, 2), (12, 2, 1, 2), (13, 1, 1, 1);
INSERT INTO revisions (record, revision, saved, author, action, document) VALUES
    (11, 1, 1, '', 'created', '{"profile":"","values":[{"term":"dc:identifier","text":"PH-001"}],"collection":"Photos"}'),
    (11, 2, 2, '', 'edited', '{"profile":"","values":[{"term":"dc:identifier","text":"PH-001"}],"collection":"Prints"}'),
    (12, 1, 1, '', 'created', '{"profile":"","values":[],"collection":"Gone"}'),
    (12, 2, 2, '', 'edited', '{"profile":"","values":[],"collection":"Photos","published":true}'),
    (13, 1, 1, '', 'created', '{"profile":"","values":[],"collection":"Maps"}');
