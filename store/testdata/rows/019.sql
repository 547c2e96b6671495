INSERT INTO editions (id) VALUES (1);
INSERT INTO vocabularies (id, edition, name, scheme, fields, file, loaded, concepts, other_labels, places)
VALUES (1, 1, 'Boats', 'BOATS', 'dc:subject', 'boats.ttl', 5000, 2, 0, 0);
INSERT INTO dropped_terms (vocabulary, label, uri, scheme) VALUES (1, 'Rafts', 'https://example.org/rafts', 'BOATS');
INSERT INTO concepts (id, uri, document) VALUES
    (4294967297, 'https://example.org/boats', '{"preferred":[{"text":"Boats","lang":"en"}]}'),
    (4294967298, 'https://example.org/currachs', '{"preferred":[{"text":"Currachs","lang":"en"}]}');
INSERT INTO concept_links (concept, relation, other) VALUES (4294967297, -1, 4294967298), (4294967298, 1, 4294967297);
INSERT INTO concept_labels (id, concept, text, lang, preferred, folded, outline, county, size) VALUES
    (4294967297, 4294967297, 'Boats', '§en', 1, 'boats', 'bts', '', 0),
    (4294967298, 4294967298, 'Currachs', '§en', 1, 'currachs', 'crcs', '', 0);
INSERT INTO concept_words (concept_words) VALUES ('rebuild');
