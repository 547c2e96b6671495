package store

import (
	"context"
	"encoding/json"
	"time"
)

// Listed is one line of a list of records.
type Listed struct {
	Line
	Number     int64
	Modified   time.Time
	Published  bool // someone has published it
	InPublic   bool // strangers can see it now
	Unapproved bool // it holds a volunteer's work that nobody has approved

	FileName string // of its first file, if it has no title
}

// Listing asks for one page of the catalogue or of its bin.
type Listing struct {
	Binned bool
	Offset int
	Limit  int
}

// selectListed asks what is in public at the moment ?1. It opens only the records that have a file and no title.
const selectListed = `SELECT number, modified, published,
	EXISTS (SELECT 1 FROM publications WHERE publications.record = number AND opens <= ?1),
	EXISTS (SELECT 1 FROM reviews WHERE reviews.record = number),
	coalesce(iif(title = '' AND cover != '', (SELECT document ->> '$.files[0].name' FROM revisions
		WHERE revisions.record = number AND revisions.revision = records.revision AND json_valid(document)), NULL), ''), ` + lineColumns

// List returns a page of records, the latest change first, and how many there are on all pages.
func (s *Store) List(ctx context.Context, listing Listing) (page []Listed, total int, err error) {
	total, err = queryOne(ctx, s.reader, scanValue[int], `SELECT count(*) FROM records WHERE binned = ?`, listing.Binned)
	if err != nil {
		return nil, 0, err
	}
	// The inner query skips the earlier pages in the index alone.
	page, err = queryAll(ctx, s.reader, scanListed, selectListed+`
		FROM (SELECT number AS listed FROM records WHERE binned = ?2 ORDER BY modified DESC, number DESC LIMIT ?3 OFFSET ?4)
		CROSS JOIN records ON number = listed CROSS JOIN summaries ON record = number
		ORDER BY modified DESC, number DESC`, s.Now().UnixMilli(), listing.Binned, listing.Limit, listing.Offset)
	return page, total, err
}

// Lines returns the lines of the records with the given numbers, in that order.
func (s *Store) Lines(ctx context.Context, numbers []int64) ([]Listed, error) {
	return queryAll(ctx, s.reader, scanListed, selectListed+`
		FROM json_each(?2) CROSS JOIN records ON number = value CROSS JOIN summaries ON record = number
		ORDER BY key`, s.Now().UnixMilli(), jsonArray(numbers))
}

// Numbered returns the records with the given numbers, in that order. It passes over those that do not exist.
func (s *Store) Numbered(ctx context.Context, numbers []int64) ([]Saved, error) {
	return queryAll(ctx, s.reader, scanSaved, selectSaved+`JOIN json_each(?) ON number = value ORDER BY key`, jsonArray(numbers))
}

func scanListed(row scanner) (l Listed, err error) {
	err = row.Scan(append([]any{&l.Number, (*instant)(&l.Modified), &l.Published, &l.InPublic, &l.Unapproved, &l.FileName}, l.fields()...)...)
	return l, err
}

func jsonArray[T int64 | ~string](items []T) string {
	text, _ := json.Marshal(append([]T{}, items...))
	return string(text)
}
