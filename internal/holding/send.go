package holding

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"claru/internal/deposit"
	"claru/internal/dri/remote"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/store"
)

// Waiting is a correction, and the object that it is for.
type Waiting struct {
	deposit.Correction
	Holding store.Holding // it has no object, if none is known
}

// Key stands for all that someone agrees to in choosing the correction. It begins with the record's number.
func (w Waiting) Key() string {
	return fmt.Sprintf("%d:%s:%d:%t", w.Record, w.Holding.Object, w.Digest, w.MintsDOI)
}

func recordOf(key string) int64 {
	text, _, _ := strings.Cut(key, ":")
	number, _ := strconv.ParseInt(text, 10, 64) // zero stands for no record
	return number
}

// Waiting returns the corrections of a collection and of those below it.
func (l *Link) Waiting(ctx context.Context, collectionID int64) ([]Waiting, error) {
	corrections, err := l.deposits.Corrections(ctx, collectionID)
	if err != nil {
		return nil, err
	}
	known, err := l.holdings.byRecord(ctx)
	waiting := make([]Waiting, len(corrections))
	for i, correction := range corrections {
		waiting[i] = Waiting{correction, known[correction.Record]}
		waiting[i].Holding.Record = correction.Record
	}
	return waiting, err
}

// Send starts a job that sends the corrections with the given keys. It has no plan, so a restart sends nothing unasked.
func (l *Link) Send(ctx context.Context, c store.Collection, keys []string, by Asker) (job.Started, error) {
	if _, err := l.Account.client(); err != nil {
		return job.Started{}, err
	}
	if len(keys) == 0 {
		return job.Started{}, msg.New("holding.send.none-ticked", msg.Args{})
	}
	return l.jobs.Start(ctx, job.Task{
		Title: msg.New("holding.send.job", msg.Args{Text: c.Name}), Author: by.Name, Token: by.FormToken, Kind: job.Outside, Total: len(keys),
		Work: func(ctx context.Context, run *job.Run) error { return l.sendAll(ctx, run, c.ID, keys) },
	})
}

func (l *Link) sendAll(ctx context.Context, run *job.Run, collectionID int64, keys []string) error {
	select {
	case l.sending <- struct{}{}:
		defer func() { <-l.sending }()
	case <-ctx.Done():
		return ctx.Err()
	}
	waiting, err := l.Waiting(ctx, collectionID)
	if err != nil {
		return err
	}
	byKey := map[string]Waiting{}
	for _, w := range slices.DeleteFunc(waiting, func(w Waiting) bool { return w.Holding.Object == "" }) {
		byKey[w.Key()] = w
	}
	for _, key := range keys {
		progress := store.Progress{Skips: []store.Skip{{Number: recordOf(key), Reason: msg.New("holding.send.changed", msg.Args{})}}}
		if w, asShown := byKey[key]; asShown {
			progress, err = l.send(ctx, w)
		}
		if err != nil {
			return err
		}
		if _, err := run.Save(ctx, progress); err != nil {
			return err
		}
	}
	return nil
}

func (l *Link) send(ctx context.Context, w Waiting) (store.Progress, error) {
	client, err := l.Account.client() // each time, so that forgetting the token ends the job
	if err != nil {
		return store.Progress{}, err
	}
	err = client.Replace(ctx, w.Holding.Object, []byte(w.XML))
	if refusal, refused := errors.AsType[remote.Refusal](err); refused {
		return store.Progress{Skips: []store.Skip{{Number: w.Record, Reason: refusal.Reason}}}, nil
	}
	if err != nil {
		return store.Progress{}, err
	}
	// DRI has it now, even if the job has just been stopped.
	return store.Progress{Done: 1}, l.deposits.NoteSent(context.WithoutCancel(ctx), w.Correction)
}
