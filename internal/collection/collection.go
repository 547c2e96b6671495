// Package collection keeps the groups of records, with their defaults and identifiers.
package collection

import (
	"context"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/store"
)

const maxName = 200

// Collections reads and changes a catalogue's collections.
type Collections struct {
	store   *store.Store
	current *engine.Current
}

// New returns the collections of a store.
func New(db *store.Store, current *engine.Current) *Collections { return &Collections{db, current} }

// All returns every collection, by name.
func (c *Collections) All(ctx context.Context) ([]store.Collection, error) {
	return c.store.Collections(ctx)
}

// Names returns the name of every collection, in order.
func (c *Collections) Names(ctx context.Context) ([]string, error) {
	return c.store.CollectionNames(ctx)
}

// ByID returns a collection, or [store.ErrNotFound].
func (c *Collections) ByID(ctx context.Context, id int64) (store.Collection, error) {
	return c.store.CollectionByID(ctx, id)
}

// ReadName returns a typed name as it is stored: clean, and on one line.
func ReadName(typed string) (string, error) {
	name := dc.OneLine(typed)
	switch {
	case name == "":
		return "", msg.New("collection.name.missing", msg.Args{})
	case utf8.RuneCountInString(name) > maxName:
		return "", msg.New("collection.name.long", msg.Args{Count: maxName})
	}
	return name, nil
}

// Named finds a collection whatever the letter case, preferring the exact name, or returns [store.ErrNotFound].
func (c *Collections) Named(ctx context.Context, typed string) (store.Collection, error) {
	all, err := c.store.Collections(ctx)
	if err != nil {
		return store.Collection{}, err
	}
	name := dc.OneLine(typed)
	i := slices.IndexFunc(all, func(other store.Collection) bool { return other.Name == name })
	if i < 0 {
		i = slices.IndexFunc(all, func(other store.Collection) bool { return strings.EqualFold(dc.OneLine(other.Name), name) })
	}
	if i < 0 {
		return store.Collection{}, store.ErrNotFound
	}
	return all[i], nil
}

// Called returns the collection that has a name, or last had it, or [store.ErrNotFound]. It is for names in addresses,
// which may have been kept from before a renaming.
func (c *Collections) Called(ctx context.Context, name string) (store.Collection, error) {
	collection, err := c.store.Collection(ctx, name)
	if errors.Is(err, store.ErrNotFound) {
		return c.Named(ctx, name)
	}
	return collection, err
}

// NewRecordIn returns what a new record of the collection with a name starts as, or [store.ErrNotFound].
func (c *Collections) NewRecordIn(ctx context.Context, name string) (dc.Record, error) {
	collection, err := c.Called(ctx, name)
	if err != nil {
		return dc.Record{}, err
	}
	return c.Start(collection), nil
}

// Start returns what a new record of a collection starts as.
func (c *Collections) Start(collection store.Collection) dc.Record {
	e := c.current.Engine()
	record := collection.Defaults
	if len(collection.Above) > 0 {
		record = WithDefaults(e, dc.Record{Profile: profileOf(e, collection.Lineage()).ID}, collection)
	}
	record.Collection, record.Profile = collection.Name, profileOf(e, collection.Lineage()).ID
	return record
}

// NextIdentifier returns the identifier that the collection with a name would give now, or "" if it gives none.
// It uses up no number, so whoever saves first gets it.
func (c *Collections) NextIdentifier(ctx context.Context, name string) (string, error) {
	collection, err := c.store.Collection(ctx, name)
	if errors.Is(err, store.ErrNotFound) {
		return "", nil
	}
	if err != nil {
		return "", err
	}
	return c.NextIdentifierOf(ctx, collection)
}

// NextIdentifierOf is [Collections.NextIdentifier] for a collection at hand, which need not have been saved.
func (c *Collections) NextIdentifierOf(ctx context.Context, collection store.Collection) (string, error) {
	return c.store.NextIdentifier(ctx, collection)
}
