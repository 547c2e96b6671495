-- +goose Up

-- The object in the Digital Repository of Ireland that a record became.
CREATE TABLE holdings (
    record INTEGER PRIMARY KEY REFERENCES records ON DELETE CASCADE,
    object TEXT NOT NULL UNIQUE, -- or two records' corrections would overwrite each other
    doi    TEXT NOT NULL,
    status TEXT NOT NULL,
    noted  INTEGER NOT NULL
) STRICT;

-- The collection there that a collection's records went into.
CREATE TABLE held_collections (
    collection INTEGER PRIMARY KEY REFERENCES collections ON DELETE CASCADE,
    object     TEXT NOT NULL
) STRICT;
