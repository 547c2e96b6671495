INSERT INTO reviews (record, volunteer, returned, approved, outgoing) SELECT min(number), 'Liam', 1, 0, NULL FROM records;
INSERT INTO review_notes (record, revision, note) SELECT min(number), 1, 'Who is the man?' FROM records;
