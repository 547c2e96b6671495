package profile

import (
	"slices"

	"claru/internal/dc"
)

// ActingCreators returns the terms, such as Photographer, whose values count as a record's creators because it names no other.
// Lists, filters, counts and batch changes all go by it.
func (p *Profile) ActingCreators(record dc.Record) (terms []dc.Term) {
	field := p.FieldOf(dc.Creator)
	for _, v := range record.Values {
		if p.FieldOf(v.Term) == field && !field.IsOther() {
			return nil
		}
		if field.metBy(v.Term) && !slices.Contains(terms, v.Term) {
			terms = append(terms, v.Term)
		}
	}
	return terms
}
