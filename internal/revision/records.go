package revision

import (
	"context"
	"time"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/store"
)

// Records reads records as they stand, and as they were.
type Records struct {
	store   *store.Store
	current *engine.Current
}

// NewRecords returns the records of a store.
func NewRecords(db *store.Store, current *engine.Current) *Records { return &Records{db, current} }

// Now returns the time by the clock that dates revisions.
func (r *Records) Now() time.Time { return r.store.Now() }

// Record returns a record by its number, also from the bin.
func (r *Records) Record(ctx context.Context, number int64) (store.Saved, error) {
	return r.store.Record(ctx, number)
}

// OfForm returns the record that a form created.
func (r *Records) OfForm(ctx context.Context, formToken string) (store.Saved, error) {
	return r.store.RecordOfForm(ctx, formToken)
}

// Numbered returns the records with the given numbers, in that order. It passes over those that do not exist.
func (r *Records) Numbered(ctx context.Context, numbers []int64) ([]store.Saved, error) {
	return r.store.Numbered(ctx, numbers)
}

// Lines returns what a list shows of the records with the given numbers, in that order.
func (r *Records) Lines(ctx context.Context, numbers []int64) ([]store.Listed, error) {
	return r.store.Lines(ctx, numbers)
}

// Bin returns a page of the bin, the latest first, and how many records it holds.
func (r *Records) Bin(ctx context.Context, offset, limit int) (page []store.Listed, total int, err error) {
	return r.store.List(ctx, store.Listing{Binned: true, Offset: offset, Limit: limit})
}

// Entry is a revision, with the record as it was just before.
type Entry struct {
	store.Revision
	Before dc.Record
}

// History returns up to limit revisions of a record, going back from the one given.
func (r *Records) History(ctx context.Context, number, newest int64, limit int) ([]Entry, error) {
	// One more is read, to compare the oldest with.
	revisions, err := r.store.Revisions(ctx, number, newest, limit+1)
	if err != nil {
		return nil, err
	}
	entries := make([]Entry, min(len(revisions), limit))
	for i := range entries {
		entries[i] = Entry{Revision: revisions[i], Before: dc.Record{Profile: revisions[i].Record.Profile}}
		if i+1 < len(revisions) {
			entries[i].Before = r.before(revisions[i+1], revisions[i])
		}
	}
	return entries, nil
}

// before keeps a collection's new name from looking like a move, except in the revision that a renaming once made.
func (r *Records) before(earlier, later store.Revision) dc.Record {
	renamed := earlier.Record
	renamed.Collection = later.Record.Collection
	onlyRenamed := later.Action == store.Edited && Same(r.current.Engine(), renamed, later.Record)
	if earlier.CollectionID == later.CollectionID && !onlyRenamed {
		return renamed
	}
	return earlier.Record
}
