-- +goose Up
-- A record names its collection. Saving one that names a new collection creates it.
CREATE TABLE collections (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    name     TEXT NOT NULL UNIQUE,
    defaults TEXT NOT NULL DEFAULT '{"profile":"","values":[]}', -- a record, which each new one starts as
    pattern  TEXT NOT NULL DEFAULT '', -- of identifiers
    counter  INTEGER NOT NULL DEFAULT 0 -- the last number that the pattern was given
) STRICT;

-- What a collection was called before, so that a form opened then still saves into it.
CREATE TABLE former_names (
    name       TEXT PRIMARY KEY,
    collection INTEGER NOT NULL REFERENCES collections ON DELETE CASCADE,
    moving     INTEGER NOT NULL -- some of its records may still bear this name
) STRICT;
CREATE INDEX former_names_by_collection ON former_names (collection);

-- The institution's own terms for a field, as a JSON array.
CREATE TABLE local_lists (
    term    TEXT PRIMARY KEY,
    entries TEXT NOT NULL
) STRICT;

-- The import or batch change that made a revision, so that all of it can be undone.
ALTER TABLE revisions ADD COLUMN job INTEGER;
CREATE INDEX revisions_by_job ON revisions (job, record) WHERE job IS NOT NULL;
