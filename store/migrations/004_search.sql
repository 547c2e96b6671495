-- +goose Up
-- All of this is derived from each record's latest revision. The program fills it when it opens the catalogue.

-- What the index in memory is made from. Each save gives its record a new row, so a reader catches up by change.
-- A record in the bin has an empty card, which stays when the bin is emptied, for readers that are behind.
CREATE TABLE cards (
    change   INTEGER PRIMARY KEY AUTOINCREMENT,
    record   INTEGER NOT NULL UNIQUE,
    modified INTEGER NOT NULL,
    card     BLOB NOT NULL
) STRICT;

-- The words of the records outside the bin, by record number. They arrive folded and parted by spaces.
CREATE VIRTUAL TABLE words USING fts5(
    title, creator, role, contributor, subject, description, publisher, date, type,
    format, identifier, source, language, relation, place, coverage, rights, other,
    content = '', contentless_delete = 1, tokenize = 'ascii'
);

-- The index of words cannot be read back, so this tells whether it holds a record as it stands.
ALTER TABLE summaries ADD COLUMN words_checksum INTEGER NOT NULL DEFAULT 0;
