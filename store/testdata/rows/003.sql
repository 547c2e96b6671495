INSERT INTO drafts (user, form_token, record, base, kept, document) VALUES
    (1, 'open-form', 1, 2, 4000, '{"profile":"dri-qualified","values":[{"term":"dc:title","text":"Báid mhóna ag an"}]}');
