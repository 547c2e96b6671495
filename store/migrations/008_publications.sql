-- +goose Up
-- A row for each record that is in public, was once, or will be on a known day.
-- No key ties it to the records: a withdrawal must be told to harvesters long after the bin is emptied.
CREATE TABLE publications (
    record          INTEGER PRIMARY KEY,
    opens           INTEGER,          -- from when it is served: 0 for at once, NULL for never
    changed         INTEGER NOT NULL, -- when a save last changed what strangers get; 0 if none has
    checksum        INTEGER NOT NULL, -- of what is served
    collection      INTEGER NOT NULL, -- the id of the one that it is served in, or 0
    collection_left INTEGER NOT NULL  -- and of the one that it was withdrawn from
) STRICT;
