-- +goose Up
-- Empty until the person chooses one.
ALTER TABLE users ADD COLUMN language TEXT NOT NULL DEFAULT '';
