-- +goose Up
-- Times are milliseconds since 1970.

-- AUTOINCREMENT, so that the number of a record emptied from the bin is never used again.
CREATE TABLE records (
    number     INTEGER PRIMARY KEY AUTOINCREMENT,
    revision   INTEGER NOT NULL,
    created    INTEGER NOT NULL,
    modified   INTEGER NOT NULL,
    binned     INTEGER NOT NULL DEFAULT 0,
    form_token TEXT -- the form that created it, so that sending that form again creates nothing
) STRICT;
CREATE INDEX records_by_change ON records (binned, modified);
CREATE UNIQUE INDEX records_by_form ON records (form_token) WHERE form_token IS NOT NULL;

CREATE TABLE revisions (
    record   INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    revision INTEGER NOT NULL,
    saved    INTEGER NOT NULL,
    author   TEXT NOT NULL, -- a name and not a key, so that history outlives the account
    action   TEXT NOT NULL,
    document TEXT NOT NULL,
    PRIMARY KEY (record, revision)
) STRICT;

-- Derived from each record's latest revision.
CREATE TABLE summaries (
    record     INTEGER PRIMARY KEY REFERENCES records ON DELETE CASCADE,
    profile    TEXT NOT NULL,
    title      TEXT NOT NULL,
    title_lang TEXT NOT NULL,
    creator    TEXT NOT NULL,
    date       TEXT NOT NULL,
    needed     INTEGER NOT NULL,
    checks     INTEGER NOT NULL
) STRICT;

CREATE TABLE settings (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
) STRICT;
