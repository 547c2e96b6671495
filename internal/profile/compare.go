package profile

import (
	"slices"

	"claru/internal/dc"
)

// FieldChange is how one field differs between two versions of a record.
type FieldChange struct {
	Field   *Field
	Removed []dc.Value
	Added   []dc.Value
	// Reordered holds the field's values as they now stand, if those that stayed changed places.
	Reordered []dc.Value
}

// Compare returns what changed from one version of a record to another, in the order of the form.
func (p *Profile) Compare(before, after dc.Record) []FieldChange {
	was, is := p.ByField(before), p.ByField(after)
	var changes []FieldChange
	for _, field := range p.AllFields() {
		if slices.Equal(was[field], is[field]) {
			continue
		}
		stayedWas, removed := divide(was[field], is[field])
		stayedIs, added := divide(is[field], was[field])
		change := FieldChange{Field: field, Removed: removed, Added: added}
		if !slices.Equal(stayedWas, stayedIs) {
			change.Reordered = is[field]
		}
		changes = append(changes, change)
	}
	return changes
}

// divide splits values into those that are also in others and those that are not, counting repeats.
func divide(values, others []dc.Value) (shared, own []dc.Value) {
	left := map[dc.Value]int{}
	for _, v := range others {
		left[v]++
	}
	for _, v := range values {
		left[v]--
		if left[v] >= 0 {
			shared = append(shared, v)
		} else {
			own = append(own, v)
		}
	}
	return shared, own
}
