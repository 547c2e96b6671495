-- +goose Up

-- Whether the person wants the form in its compact layout.
ALTER TABLE users ADD COLUMN compact INTEGER NOT NULL DEFAULT 0;

-- The last two records that each person saved from the form, for copying a field. Either may since have been deleted.
CREATE TABLE last_saves (
    user     INTEGER PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    record   INTEGER NOT NULL,
    previous INTEGER NOT NULL DEFAULT 0
) STRICT;
