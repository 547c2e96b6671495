-- +goose Up
-- What an import left out, repaired or doubted.
CREATE TABLE job_notes (
    job     INTEGER NOT NULL REFERENCES jobs,
    file    TEXT NOT NULL,
    ordinal INTEGER NOT NULL, -- of the record in the file, or 0 for a note on the whole file
    message TEXT NOT NULL,
    count   INTEGER NOT NULL, -- the notes of its kind that it stands for
    UNIQUE (job, file, ordinal, message)
) STRICT;
