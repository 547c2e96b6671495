package compare

import (
	"context"
	"errors"
	"slices"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/store"
)

// Duplicate returns the start of a record for another object: without the files, what the system or the files
// filled in, its accession number, or the identifier that its collection gave it.
func (c *Comparer) Duplicate(ctx context.Context, original dc.Record) (dc.Record, error) {
	record := c.current.Engine().ProfileOf(original).WithoutSupplied(c.WithoutFiles(original))
	record.Number = 0
	record.Values = slices.DeleteFunc(record.Values, func(v dc.Value) bool { return v.Term == dc.AccessionNumber })
	collection, err := c.store.Collection(ctx, record.Collection)
	if errors.Is(err, store.ErrNotFound) {
		return record, nil
	}
	given := c.current.Engine().GivenIdentifiers(record, collection.PatternInUse())
	record.Values = slices.DeleteFunc(record.Values, func(v dc.Value) bool {
		return slices.Contains(given, v) || engine.IsIdentifier(v) && v.Text == collection.Reference()
	})
	return record, err
}
