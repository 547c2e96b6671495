package catalog

import (
	"context"
	"errors"

	"claru/store"
)

// RenameCollection gives a collection another name, and each of its records a revision that bears it.
// If it is interrupted, the collection's MovingFrom says so, and running it again finishes the work.
func (c *Catalog) RenameCollection(ctx context.Context, id int64, name, author string) error {
	for {
		if err := c.finishRename(ctx, id, author); err != nil {
			return err
		}
		switch err := c.Store.StartRename(ctx, id, name); {
		case err == nil:
			return c.finishRename(ctx, id, author)
		case !errors.Is(err, store.ErrStale):
			return err
		}
	}
}

func (c *Catalog) finishRename(ctx context.Context, id int64, author string) error {
	for {
		collection, err := c.Store.CollectionByID(ctx, id)
		if err != nil || collection.MovingFrom == "" {
			return err
		}
		if err := c.moveRecords(ctx, collection, author); err != nil {
			return err
		}
		// A record may have been given the old name since its turn.
		if err := c.Store.EndRename(ctx, collection); !errors.Is(err, store.ErrCollectionInUse) {
			return err
		}
	}
}

func (c *Catalog) moveRecords(ctx context.Context, collection store.Collection, author string) error {
	const step = 200
	var pace pacer
	for after := int64(0); ; {
		records, err := c.Store.RecordsNaming(ctx, collection.MovingFrom, after, step)
		if err != nil || len(records) == 0 {
			return err
		}
		changes := make([]store.Change, len(records))
		for i, saved := range records {
			saved.Record.Collection = collection.Name
			changes[i] = store.Change{
				Record: saved.Record, Summary: c.Engine().Summarise(saved.Record), Base: saved.Revision, Action: store.Edited, Author: author,
			}
			if saved.Binned {
				changes[i].Action = store.Binned // any other would bring it out
			}
		}
		err = pace.write(ctx, func() error {
			_, err := c.Store.Save(ctx, changes...)
			return err
		})
		if err == nil {
			after = records[len(records)-1].Record.Number
		} else if !errors.Is(err, store.ErrStale) {
			return err
		}
	}
}
