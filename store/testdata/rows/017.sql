INSERT INTO deposits (id, collection, made, author, token, added, corrected, steps) VALUES (1, 1, 1, 'Nóra', 'form', 1, 0, '1. Sign in.');
INSERT INTO deposit_records (deposit, record, revision, collection, sent, correction, digest, title, files, xml)
VALUES (1, 1, 2, 1, 1, 0, -7, 'Báid mhóna', '[]', '<qualifieddc/>');
INSERT INTO deposit_entries (deposit, position, name, record, file) VALUES (1, 0, 'metadata/record000001.xml', 1, '');
INSERT INTO deposit_confirmations (record, restriction, author, confirmed) VALUES (1, 5, 'Nóra', 1);
INSERT INTO deposit_checks (record, revision, basis, collection, digest, restriction, approved, ready) VALUES (1, 2, 3, 1, -7, 5, 1, 1);
