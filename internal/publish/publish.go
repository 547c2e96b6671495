// Package publish decides which of a catalogue's records are in public, and keeps what harvesters are told of it.
package publish

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/revision"
	"claru/store"
)

// Publisher puts records into public and takes them out, and says what strangers may know of them.
type Publisher struct {
	store    *store.Store
	current  *engine.Current
	writer   *revision.Writer
	changing sync.Mutex // a setting is read, changed and written back

	open            atomic.Pointer[bool] // whether the public catalogue is on, once that is known; every page asks
	settingsChanged chan struct{}        // wakes [Publisher.MakeCards]
}

// New returns a catalogue's publisher.
func New(db *store.Store, current *engine.Current, w *revision.Writer) *Publisher {
	return &Publisher{store: db, current: current, writer: w, settingsChanged: make(chan struct{}, 1)}
}

// ErrChanged refuses to publish a record that is no longer as its publisher saw it.
var ErrChanged error = msg.New("publish.obstacle.changed", msg.Args{})

// Publish marks a record as wanted in public, in a new revision. Seen is the revision that the author looked at, if known.
// If the record could not be in public, or has changed since, it returns a message that says why and changes nothing.
func (p *Publisher) Publish(ctx context.Context, number, seen int64, author string) error {
	return p.PublishWith(ctx, number, seen, author, publicity.FilesAsMarked)
}

// PublishWith is [Publisher.Publish] with a choice of files. It also changes the choice for a record that is published.
func (p *Publisher) PublishWith(ctx context.Context, number, seen int64, author string, choice publicity.FileChoice) error {
	publish := func(latest *store.Saved) error {
		next := p.WithFiles(latest.Record, choice)
		changes := !latest.Record.Published || !slices.Equal(next.Files, latest.Record.Files)
		if seen != 0 && seen != latest.Revision && changes {
			return ErrChanged
		}
		latest.Record = next
		latest.Record.Published = true
		return p.StandingOf(*latest).Obstacle
	}
	return p.writer.Revise(ctx, revision.Request{Number: number, Action: store.Published, Author: author, Consent: revision.ToPublishWith(choice), Revise: publish})
}

// WithFiles returns a record as a choice of files would leave it.
func (p *Publisher) WithFiles(record dc.Record, choice publicity.FileChoice) dc.Record {
	choice.ApplyReading(p.store.Attached, &record)
	return record
}

// mostRead bounds the files of a record that are looked into, since a page waits for it.
const mostRead = 50

// PositionedOriginals returns those of a record's first public originals that hold a GPS position.
func (p *Publisher) PositionedOriginals(record dc.Record) []dc.File {
	return publicity.PositionedOriginals(p.store.Attached, record.Files, mostRead)
}

// EmbeddedIn says what the first of a record's files carry besides their content.
func (p *Publisher) EmbeddedIn(record dc.Record) (found publicity.Embedded) {
	found.Add(p.store.Attached, record.Files, mostRead)
	return found
}

// Withdraw takes a record out of public, in a new revision. One in the bin stays there.
func (p *Publisher) Withdraw(ctx context.Context, number int64, author string) error {
	return p.writer.Revise(ctx, revision.Request{Number: number, Action: store.Withdrawn, Author: author, Revise: func(latest *store.Saved) error {
		latest.Record.Published = false
		return nil
	}})
}

// StandingOf says whether a saved record is in public, and if not, why.
func (p *Publisher) StandingOf(saved store.Saved) publicity.Standing {
	approved, exists := saved.Approved()
	standing := publicity.StandingOf(p.current.Engine(), approved.Record, saved.Binned)
	if !exists || saved.Review.Pending() && !saved.Record.Published {
		standing.Obstacle = revision.ErrUnapproved
	}
	return standing
}

// Departure reports whether a change took a record out of public, and if so how it stands now.
// It checks nothing of a record that is not published.
func (p *Publisher) Departure(before, after store.Saved) (standing publicity.Standing, left bool) {
	if !before.Record.Published {
		return standing, false
	}
	now := p.Now()
	standing = p.StandingOf(after)
	return standing, !standing.InPublic(now) && p.StandingOf(before).InPublic(now)
}

// Publication returns a record as strangers may know it. One that has never been in public is not found.
func (p *Publisher) Publication(ctx context.Context, number int64, now time.Time) (store.Publication, error) {
	publication, err := p.store.Publication(ctx, number, now)
	if err != nil {
		return store.Publication{}, err
	}
	return Vet(p.current.Engine(), publication, now), nil
}

// Vet puts the rule to a publication once more, since the store lags while a change of profile is worked through.
func Vet(e *engine.Engine, p store.Publication, now time.Time) store.Publication {
	if p.Withdrawn || !publicity.StandingOf(e, p.Saved.Record, p.Saved.Binned).InPublic(now) {
		p.Withdrawn, p.Saved = true, store.Saved{}
	}
	return p
}

// Now returns the time by the clock that dates publications.
func (p *Publisher) Now() time.Time { return p.store.Now() }

// HasPublished reports whether any record has ever been in public.
func (p *Publisher) HasPublished(ctx context.Context) (bool, error) {
	return p.store.HasPublished(ctx, p.Now())
}

// CountInPublic returns how many records are in public now.
func (p *Publisher) CountInPublic(ctx context.Context) (int, error) {
	return p.store.CountInPublic(ctx, p.Now())
}

// InPublic returns a page of the records that are in public now, without their contents.
func (p *Publisher) InPublic(ctx context.Context, offset, limit int) ([]store.Publication, error) {
	return p.store.InPublic(ctx, offset, limit, p.Now())
}

// Hidden says, for each of a record's values, whether strangers would not get it.
func (p *Publisher) Hidden(saved store.Saved) []bool {
	return publicity.Hidden(p.current.Engine(), saved.Record)
}
