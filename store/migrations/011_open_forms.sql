-- +goose Up

-- Continuing a draft opens a new form with a draft of its own. Forms that are related in that way share the token of
-- the first, so that together they create one record. Where it is NULL, the form is itself the first.
ALTER TABLE drafts ADD COLUMN first_form TEXT;
ALTER TABLE drafts ADD COLUMN checksum TEXT NOT NULL DEFAULT ''; -- of the document
ALTER TABLE drafts ADD COLUMN pins TEXT NOT NULL DEFAULT ''; -- field ids, separated by spaces

-- A record's form_token is that of the first form. This is the one that created the record, where that was another.
ALTER TABLE records ADD COLUMN creating_form TEXT;

-- The record that each person last saved with fields pinned, so that going back to it keeps the run going.
CREATE TABLE runs (
    user   INTEGER PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    record INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    pins   TEXT NOT NULL
) STRICT;
