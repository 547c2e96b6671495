-- +goose Up

ALTER TABLE collections ADD COLUMN parent INTEGER REFERENCES collections ON DELETE SET NULL;
ALTER TABLE collections ADD COLUMN level  TEXT NOT NULL DEFAULT ''; -- as EAD names it
ALTER TABLE collections ADD COLUMN code   TEXT NOT NULL DEFAULT ''; -- its own part of the reference code

-- The record that describes the collection, and the item whose picture stands for it.
-- Neither counts while it is in the bin, nor the first while it is in another collection, so putting it back restores it.
ALTER TABLE collections ADD COLUMN record INTEGER REFERENCES records ON DELETE SET NULL;
ALTER TABLE collections ADD COLUMN cover  INTEGER REFERENCES records ON DELETE SET NULL;
CREATE INDEX collections_by_record ON collections (record) WHERE record IS NOT NULL;
CREATE INDEX collections_by_cover ON collections (cover) WHERE cover IS NOT NULL;
CREATE INDEX collections_by_parent ON collections (parent) WHERE parent IS NOT NULL;

-- New records take the profile of the collection above, whichever one the defaults were typed in.
ALTER TABLE collections ADD COLUMN inherits_profile INTEGER NOT NULL DEFAULT 0;

-- The collection whose own record the form is to make.
ALTER TABLE drafts ADD COLUMN describes INTEGER NOT NULL DEFAULT 0;
