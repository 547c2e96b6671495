package revision

import (
	"context"
	"errors"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/store"
)

// maxNoteLength is how many characters a note to a volunteer may have.
const maxNoteLength = 5_000

// The reasons for which a verdict is refused.
var (
	errReviewed     error = msg.New("review.done-already", msg.Args{})
	errChangedSince error = msg.New("review.changed", msg.Args{})
)

// Verdict is a cataloguer's answer to a volunteer's work.
type Verdict struct {
	Number int64
	Seen   int64 // the revision that they looked at
	Author string
}

// Approve lets the record go out as it stands, in a new revision.
func (w *Writer) Approve(ctx context.Context, v Verdict) error {
	return w.judge(ctx, v, func(change *store.Change) { change.Action, change.Review = store.Approved, store.Review{} })
}

// Return gives the record back to its volunteer with a note, in a new revision.
func (w *Writer) Return(ctx context.Context, v Verdict, note string) error {
	note, _ = dc.Clean(note)
	switch length := utf8.RuneCountInString(note); {
	case length == 0:
		return msg.New("review.note.needed", msg.Args{})
	case length > maxNoteLength:
		return msg.New("review.note.long", msg.Args{Count: maxNoteLength, Total: length})
	}
	return w.judge(ctx, v, func(change *store.Change) {
		change.Action, change.Note, change.Review.Returned = store.Returned, note, true
	})
}

// judge refuses a record that is not as it was seen, so that nobody approves what they have not read.
func (w *Writer) judge(ctx context.Context, v Verdict, rule func(*store.Change)) error {
	return retry(func() error {
		latest, err := w.store.Record(ctx, v.Number)
		switch {
		case err != nil:
			return err
		case !latest.Review.Pending() || latest.Binned:
			return errReviewed
		case latest.Revision != v.Seen:
			return errChangedSince
		}
		change := store.Change{Record: latest.Record, CollectionID: latest.CollectionID, Base: latest.Revision, Author: v.Author, Review: latest.Review}
		rule(&change)
		_, err = w.write(ctx, w.current.Engine(), msg.English(), change)
		return err
	})
}

// Reviews returns the queue of volunteers' work.
func (r *Records) Reviews() store.Reviews { return r.store.Reviews() }

// LastApproved returns the revision that a record's waiting work is compared with. A new record has an empty one.
func (r *Records) LastApproved(ctx context.Context, saved store.Saved) (dc.Record, error) {
	if saved.Review.Approved == 0 {
		return dc.Record{Profile: saved.Record.Profile}, nil
	}
	approved, err := readRevision(ctx, r.store, saved.Record.Number, saved.Review.Approved)
	return approved.Record, err
}

// Waiting returns a page of a queue, and how many records it holds.
func (r *Records) Waiting(ctx context.Context, q store.Queue, offset, limit int) (page []store.Listed, total int, err error) {
	total, countErr := r.Reviews().Count(ctx, q)
	numbers, err := r.Reviews().Numbers(ctx, q, offset, limit)
	if err := errors.Join(countErr, err); err != nil {
		return nil, 0, err
	}
	page, err = r.Lines(ctx, numbers)
	return page, total, err
}

// NextWaiting returns the record to review after one, or zero.
func (r *Records) NextWaiting(ctx context.Context, after int64) (int64, error) {
	next, err := r.Reviews().Next(ctx, after)
	return next, unlessNotFound(err)
}
