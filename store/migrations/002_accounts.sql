-- +goose Up
-- AUTOINCREMENT, so that a new account never inherits what a browser holds for a removed one.
CREATE TABLE users (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    name          TEXT NOT NULL,
    name_key      TEXT NOT NULL UNIQUE, -- the name as it is matched
    role          TEXT NOT NULL CHECK (role IN ('admin', 'cataloguer', 'viewer')),
    password_hash TEXT NOT NULL, -- empty until an invitation is taken up
    disabled      INTEGER NOT NULL DEFAULT 0
) STRICT;

-- Tokens are stored hashed, so that a copy of the database lets nobody in.
CREATE TABLE sign_ins (
    token_hash BLOB PRIMARY KEY,
    user       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    expires    INTEGER NOT NULL
) STRICT;
CREATE INDEX sign_ins_by_user ON sign_ins (user);

CREATE TABLE links (
    token_hash BLOB PRIMARY KEY,
    user       INTEGER UNIQUE REFERENCES users ON DELETE CASCADE, -- NULL for the link that creates the first account
    expires    INTEGER NOT NULL
) STRICT;
