-- +goose Up
-- One draft for each opened form, so that no tab's typing replaces another's.
CREATE TABLE drafts (
    user       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    form_token TEXT NOT NULL,
    record     INTEGER REFERENCES records ON DELETE SET NULL, -- NULL for a new record
    base       INTEGER NOT NULL, -- the revision that the form was opened at
    kept       INTEGER NOT NULL,
    document   TEXT NOT NULL,
    PRIMARY KEY (form_token, user)
) STRICT;
CREATE INDEX drafts_by_record ON drafts (record);
CREATE INDEX drafts_by_user ON drafts (user, kept);
