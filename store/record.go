package store

import (
	"context"
	"iter"
	"time"

	"claru/internal/dc"
)

// Saved is a record as it now stands in the catalogue.
type Saved struct {
	Record   dc.Record
	Revision int64
	Created  time.Time
	Modified time.Time
	Author   string // of the latest revision; empty for the command line
	Binned   bool
	// CollectionID says which collection it is in. The record bears that collection's present name.
	CollectionID int64
	Review       Review
}

const selectSaved = `
	SELECT document, number, records.revision, created, modified, author, binned,
		coalesce(records.collection, 0), (SELECT name FROM collections WHERE id = records.collection),` + reviewColumns + `
	FROM records JOIN revisions ON record = number AND revisions.revision = records.revision` + joinReview

func scanSaved(row scanner) (saved Saved, err error) {
	err = row.Scan(append([]any{
		(*document)(&saved.Record), &saved.Record.Number, &saved.Revision,
		(*instant)(&saved.Created), (*instant)(&saved.Modified), &saved.Author, &saved.Binned,
		&saved.CollectionID, (*presentName)(&saved.Record.Collection),
	}, saved.Review.fields()...)...)
	return saved, err
}

// Record returns a record by its number, also from the bin.
func (s *Store) Record(ctx context.Context, number int64) (Saved, error) {
	return queryOne(ctx, s.reader, scanSaved, selectSaved+`WHERE number = ?`, number)
}

// RecordOfForm returns the record that a form created.
func (s *Store) RecordOfForm(ctx context.Context, formToken string) (Saved, error) {
	return queryOne(ctx, s.reader, scanSaved, selectSaved+`WHERE form_token = ?`, formToken)
}

// Records yields every record outside the bin, by number. It reads a batch at a time,
// so that a slow consumer holds no connection.
func (s *Store) Records(ctx context.Context) iter.Seq2[Saved, error] {
	const batchSize = 200
	return func(yield func(Saved, error) bool) {
		for after := int64(0); ; {
			batch, err := queryAll(ctx, s.reader, scanSaved,
				selectSaved+`WHERE number > ? AND NOT binned ORDER BY number LIMIT ?`, after, batchSize)
			if err != nil {
				yield(Saved{}, err)
				return
			}
			for _, saved := range batch {
				if !yield(saved, nil) {
					return
				}
				after = saved.Record.Number
			}
			if len(batch) < batchSize {
				return
			}
		}
	}
}
