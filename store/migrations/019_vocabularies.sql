-- +goose Up

-- One loading of a file. The id of each of its concepts and labels has the edition's id above the low 32 bits.
CREATE TABLE editions (
    id  INTEGER PRIMARY KEY AUTOINCREMENT,
    job INTEGER -- while that is filling it
) STRICT;

-- A thesaurus or a gazetteer. An edition that none of these names is out of sight.
CREATE TABLE vocabularies (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    edition      INTEGER NOT NULL REFERENCES editions,
    name         TEXT NOT NULL,
    scheme       TEXT NOT NULL,
    fields       TEXT NOT NULL, -- terms, parted by line breaks
    file         TEXT NOT NULL,
    loaded       INTEGER NOT NULL,
    concepts     INTEGER NOT NULL,
    other_labels INTEGER NOT NULL,
    places       INTEGER NOT NULL
) STRICT;

-- The terms that records were using when an edition without them was loaded.
CREATE TABLE dropped_terms (
    vocabulary INTEGER NOT NULL REFERENCES vocabularies ON DELETE CASCADE,
    label      TEXT NOT NULL,
    uri        TEXT NOT NULL,
    scheme     TEXT NOT NULL
) STRICT;

CREATE TABLE concepts (
    id        INTEGER PRIMARY KEY,
    uri       TEXT NOT NULL,
    document  TEXT NOT NULL,
    town_size INTEGER, -- these three are only for a town
    north     REAL,
    east      REAL
) STRICT;
CREATE INDEX concepts_by_uri ON concepts (uri) WHERE uri != '';
CREATE INDEX towns_by_size ON concepts (town_size DESC, north, east) WHERE town_size IS NOT NULL;

CREATE TABLE concept_links (
    concept  INTEGER NOT NULL,
    relation INTEGER NOT NULL, -- 1 broader, -1 narrower, 0 related
    other    INTEGER NOT NULL,
    PRIMARY KEY (concept, relation, other)
) STRICT, WITHOUT ROWID;

-- An edition's labels are numbered best first, so that a search can stop as soon as it has enough.
CREATE TABLE concept_labels (
    id        INTEGER PRIMARY KEY,
    concept   INTEGER NOT NULL,
    text      TEXT NOT NULL,
    lang      TEXT NOT NULL, -- after a §
    preferred INTEGER NOT NULL,
    folded    TEXT NOT NULL,
    outline   TEXT NOT NULL, -- what near spellings have in common
    county    TEXT NOT NULL, -- folded, in every language
    size      INTEGER NOT NULL
) STRICT;
CREATE INDEX concept_labels_by_spelling ON concept_labels (outline, folded);
CREATE INDEX concept_labels_by_beginning ON concept_labels (folded, lang);

CREATE VIRTUAL TABLE concept_words USING fts5(
    folded, county, lang,
    content = 'concept_labels', content_rowid = 'id', columnsize = 0, prefix = '1 2 3 4 5 6 7 8', tokenize = 'ascii'
);
