-- +goose Up
-- Derived from the first revision of each imported record, so that importing it again is noticed.
CREATE TABLE fingerprints (
    record      INTEGER PRIMARY KEY REFERENCES records ON DELETE CASCADE,
    fingerprint BLOB NOT NULL
) STRICT;
CREATE INDEX fingerprints_by_content ON fingerprints (fingerprint);
