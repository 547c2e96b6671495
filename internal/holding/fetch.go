package holding

import (
	"context"
	"slices"
	"strings"

	"claru/internal/dri/remote"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/store"
)

// CollectionAtDRI returns DRI's identifier for a collection, as it was last given, or "".
func (l *Link) CollectionAtDRI(ctx context.Context, collectionID int64) (string, error) {
	return l.holdings.store.DRIHoldings().Collection(ctx, collectionID)
}

// Fetch starts a job that lists one of DRI's collections, and keeps what it says of the records in and below one of ours.
func (l *Link) Fetch(ctx context.Context, c store.Collection, typedID string, by Asker) (job.Started, error) {
	client, err := l.Account.client()
	if err != nil {
		return job.Started{}, err
	}
	id := remote.ReadID(typedID)
	if id == "" {
		return job.Started{}, ErrID
	}
	if err := l.holdings.store.DRIHoldings().SetCollection(ctx, c.ID, id); err != nil {
		return job.Started{}, err
	}
	return l.jobs.Start(ctx, job.Task{
		Title: msg.New("holding.fetch.job", msg.Args{Text: c.Name}), Author: by.Name, Token: by.FormToken, Kind: job.Outside,
		Work: func(ctx context.Context, run *job.Run) error { return l.fetch(ctx, run, client, c.ID, id) },
	})
}

func (l *Link) fetch(ctx context.Context, run *job.Run, client remote.Client, ours int64, theirs string) error {
	const objectsAtOnce = 500
	objects, err := client.List(ctx, theirs)
	if err != nil {
		return err
	}
	if len(objects) == 0 {
		return msg.New("holding.fetch.empty", msg.Args{Text: theirs})
	}
	matches, err := l.holdings.Match(ctx, ours, objects)
	if err != nil {
		return err
	}
	if _, err := run.Save(ctx, store.Progress{Found: len(matches)}); err != nil {
		return err
	}
	for step := range slices.Chunk(matches, objectsAtOnce) {
		progress, err := l.keep(ctx, step)
		if err != nil {
			return err
		}
		if _, err := run.Save(ctx, progress); err != nil {
			return err
		}
	}
	return nil
}

func (l *Link) keep(ctx context.Context, matches []Match) (progress store.Progress, err error) {
	var news, same []store.Holding
	for _, match := range matches {
		switch {
		case match.Record == 0:
			progress.Skips = append(progress.Skips, store.Skip{Source: strings.TrimSpace(match.Title() + " (" + match.Object.ID + ")"), Reason: match.Reason})
		case match.News:
			news = append(news, match.Holding())
		default:
			same = append(same, match.Holding())
		}
	}
	progress.Done, err = l.holdings.Keep(ctx, news)
	if err != nil {
		return progress, err
	}
	progress.Unchanged = len(matches) - len(progress.Skips) - progress.Done
	_, err = l.holdings.Keep(ctx, same) // for the date
	return progress, err
}
