package revision

import (
	"context"
	"errors"

	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/search"
	"claru/store"
)

const depositedReason = "job.skip.deposited"

// undoIn takes a job's revisions out of a record, the latest first.
func (u *Undoer) undoIn(ctx context.Context, job int64, latest *store.Saved, agreed agreement) error {
	e := u.writer.current.Engine()
	revisions, err := u.store.JobRevisions(ctx, job, latest.Record.Number)
	if err != nil {
		return err
	}
	for _, revision := range revisions {
		made, err := label(ctx, u.store, revision)
		if err != nil {
			return err
		}
		if made.Number == 1 {
			return u.undoCreation(ctx, e, made, latest, agreed)
		}
		before, err := readRevision(ctx, u.store, latest.Record.Number, made.Number-1)
		if err != nil {
			return err
		}
		if err := undoRevision(e, before, made, latest); err != nil {
			return err
		}
	}
	return nil
}

func (u *Undoer) undoCreation(ctx context.Context, e *engine.Engine, made labelled, latest *store.Saved, agreed agreement) error {
	if !latest.Binned && !Same(e, latest.Record, made.Record) {
		return msg.New("job.skip.edited", msg.Args{})
	}
	if !latest.Binned && !agreed.deposited[latest.Record.Number] {
		_, err := u.store.Deposits().LastSent(ctx, latest.Record.Number)
		if err == nil {
			return msg.New(depositedReason, msg.Args{})
		}
		if !errors.Is(err, store.ErrNotFound) {
			return err
		}
	}
	latest.Binned = true
	return nil
}

func undoRevision(e *engine.Engine, before, made labelled, latest *store.Saved) error {
	if made.Action == store.Binned && latest.Revision == made.Number {
		latest.Binned = false
	}
	if latest.Binned {
		return errInBin
	}
	if before.CollectionID == made.CollectionID {
		before.Record.Collection = made.Record.Collection // they differ if it was renamed and then removed
	}
	undone, clashes := Merge(e, made.Record, before.Record, latest.Record, nil)
	if Same(e, made.Record, latest.Record) {
		undone = before.Record // which also has its fields interleaved as they were
	}
	movesBack := undone.Collection != latest.Record.Collection
	switch {
	case clashes.Any():
		return changedSince(clashes)
	case movesBack && before.removed:
		return msg.New("job.skip.collection-removed", msg.Args{Name: before.Record.Collection})
	case movesBack:
		latest.CollectionID = before.CollectionID
	}
	latest.Record = undone
	return nil
}

func changedSince(clashes Clashes) error {
	what := string(search.Profile)
	switch {
	case len(clashes.Transcripts) > 0, len(clashes.Fields) > 0 && clashes.Fields[0].Field.IsOther():
		return msg.New("job.skip.edited", msg.Args{})
	case len(clashes.Fields) > 0:
		what = string(clashes.Fields[0].Field.Term)
	case clashes.Collection:
		what = string(search.Collection)
	}
	return msg.New("job.skip.clash", msg.Args{Field: what})
}
