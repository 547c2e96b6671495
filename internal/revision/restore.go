package revision

import (
	"context"
	"time"

	"claru/store"
)

// Restored says how a restored record differs from the revision that was asked for.
type Restored struct {
	LostCollection string // the collection that it was in then, if that has been removed; it stays where it is
}

// Restore makes an earlier revision of a record its newest, and brings the record out of the bin.
func (w *Writer) Restore(ctx context.Context, number, revision int64, author string) (restored Restored, err error) {
	err = w.Revise(ctx, number, store.Restored, author, func(latest *store.Saved) error {
		earlier, err := readRevision(ctx, w.store, number, revision)
		if err != nil {
			return err
		}
		restored = Restored{}
		if earlier.removed {
			if earlier.Record.Collection != latest.Record.Collection {
				restored.LostCollection = earlier.Record.Collection
			}
			earlier.Record.Collection, earlier.CollectionID = latest.Record.Collection, latest.CollectionID
		}
		earlier.Record.Published = latest.Record.Published // going back neither publishes nor withdraws
		latest.Record, latest.CollectionID, latest.Binned = earlier.Record, earlier.CollectionID, false
		return nil
	})
	return restored, err
}

// SetBinned moves a record into the bin or out of it.
func (w *Writer) SetBinned(ctx context.Context, number int64, binned bool, author string) error {
	return w.Revise(ctx, number, "", author, func(latest *store.Saved) error {
		latest.Binned = binned
		return nil
	})
}

// EmptyBin deletes, with their history, the records that were in the bin by the given time, and counts them.
func (w *Writer) EmptyBin(ctx context.Context, by time.Time) (int, error) {
	return w.store.EmptyBin(ctx, by)
}
