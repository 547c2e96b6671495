package revision

import (
	"context"
	"slices"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/store"
)

// numbering completes a change once the store has found its identifier.
func numbering(e *engine.Engine, l *msg.Locale, change store.Change) store.Numbering {
	return func(identifier string) (store.Change, error) {
		numbered := change
		numbered.Record = e.WithIdentifier(change.Record, identifier)
		return complete(e, l, numbered)
	}
}

// Given returns what a numbered step does if its record is given a certain identifier.
func (s Step) Given(e *engine.Engine, identifier string) Step {
	given := s
	given.Numbered, given.New = false, e.WithIdentifier(s.New, identifier)
	given.Revise = func(latest *store.Saved) error {
		err := s.revise(latest)
		latest.Record = e.WithIdentifier(latest.Record, identifier)
		return err
	}
	return given
}

// tryNumbered is [Try] for a numbered step. Only the transaction knows which identifier is free, so a stand-in
// shows whether the record has room for one, and whether it would then show anything that is hidden.
func (w worker) tryNumbered(ctx context.Context, e *engine.Engine, step Step, latest store.Saved) (Result, error) {
	plain, _, err := changeFor(e, step, latest)
	if err != nil || !e.AwaitsIdentifier(plain.Record) {
		return Try(e, step, latest)
	}
	plain.Job = w.run.ID()
	collection, err := w.writer.store.CollectionOf(ctx, plain)
	if err != nil {
		return Result{}, err
	}
	standIn := collection.Pattern.Identifier(collection.Counter + 1)
	result, err := Try(e, step.Given(e, standIn), latest)
	if err != nil || standIn == "" || !result.Changed {
		return result, err
	}
	change := &result.Change
	given := e.GivenIdentifiers(change.Record, collection.Pattern)
	change.Record.Values = slices.DeleteFunc(change.Record.Values, func(v dc.Value) bool { return slices.Contains(given, v) })
	change.Author, change.CollectionID, change.Reserved = w.author, collection.ID, step.Reserved
	number := numbering(e, msg.English(), *change)
	change.Numbering = func(identifier string) (store.Change, error) {
		if identifier == "" {
			return store.Change{}, store.ErrStale // the pattern has gone since, and the step may now change nothing
		}
		return number(identifier)
	}
	return result, nil
}
