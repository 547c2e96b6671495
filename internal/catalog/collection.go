package catalog

import (
	"context"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/store"
)

const maxCollectionName = 200

// ReadCollectionName returns a typed name as it is stored: clean, and on one line.
func ReadCollectionName(typed string) (string, error) {
	name := dc.OneLine(typed)
	switch {
	case name == "":
		return "", msg.New("collection.name.missing", msg.Args{})
	case utf8.RuneCountInString(name) > maxCollectionName:
		return "", msg.New("collection.name.long", msg.Args{Count: maxCollectionName})
	}
	return name, nil
}

// CollectionNamed finds a collection whatever the letter case, preferring the exact name, or returns [store.ErrNotFound].
func (c *Catalog) CollectionNamed(ctx context.Context, typed string) (store.Collection, error) {
	all, err := c.Store.Collections(ctx)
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

// NewRecordIn returns what a new record of a collection starts as, or [store.ErrNotFound].
func (c *Catalog) NewRecordIn(ctx context.Context, name string) (dc.Record, error) {
	collection, err := c.Store.Collection(ctx, name)
	if errors.Is(err, store.ErrNotFound) {
		collection, err = c.CollectionNamed(ctx, name)
	}
	if err != nil {
		return dc.Record{}, err
	}
	record := collection.Defaults
	record.Collection = collection.Name
	if _, known := c.Engine().Profiles.Lookup(record.Profile); !known {
		record.Profile = c.Engine().DefaultProfile().ID
	}
	return record, nil
}

// followRename puts a record from before its collection was renamed, such as that of an open form, under the new name.
func (c *Catalog) followRename(ctx context.Context, record *dc.Record) error {
	if record.Collection == "" {
		return nil
	}
	collection, err := c.Store.Collection(ctx, record.Collection)
	if err == nil {
		record.Collection = collection.Name
	}
	return unlessNotFound(err)
}
