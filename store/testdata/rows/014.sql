INSERT INTO jobs (id, title, author, started, total, state) VALUES (14, '{"ID":"import.job"}', '', 1, 0, 'finished');
INSERT INTO job_notes (job, file, ordinal, message, count) VALUES (14, 'list.csv', 1, '{"ID":"import.alike.record"}', 3);
