-- +goose Up

-- No key ties a deposit to its records or collections: what a repository has must be known after they are gone.
CREATE TABLE deposits (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    collection INTEGER NOT NULL,
    made       INTEGER NOT NULL,
    author     TEXT NOT NULL,
    struck     INTEGER, -- when it was struck out, or NULL
    struck_by  TEXT NOT NULL DEFAULT '',
    token      TEXT UNIQUE, -- the form that made it, so that sending that form again makes nothing
    added      INTEGER NOT NULL, -- how many of its records were new
    corrected  INTEGER NOT NULL,
    steps      TEXT NOT NULL -- what to do with it, in its author's language
) STRICT;

-- Each time that a record was sent.
CREATE TABLE deposit_records (
    id         INTEGER PRIMARY KEY,
    deposit    INTEGER REFERENCES deposits, -- NULL for a correction that was sent directly
    record     INTEGER NOT NULL,
    revision   INTEGER NOT NULL,
    collection INTEGER NOT NULL,
    sent       INTEGER NOT NULL,
    correction INTEGER NOT NULL,
    digest     INTEGER NOT NULL, -- of the XML and the files
    title      TEXT NOT NULL,
    files      TEXT NOT NULL, -- a JSON array, as in a revision
    xml        TEXT NOT NULL
) STRICT;
CREATE UNIQUE INDEX deposit_records_by_deposit ON deposit_records (deposit, record);
CREATE INDEX deposit_records_by_record ON deposit_records (record, id, deposit, digest, collection);

-- What a deposit's zip holds after its steps, in order: an attached file, or else the XML of a record.
CREATE TABLE deposit_entries (
    deposit  INTEGER NOT NULL REFERENCES deposits,
    position INTEGER NOT NULL,
    name     TEXT NOT NULL,
    record   INTEGER NOT NULL,
    file     TEXT NOT NULL, -- a checksum, or empty
    PRIMARY KEY (deposit, position)
) STRICT, WITHOUT ROWID;

-- Someone has agreed that a restricted record may go. It holds for as long as the restriction is the same.
CREATE TABLE deposit_confirmations (
    record      INTEGER PRIMARY KEY REFERENCES records ON DELETE CASCADE,
    restriction INTEGER NOT NULL, -- a digest
    author      TEXT NOT NULL,
    confirmed   INTEGER NOT NULL
) STRICT;

-- What was found of a record when someone last asked how it stood. This is a cache, which no save touches.
CREATE TABLE deposit_checks (
    record      INTEGER PRIMARY KEY REFERENCES records ON DELETE CASCADE,
    revision    INTEGER NOT NULL,
    basis       INTEGER NOT NULL, -- a digest of the settings, the profiles and the program's version
    expires     INTEGER,
    collection  INTEGER NOT NULL,
    digest      INTEGER NOT NULL,
    restriction INTEGER NOT NULL, -- a digest, or 0
    approved    INTEGER NOT NULL,
    ready       INTEGER NOT NULL
) STRICT;
