package catalog

import (
	"context"
	"slices"

	"claru/internal/dc"
)

// Duplicate returns the start of a record for another object: without the files, what the system or the files
// filled in, or the identifier that its collection gave it.
func (c *Catalog) Duplicate(ctx context.Context, original dc.Record) (dc.Record, error) {
	p := c.Engine().ProfileOf(original)
	record := p.WithoutSupplied(original)
	record.Number, record.Files = 0, nil
	record.Values = slices.DeleteFunc(record.Values, c.describesAny(p, original.Files))
	given, err := c.givenIdentifiers(ctx, record)
	record.Values = slices.DeleteFunc(record.Values, func(v dc.Value) bool { return slices.Contains(given, v) })
	return record, err
}
