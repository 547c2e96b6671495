package store

import (
	"context"
	"encoding/json"
	"time"
)

// Listed is one line of a list of records.
type Listed struct {
	Line
	Number   int64
	Modified time.Time
}

// Listing asks for one page of the catalogue or of its bin.
type Listing struct {
	Binned bool
	Offset int
	Limit  int
}

const selectListed = `SELECT number, modified, ` + lineColumns

// List returns a page of records, the latest change first, and how many there are on all pages.
func (s *Store) List(ctx context.Context, listing Listing) (page []Listed, total int, err error) {
	total, err = queryOne(ctx, s.reader, scanValue[int], `SELECT count(*) FROM records WHERE binned = ?`, listing.Binned)
	if err != nil {
		return nil, 0, err
	}
	// The inner query skips the earlier pages in the index alone.
	page, err = queryAll(ctx, s.reader, scanListed, selectListed+`
		FROM (SELECT number, modified FROM records WHERE binned = ? ORDER BY modified DESC, number DESC LIMIT ? OFFSET ?)
		JOIN summaries ON record = number
		ORDER BY modified DESC, number DESC`, listing.Binned, listing.Limit, listing.Offset)
	return page, total, err
}

// Lines returns the lines of the records with the given numbers, in that order.
func (s *Store) Lines(ctx context.Context, numbers []int64) ([]Listed, error) {
	return queryAll(ctx, s.reader, scanListed, selectListed+`
		FROM json_each(?) CROSS JOIN records ON number = value CROSS JOIN summaries ON record = number
		ORDER BY key`, jsonArray(numbers))
}

// Numbered returns the records with the given numbers, in that order. It passes over those that do not exist.
func (s *Store) Numbered(ctx context.Context, numbers []int64) ([]Saved, error) {
	return queryAll(ctx, s.reader, scanSaved, selectSaved+`JOIN json_each(?) ON number = value ORDER BY key`, jsonArray(numbers))
}

func scanListed(row scanner) (l Listed, err error) {
	err = row.Scan(append([]any{&l.Number, (*instant)(&l.Modified)}, l.fields()...)...)
	return l, err
}

func jsonArray[T int64 | ~string](items []T) string {
	text, _ := json.Marshal(append([]T{}, items...))
	return string(text)
}
