-- +goose Up

-- A record is in a collection by its id. The name in a document is only what the collection was called at the time.
-- A revision or a draft keeps the id of a collection that has been removed, since no id is used twice.
ALTER TABLE records ADD COLUMN collection INTEGER REFERENCES collections ON DELETE SET NULL;
ALTER TABLE revisions ADD COLUMN collection INTEGER;
ALTER TABLE drafts ADD COLUMN collection INTEGER;
CREATE INDEX records_by_collection ON records (collection) WHERE collection IS NOT NULL;

-- The import that made the collection, until someone sets it up.
ALTER TABLE collections ADD COLUMN job INTEGER;

-- Someone wants the record in public.
ALTER TABLE records ADD COLUMN published INTEGER NOT NULL DEFAULT 0;
CREATE INDEX published_records ON records (number) WHERE published;

-- A name may have passed from one collection to another. A renaming used to give each record a revision, so an old
-- revision is of the first collection if a later one of the record bears another of that collection's names.
-- Damaged documents are passed over, and a name that no collection has had gets -1, as if its collection were removed.
CREATE TEMP TABLE named AS
SELECT record, revision, document ->> 'collection' AS name FROM revisions
WHERE iif(json_valid(document), document ->> 'collection' != '', 0);
CREATE INDEX temp.named_by_record ON named (record, revision);

UPDATE revisions SET collection = coalesce(
    (SELECT former.collection FROM former_names AS former WHERE former.name = named.name AND EXISTS (
        SELECT 1 FROM named AS later
        WHERE later.record = named.record AND later.revision > named.revision AND later.name != named.name AND later.name IN (
            SELECT name FROM collections WHERE id = former.collection
            UNION ALL SELECT name FROM former_names WHERE collection = former.collection))),
    (SELECT id FROM collections WHERE name = named.name),
    (SELECT collection FROM former_names WHERE name = named.name),
    -1)
FROM named WHERE named.record = revisions.record AND named.revision = revisions.revision;

DROP TABLE named;

UPDATE records SET
    collection = (SELECT id FROM collections WHERE id = revisions.collection),
    published = coalesce(iif(json_valid(document), document ->> 'published', 0), 0)
FROM revisions WHERE record = number AND revisions.revision = records.revision;

UPDATE drafts SET collection = coalesce(
    (SELECT id FROM collections WHERE name = document ->> 'collection'),
    (SELECT collection FROM former_names WHERE name = document ->> 'collection'))
WHERE json_valid(document);

-- Every record has followed its collection now.
UPDATE former_names SET moving = 0;

-- The identifiers that a pattern could give, in lower case, of the records in the bin and out of it. This is derived.
CREATE TABLE identifiers (
    record     INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    identifier TEXT NOT NULL,
    PRIMARY KEY (record, identifier)
) STRICT, WITHOUT ROWID;
CREATE INDEX identifiers_by_text ON identifiers (identifier);

-- This is near enough until the program derives the table again, when it opens the catalogue.
INSERT OR IGNORE INTO identifiers
SELECT number, lower(v.value ->> 'text')
FROM records JOIN revisions ON record = number AND revisions.revision = records.revision,
    json_each(iif(json_valid(document), document, '{}'), '$.values') AS v
WHERE v.type = 'object' AND v.value ->> 'text' GLOB '*[0-9]*' AND length(v.value ->> 'text') <= 112
    AND (v.value ->> 'term' LIKE 'dc%:identifier%' OR v.value ->> 'term' NOT LIKE 'dc%');

-- What a job needs in order to carry on after a restart. It is dropped once the job has finished.
ALTER TABLE jobs ADD COLUMN kind TEXT NOT NULL DEFAULT '';
ALTER TABLE jobs ADD COLUMN plan TEXT;
