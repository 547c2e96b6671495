// Package revision is the one way in which a record changes. It also keeps drafts, and reads a record's history.
package revision

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"time"

	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/summary"
	"claru/store"
)

// Writer makes every revision: it holds a record to the limits, asks before it shows what is hidden, derives its summary, and tries again if someone else saves first.
type Writer struct {
	store   *store.Store
	current *engine.Current

	addingExamples sync.Mutex // or a double click would find the catalogue empty twice
}

// NewWriter returns the writer of a store.
func NewWriter(db *store.Store, current *engine.Current) *Writer {
	return &Writer{store: db, current: current}
}

// Reviser changes a copy of a record as it now stands, and may set Binned and CollectionID.
// It is called again if someone else saves first.
type Reviser func(latest *store.Saved) error

// Request is one change to one record, other than by its form.
type Request struct {
	Number  int64
	Action  store.Action // if empty: an edit, or a move into the bin or out of it
	Author  string
	Consent Consent
	Revise  Reviser
}

// Revise saves what a request makes of a record, unless that is no change. It may return a [DisclosureError].
func (w *Writer) Revise(ctx context.Context, request Request) error {
	by, err := authorNamed(ctx, w.store, request.Author)
	if err != nil {
		return err
	}
	return retry(func() error {
		latest, err := by.open(ctx, w.store, request.Number)
		if err != nil {
			return err
		}
		e := w.current.Engine()
		change, changed, err := changeBy(e, latest, request.Revise, request.Consent)
		if err != nil || !changed {
			return err
		}
		change.Action, change.Author = cmp.Or(request.Action, change.Action), request.Author
		if by.volunteer && !Same(e, change.Record, latest.Record) { // the bin alone changes nothing that was approved
			change.Review = by.reviewAfter(e, latest, change.Record)
		}
		_, err = w.write(ctx, e, msg.English(), change)
		return err
	})
}

// retry runs an attempt again for as long as someone else's save makes it stale.
func retry(attempt func() error) error {
	for {
		if err := attempt(); !errors.Is(err, store.ErrStale) {
			return err
		}
	}
}

// changeBy returns the revision that a reviser makes of a record's latest, and whether that differs from it.
func changeBy(e *engine.Engine, latest store.Saved, revise Reviser, consent Consent) (change store.Change, changed bool, err error) {
	next := latest
	next.Record = latest.Record.Clone()
	if err := revise(&next); err != nil {
		return change, false, err
	}
	if latest.Review.Pending() && next.Record.Published && !latest.Record.Published {
		return change, false, ErrUnapproved
	}
	if err := consent.guard(publicity.Disclosed(stateOf(e, latest), stateOf(e, next), time.Now()), &next); err != nil {
		return change, false, err
	}
	next.Record.Number = latest.Record.Number
	change = store.Change{Record: next.Record, CollectionID: next.CollectionID, Base: latest.Revision, Action: store.Edited}
	change.Review = author{}.reviewAfter(e, latest, next.Record)
	if next.CollectionID == latest.CollectionID && next.Record.Collection != latest.Record.Collection {
		change.CollectionID = 0 // it was moved by name alone
	}
	switch {
	case next.Binned:
		change.Action = store.Binned
	case latest.Binned:
		change.Action = store.Unbinned
	}
	return change, next.Binned != latest.Binned || !Same(e, next.Record, latest.Record), nil
}

// complete is the last step of every change before the store.
func complete(e *engine.Engine, l *msg.Locale, change store.Change) (store.Change, error) {
	if err := e.CheckLimits(l, change.Record); err != nil {
		return change, err
	}
	change.Summary = change.Review.Summarise(change.Record, summary.With(e))
	return change, nil
}

// write completes the changes and stores them in one transaction.
func (w *Writer) write(ctx context.Context, e *engine.Engine, l *msg.Locale, changes ...store.Change) (saved []store.Saved, err error) {
	for i := range changes {
		publicity.TraceViewingPositions(w.store.Attached, &changes[i].Record) // an earlier revision may come back without the trace
		changes[i], err = complete(e, l, changes[i])
		if err != nil {
			return nil, err
		}
	}
	saved, err = w.store.Save(ctx, changes...)
	if err != nil {
		return nil, err
	}
	w.catchUp(ctx, e, saved...)
	return saved, nil
}

// catchUp summarises records again if the settings changed while they were being saved, since the recheck may have passed them.
// The records are saved whatever happens here, and verifying the catalogue finds a summary that is left behind.
func (w *Writer) catchUp(ctx context.Context, used *engine.Engine, saved ...store.Saved) {
	now := w.current.Engine()
	if now == used {
		return
	}
	numbers := make([]int64, len(saved))
	for i := range saved {
		numbers[i] = saved[i].Record.Number
	}
	_ = w.store.Summaries().Rebuild(context.WithoutCancel(ctx), numbers, summary.With(now))
}
