INSERT INTO records (number, revision, created, modified, binned, form_token) VALUES
    (1, 2, 1000, 2000, 0, 'first-form'),
    (3, 1, 3000, 3000, 1, NULL);
INSERT INTO revisions (record, revision, saved, author, action, document) VALUES
    (1, 1, 1000, 'Seán', 'created', '{"profile":"dri-qualified","values":[{"term":"dc:title","text":"Báid"}]}'),
    (1, 2, 2000, 'Nóra', 'edited', '{"profile":"dri-qualified","values":[{"term":"dc:title","text":"Báid mhóna","lang":"ga"}]}'),
    (3, 1, 3000, '', 'imported', '{"profile":"dri-simple","values":null}');
INSERT INTO summaries (record, profile, title, title_lang, creator, date, needed, checks) VALUES
    (1, 'dri-qualified', 'Báid mhóna', 'ga', '', '', 5, 0),
    (3, 'dri-simple', '', '', '', '', 6, 0);
INSERT INTO settings (name, value) VALUES ('institution', '{"languages":["ga","en"],"widenYears":3}');
