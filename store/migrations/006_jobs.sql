-- +goose Up
-- An import, a batch change, or the undoing of either. Its counts move in the transaction that saves its records.
CREATE TABLE jobs (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    title     TEXT NOT NULL, -- a message's id and arguments, to be worded in the reader's language
    author    TEXT NOT NULL,
    started   INTEGER NOT NULL,
    token     TEXT UNIQUE, -- the form that started it, so that sending that form again starts nothing
    undoes    INTEGER UNIQUE REFERENCES jobs,
    total     INTEGER NOT NULL,
    done      INTEGER NOT NULL DEFAULT 0,
    unchanged INTEGER NOT NULL DEFAULT 0,
    skipped   INTEGER NOT NULL DEFAULT 0,
    reached   INTEGER NOT NULL DEFAULT 0, -- the last record dealt with, after which an undoing resumes
    state     TEXT NOT NULL DEFAULT 'running',
    stopping  INTEGER NOT NULL DEFAULT 0,
    attempt   INTEGER NOT NULL DEFAULT 1,
    failure   TEXT -- a message
) STRICT;

CREATE TABLE job_skips (
    job    INTEGER NOT NULL REFERENCES jobs,
    record INTEGER NOT NULL, -- 0 for one that never entered the catalogue
    source TEXT NOT NULL,
    reason TEXT NOT NULL -- a message
) STRICT;
CREATE INDEX job_skips_by_job ON job_skips (job);
