package bulk

import (
	"context"

	"claru/internal/msg"
	"claru/internal/revision"
	"claru/store"
)

// checkNumberable returns a [msg.Message] if a record has no identifier and cannot be given one.
func (b *Batches) checkNumberable(ctx context.Context, latest store.Saved) error {
	if !b.current.Engine().LacksIdentifier(latest.Record) {
		return nil
	}
	collection, err := b.collectionOf(ctx, latest)
	switch {
	case err != nil:
		return err
	case collection.ID == 0:
		return msg.New("batch.cannot.no-collection", msg.Args{})
	case collection.Record == latest.Record.Number:
		return msg.New("collection.own.unnumbered", msg.Args{})
	case collection.Pattern.IsZero():
		return msg.New("batch.cannot.no-pattern", msg.Args{Name: collection.Name})
	}
	return nil
}

func (b *Batches) collectionOf(ctx context.Context, latest store.Saved) (store.Collection, error) {
	return b.store.CollectionOf(ctx, store.Change{Record: latest.Record, CollectionID: latest.CollectionID})
}

// try is [revision.Try], with the forecast's next identifier for a step that is to give one.
func (b *Batches) try(ctx context.Context, forecast store.Forecast, step revision.Step, latest store.Saved) (revision.Result, error) {
	e := b.current.Engine()
	if !step.Numbered || !e.AwaitsIdentifier(latest.Record) {
		return revision.Try(e, step, latest)
	}
	collection, err := b.collectionOf(ctx, latest)
	if err != nil {
		return revision.Result{}, err
	}
	identifier, err := forecast.Next(ctx, collection)
	if err != nil {
		return revision.Result{}, err
	}
	return revision.Try(e, step.Given(e, identifier), latest)
}
