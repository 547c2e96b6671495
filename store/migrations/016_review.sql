-- +goose Up
-- SQLite cannot change a column's CHECK, and making the table again would delete all that refers to it.
ALTER TABLE users ADD COLUMN wider_role TEXT NOT NULL DEFAULT 'viewer' CHECK (wider_role IN ('admin', 'cataloguer', 'volunteer', 'viewer'));
UPDATE users SET wider_role = role;
ALTER TABLE users DROP COLUMN role;
ALTER TABLE users RENAME COLUMN wider_role TO role;

-- A row for each record that holds a volunteer's work which nobody has approved.
CREATE TABLE reviews (
    record    INTEGER PRIMARY KEY REFERENCES records ON DELETE CASCADE,
    volunteer TEXT NOT NULL,
    returned  INTEGER NOT NULL,
    approved  INTEGER NOT NULL, -- the last revision without such work, or 0
    outgoing  TEXT -- that revision, less what has been hidden since
) STRICT;

-- What a cataloguer wrote on returning a record, by the revision that returned it.
CREATE TABLE review_notes (
    record   INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    revision INTEGER NOT NULL,
    note     TEXT NOT NULL,
    PRIMARY KEY (record, revision)
) STRICT;
