package compare

import (
	"context"
	"errors"
	"slices"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/search"
	"claru/store"
)

// Each relation costs a search of the store, so this bounds the work of one page.
const mostRelated = 200

// Relation is a value that names another record of the catalogue, by its address or by an identifier.
type Relation struct {
	Value dc.Value
	Other dc.Record
}

// Related returns the relations of a record that name another outside the bin. The site is the catalogue's address.
func (c *Comparer) Related(ctx context.Context, record dc.Record, site string) (relations []Relation, err error) {
	values := slices.DeleteFunc(slices.Clone(record.Values), func(v dc.Value) bool {
		return v.Term.Element() != dc.Relation && inverseOf(v.Term) == ""
	})
	for _, v := range values[:min(len(values), mostRelated)] {
		other, err := c.namedBy(ctx, v, record.Number, site)
		if errors.Is(err, store.ErrNotFound) {
			continue
		}
		if err != nil {
			return nil, err
		}
		relations = append(relations, Relation{v, other})
	}
	return relations, nil
}

// HoldsFor reports whether the value also names the part of the other record that someone may see.
// A link that rests on a hidden identifier would give that away.
func (r Relation) HoldsFor(shown dc.Record, site string) bool {
	number, addressed := addressedBy(r.Value, site)
	return addressed && number == r.Other.Number || slices.ContainsFunc(shown.Values, func(v dc.Value) bool {
		return engine.IsIdentifier(v) && search.Fold(v.Text) == search.Fold(r.Value.Text)
	})
}
