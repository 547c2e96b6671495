-- +goose Up

-- More of what a list shows. The program fills these when it next derives its tables.
ALTER TABLE summaries ADD COLUMN identifier TEXT NOT NULL DEFAULT '';
ALTER TABLE summaries ADD COLUMN cover      TEXT NOT NULL DEFAULT ''; -- the checksum of the file that stands for the record
ALTER TABLE summaries ADD COLUMN cover_type TEXT NOT NULL DEFAULT ''; -- and its media type
