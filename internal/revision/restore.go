package revision

import (
	"context"
	"time"

	"claru/internal/publicity"
	"claru/store"
)

// Restored says what a restore replaced, and how the record differs from the revision that was asked for.
type Restored struct {
	Before         store.Saved
	LostCollection string // the collection that it was in then, if that has been removed; it stays where it is
}

// Restore makes an earlier revision of a record its newest, and brings the record out of the bin. It may return a [DisclosureError].
func (w *Writer) Restore(ctx context.Context, number, revision int64, author string, consent Consent) (restored Restored, err error) {
	restore := func(next *store.Saved) error {
		earlier, err := readRevision(ctx, w.store, number, revision)
		if err != nil {
			return err
		}
		between, err := revisionsSince(ctx, w.store, *next, revision)
		if err != nil {
			return err
		}
		latest, e := *next, w.current.Engine()
		restored = goBack(next, earlier)
		restored.Before = latest
		return consent.guard(publicity.DisclosedByReturn(stateOf(e, latest, between...), stateOf(e, *next), time.Now()), next)
	}
	// What is left after that guard has been agreed to.
	err = w.Revise(ctx, Request{Number: number, Action: store.Restored, Author: author, Consent: Consent{Rest: Show}, Revise: restore})
	return restored, err
}

func goBack(latest *store.Saved, earlier labelled) (restored Restored) {
	if earlier.removed {
		if earlier.Record.Collection != latest.Record.Collection {
			restored.LostCollection = earlier.Record.Collection
		}
		earlier.Record.Collection, earlier.CollectionID = latest.Record.Collection, latest.CollectionID
	}
	earlier.Record.Published = latest.Record.Published // going back neither publishes nor withdraws
	latest.Record, latest.CollectionID, latest.Binned = earlier.Record, earlier.CollectionID, false
	return restored
}

// SetBinned moves a record into the bin or out of it. It may return a [DisclosureError] for a published one.
func (w *Writer) SetBinned(ctx context.Context, number int64, binned bool, author string, consent Consent) error {
	return w.Revise(ctx, Request{Number: number, Author: author, Consent: consent, Revise: func(latest *store.Saved) error {
		latest.Binned = binned
		return nil
	}})
}

// EmptyBin deletes, with their history, the records that were in the bin by the given time, and counts them.
func (w *Writer) EmptyBin(ctx context.Context, by time.Time) (int, error) {
	return w.store.EmptyBin(ctx, by)
}
