package catalog

import (
	"context"
	"errors"

	"claru/internal/dc"
	"claru/store"
)

// Restore makes an earlier revision of a record its newest, and brings the record out of the bin.
func (c *Catalog) Restore(ctx context.Context, number, revision int64, author string) error {
	earlier, err := c.Store.Revision(ctx, number, revision)
	if err == nil {
		err = c.followRename(ctx, &earlier.Record)
	}
	if err != nil {
		return err
	}
	return c.revise(ctx, number, store.Restored, author, func(latest store.Saved) (dc.Record, bool) {
		earlier.Record.Published = latest.Record.Published // going back neither publishes nor withdraws
		return earlier.Record, latest.Binned || !same(c.Engine().ProfileOf(earlier.Record), earlier.Record, latest.Record)
	})
}

// SetBinned moves a record into the bin or out of it.
func (c *Catalog) SetBinned(ctx context.Context, number int64, binned bool, author string) error {
	action := store.Unbinned
	if binned {
		action = store.Binned
	}
	return c.revise(ctx, number, action, author, func(latest store.Saved) (dc.Record, bool) {
		return latest.Record, latest.Binned != binned
	})
}

// revise saves what next makes of a record's latest revision, unless next reports that there is nothing to do.
func (c *Catalog) revise(
	ctx context.Context, number int64, action store.Action, author string, next func(store.Saved) (dc.Record, bool),
) error {
	for {
		latest, err := c.Store.Record(ctx, number)
		if err != nil {
			return err
		}
		record, needed := next(latest)
		if !needed {
			return nil
		}
		_, err = c.Store.Save(ctx, store.Change{
			Record: record, Summary: c.Engine().Summarise(record), Base: latest.Revision, Action: action, Author: author,
		})
		if !errors.Is(err, store.ErrStale) {
			return err
		}
	}
}
