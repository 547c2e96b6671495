package store

import (
	"context"
	"time"

	"claru/internal/dc"
)

// Revision is a record as one save left it. It is never rewritten.
type Revision struct {
	Record dc.Record
	Number int64
	Saved  time.Time
	Author string
	Action Action
	// CollectionID says which collection it was in, which may be gone. The record bears the name that it had then.
	CollectionID int64
}

const selectRevision = `SELECT document, record, revision, saved, author, action, coalesce(collection, 0) FROM revisions `

func scanRevision(row scanner) (r Revision, err error) {
	err = row.Scan((*document)(&r.Record), &r.Record.Number, &r.Number, (*instant)(&r.Saved), &r.Author, &r.Action, &r.CollectionID)
	return r, err
}

// Revision returns one revision of a record.
func (s *Store) Revision(ctx context.Context, record, revision int64) (Revision, error) {
	return queryOne(ctx, s.reader, scanRevision, selectRevision+`WHERE record = ? AND revision = ?`, record, revision)
}

// Revisions returns up to limit revisions of a record, going back from the one given.
func (s *Store) Revisions(ctx context.Context, record, newest int64, limit int) ([]Revision, error) {
	return queryAll(ctx, s.reader, scanRevision,
		selectRevision+`WHERE record = ? AND revision <= ? ORDER BY revision DESC LIMIT ?`, record, newest, limit)
}
