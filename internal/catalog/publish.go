package catalog

import (
	"context"

	"claru/internal/dc"
	"claru/store"
)

// Publish marks a record as wanted in public, in a new revision. If it could not be there, it returns
// a message that says why and changes nothing.
func (c *Catalog) Publish(ctx context.Context, number int64, author string) error {
	var obstacle error
	err := c.revise(ctx, number, store.Published, author, func(latest store.Saved) (dc.Record, bool) {
		standing := c.Engine().StandingOf(latest)
		obstacle, latest.Record.Published = standing.Obstacle, true
		return latest.Record, !standing.Wanted && obstacle == nil
	})
	if err != nil {
		return err
	}
	return obstacle
}

// Withdraw takes a record out of public, in a new revision. One in the bin stays there.
func (c *Catalog) Withdraw(ctx context.Context, number int64, author string) error {
	return c.revise(ctx, number, store.Withdrawn, author, func(latest store.Saved) (dc.Record, bool) {
		wanted := latest.Record.Published
		latest.Record.Published = false
		return latest.Record, wanted
	})
}
