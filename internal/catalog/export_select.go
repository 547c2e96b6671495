package catalog

import (
	"context"
	"iter"
	"slices"

	"claru/internal/format"
	"claru/internal/sheet"
	"claru/store"
)

// Outgoing returns a saved record as a [Bundle] in the format takes it.
func (e *Engine) Outgoing(saved store.Saved, site string, f format.Format) Sourced {
	return Sourced{
		Record: e.Supplied(saved, site, f),
		Origin: sheet.Origin{Number: saved.Record.Number, Revision: saved.Revision, Created: saved.Created},
	}
}

// Outgoing yields the numbered records in steps, so that a slow download holds no connection to the database.
func (c *Catalog) Outgoing(ctx context.Context, numbers []int64, site string, f format.Format) iter.Seq2[Sourced, error] {
	const recordsAtOnce = 200
	engine := c.Engine()
	return func(yield func(Sourced, error) bool) {
		for step := range slices.Chunk(numbers, recordsAtOnce) {
			records, err := c.Store.Numbered(ctx, step)
			if err != nil {
				yield(Sourced{}, err)
				return
			}
			for _, saved := range records {
				if !yield(engine.Outgoing(saved, site, f), nil) {
					return
				}
			}
		}
	}
}
