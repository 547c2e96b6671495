-- +goose Up
-- What the public catalogue is made from. All of it is derived from what strangers get of each record,
-- so that no search of it can meet a private value. The program fills it when it opens the catalogue.

-- As cards is for the staff. A record that leaves the public keeps an empty row, for readers that are behind.
CREATE TABLE public_cards (
    change     INTEGER PRIMARY KEY AUTOINCREMENT,
    record     INTEGER NOT NULL UNIQUE,
    opens      INTEGER,          -- from when it is shown: 0 for at once, NULL for never
    collection INTEGER NOT NULL, -- its id, or 0
    pictured   INTEGER NOT NULL, -- whether it could be a collection's cover
    checksum   INTEGER NOT NULL, -- of this row and those in the tables below
    card       BLOB NOT NULL
) STRICT;

CREATE INDEX public_cards_covers ON public_cards (collection, record) WHERE pictured;
CREATE INDEX public_cards_neighbours ON public_cards (collection, record, opens) WHERE opens IS NOT NULL;
CREATE INDEX public_cards_latest ON public_cards (pictured, record) WHERE opens IS NOT NULL;
CREATE INDEX public_cards_embargoed ON public_cards (opens) WHERE opens > 0;

CREATE TABLE public_documents (
    record   INTEGER PRIMARY KEY,
    document TEXT NOT NULL
) STRICT;

CREATE VIRTUAL TABLE public_words USING fts5(
    title, creator, role, contributor, subject, description, publisher, date, type,
    format, identifier, source, language, relation, place, coverage, rights, other,
    content = '', contentless_delete = 1, tokenize = 'ascii'
);
