package present

import (
	"claru/internal/compare"
	"claru/internal/route"
	"claru/store"
	"claru/views"
	"claru/views/collections"
)

// Collection returns what a link to a collection says of it.
func Collection(c store.Collection) collections.Entry {
	return collections.Entry{ID: c.ID, Name: c.Name, Level: c.Level, Reference: c.Reference()}
}

// Trail returns the breadcrumbs of a lineage.
func Trail(line store.Lineage) (trail collections.Trail) {
	for _, c := range line {
		trail = append(trail, Collection(c))
	}
	return trail
}

// Related links relations to the records' own pages, for someone who is signed in.
func Related(relations []compare.Relation) (related []views.RelatedRecord) {
	for _, r := range relations {
		related = append(related, views.RelatedRecord{Value: r.Value, Other: r.Other, Path: route.Record.Path(r.Other.Number)})
	}
	return related
}
