// Package checklist follows the first steps in a new catalogue.
package checklist

import (
	"context"
	"slices"
	"sync"

	"claru/internal/engine"
	"claru/internal/revision"
	"claru/internal/setting"
	"claru/store"
)

const settingName = "checklist"

// progress is what the rest of the catalogue cannot tell. It is stored from when the list is first shown.
type progress struct {
	Begun    bool `json:"begun,omitempty"`
	BackedUp bool `json:"backedUp,omitempty"`
	Ended    bool `json:"ended,omitempty"`
}

// Steps says which steps have been taken.
type Steps struct{ Institution, Collection, Record, Colleague, Backup bool }

func (s Steps) complete() bool {
	return !slices.Contains([]bool{s.Institution, s.Collection, s.Record, s.Colleague, s.Backup}, false)
}

// Checklist is a catalogue's one list, which its administrators share.
type Checklist struct {
	store   *store.Store
	current *engine.Current

	mutex sync.Mutex
	ended bool // so that nothing is read once the list has gone
}

// New returns the checklist of a catalogue.
func New(db *store.Store, current *engine.Current) *Checklist {
	return &Checklist{store: db, current: current}
}

// Steps returns the list as it stands, or nil once it has ended.
func (c *Checklist) Steps(ctx context.Context) (*Steps, error) {
	return c.advance(ctx, func(*progress) {})
}

// NoteBackup notes that a backup has left the data folder.
func (c *Checklist) NoteBackup(ctx context.Context) error {
	_, err := c.advance(ctx, func(p *progress) { p.BackedUp = true })
	return err
}

// PutAway ends the list for good.
func (c *Checklist) PutAway(ctx context.Context) error {
	_, err := c.advance(ctx, func(p *progress) { p.Ended = true })
	return err
}

// advance makes a change to a list that has not ended, and ends it if no step is left.
func (c *Checklist) advance(ctx context.Context, change func(*progress)) (*Steps, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.ended {
		return nil, nil
	}
	var before progress
	if err := setting.Read(ctx, c.store, settingName, &before); err != nil {
		return nil, err
	}
	has, err := c.store.Beginnings(ctx, revision.ExampleMark)
	if err != nil {
		return nil, err
	}
	// A catalogue that had records before its list was ever shown is not a new one.
	c.ended = before.Ended || has.Used && !before.Begun
	if c.ended {
		return nil, nil
	}

	after := before
	after.Begun = true
	change(&after)
	steps := Steps{
		Institution: c.current.Engine().Settings.Name != "",
		Collection:  has.Collection, Record: has.Record, Colleague: has.Colleague, Backup: after.BackedUp,
	}
	after.Ended = after.Ended || steps.complete()
	if after != before {
		if err := setting.Write(ctx, c.store, settingName, after); err != nil {
			return nil, err
		}
	}
	c.ended = after.Ended
	if c.ended {
		return nil, nil
	}
	return &steps, nil
}
