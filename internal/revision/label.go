package revision

import (
	"context"
	"errors"

	"claru/internal/dc"
	"claru/store"
)

// labelled is a revision whose record bears its collection's present name, so that it can be compared with the latest.
type labelled struct {
	store.Revision
	removed bool // the collection is gone, and the record bears the name that it had
}

func readRevision(ctx context.Context, db *store.Store, record, number int64) (labelled, error) {
	revision, err := db.Revision(ctx, record, number)
	if err != nil {
		return labelled{}, err
	}
	return label(ctx, db, revision)
}

func label(ctx context.Context, db *store.Store, revision store.Revision) (labelled, error) {
	removed, err := nameCollection(ctx, db, revision.CollectionID, &revision.Record)
	return labelled{revision, removed}, err
}

// nameCollection gives a record the present name of the collection with an id, unless that has been removed.
func nameCollection(ctx context.Context, db *store.Store, id int64, record *dc.Record) (removed bool, err error) {
	if id == 0 {
		return false, nil
	}
	name, err := db.Labels().Of(ctx, id)
	if errors.Is(err, store.ErrNotFound) {
		return true, nil
	}
	if err == nil {
		record.Collection = name
	}
	return false, err
}

func unlessNotFound(err error) error {
	if errors.Is(err, store.ErrNotFound) {
		return nil
	}
	return err
}
