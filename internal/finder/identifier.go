package finder

import (
	"context"
	"errors"
	"slices"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/search"
	"claru/store"
)

// mostBearers bounds the records that are read to find one identifier.
const mostBearers = 200

// Unbinned returns a record that is outside the bin, or [store.ErrNotFound].
func (f *Finder) Unbinned(ctx context.Context, number int64) (dc.Record, error) {
	saved, err := f.store.Record(ctx, number)
	if saved.Binned {
		return dc.Record{}, store.ErrNotFound
	}
	return saved.Record, err
}

// WithIdentifier finds a record, other than one, by an identifier, whatever its case and punctuation.
func (f *Finder) WithIdentifier(ctx context.Context, identifier string, except int64) (dc.Record, error) {
	folded := search.Fold(identifier)
	if folded == "" || len(folded) > engine.LongestShown*4 {
		return dc.Record{}, store.ErrNotFound
	}
	numbers, err := f.store.WithAll(ctx, []search.Phrase{search.Identifier(identifier)})
	if err != nil {
		return dc.Record{}, err
	}
	for _, number := range numbers[:min(len(numbers), mostBearers)] {
		if int64(number) == except {
			continue
		}
		other, err := f.Unbinned(ctx, int64(number))
		if err != nil && !errors.Is(err, store.ErrNotFound) || slices.ContainsFunc(other.Values, func(v dc.Value) bool { return engine.IsIdentifier(v) && search.Fold(v.Text) == folded }) {
			return other, err
		}
	}
	return dc.Record{}, store.ErrNotFound
}
