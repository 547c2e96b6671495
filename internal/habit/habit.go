// Package habit remembers how each person works in the form: its layout, their pins, the record that they did last,
// and where they stopped.
package habit

import (
	"context"
	"sync"

	"claru/store"
)

// Habits reads and changes what is remembered of people.
type Habits struct {
	store          *store.Store
	changingPlaces sync.Mutex
}

// New returns the habits of a catalogue's people.
func New(db *store.Store) *Habits { return &Habits{store: db} }

// SetCompact stores the layout in which a person wants the form.
func (h *Habits) SetCompact(ctx context.Context, user int64, compact bool) error {
	return h.store.Forms().SetCompact(ctx, user, compact)
}

// Pins returns the fields that were pinned when a person saved a record, if that is the last of their run.
func (h *Habits) Pins(ctx context.Context, user, record int64) ([]string, error) {
	return h.store.Forms().Pins(ctx, user, record)
}

// LastSaved returns the record that a person last saved from the form, other than one, or zero if there is none.
func (h *Habits) LastSaved(ctx context.Context, user, except int64) (int64, error) {
	return h.store.Forms().LastSaved(ctx, user, except)
}
