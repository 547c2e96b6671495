package vocabulary

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"claru/internal/dc"
	"claru/internal/sets"
	"claru/store"
)

// DroppedTerm is a term that records use in one field, and that the latest edition of its vocabulary lacks.
type DroppedTerm struct {
	Label   string
	URI     string
	Field   dc.Term
	Records int
}

// Dropped returns the terms that a vocabulary's new editions have dropped and that records still use, the most used first.
func (l *Library) Dropped(ctx context.Context, id int64) ([]DroppedTerm, error) {
	v, err := l.One(ctx, id)
	if err != nil {
		return nil, err
	}
	stored, err := l.store.Vocabularies().Dropped(ctx, id)
	if err != nil || len(stored) == 0 {
		return nil, err
	}
	uses, err := l.usesOf(ctx, v, stored)
	return report(uses, stored), err
}

// use is a term as it stands in one field of a record.
type use struct {
	term  store.DroppedTerm
	field dc.Term
}

// usesOf counts the records that have each value that could be from a vocabulary, or be one of the terms dropped before.
func (l *Library) usesOf(ctx context.Context, v Vocabulary, before []store.DroppedTerm) (map[use]int, error) {
	wasDropped := sets.Of(before)
	counts := map[use]int{}
	for saved, err := range l.store.Records(ctx) {
		if err != nil {
			return nil, err
		}
		var uses []use
		for _, value := range saved.Record.Values {
			term := store.DroppedTerm{Label: value.Text, URI: value.URI, Scheme: value.Scheme}
			if value.URI != "" || v.claims(value) || wasDropped[term] {
				uses = append(uses, use{term, value.Term})
			}
		}
		for _, u := range distinct(uses) {
			counts[u]++
		}
	}
	return counts, nil
}

// claims reports whether a value without a URI is marked as the vocabulary would mark its own.
func (v Vocabulary) claims(value dc.Value) bool {
	return v.HasScheme(value.Scheme) && (v.Scheme != "" || v.Serves(value.Term))
}

// droppedBy returns the terms in use that a vocabulary has or once had, and that its next edition lacks.
func (l *Library) droppedBy(ctx context.Context, old Vocabulary, next store.Edition) ([]store.DroppedTerm, []DroppedTerm, error) {
	before, err := l.store.Vocabularies().Dropped(ctx, old.ID)
	if err != nil {
		return nil, nil, err
	}
	uses, err := l.usesOf(ctx, old, before)
	if err != nil {
		return nil, nil, err
	}
	wasDropped, dropped := sets.Of(before), map[store.DroppedTerm]bool{}
	for u := range uses {
		had, err := l.has(ctx, old.edition, u.term)
		if err != nil {
			return nil, nil, err
		}
		if !had && !wasDropped[u.term] {
			continue
		}
		kept, err := l.has(ctx, next, u.term)
		if err != nil {
			return nil, nil, err
		}
		if !kept {
			dropped[u.term] = true
		}
	}
	terms := slices.Collect(maps.Keys(dropped))
	return terms, report(uses, terms), nil
}

// has knows a term by its URI, or if it has none, as a preferred label.
func (l *Library) has(ctx context.Context, edition store.Edition, term store.DroppedTerm) (bool, error) {
	if term.URI != "" {
		return l.store.Concepts().HasURI(ctx, edition, term.URI)
	}
	labels, err := l.labelsLike(ctx, edition, term.Label)
	return slices.ContainsFunc(labels, func(label store.ConceptLabel) bool { return label.Preferred }), err
}

func report(uses map[use]int, dropped []store.DroppedTerm) []DroppedTerm {
	isDropped := sets.Of(dropped)
	var terms []DroppedTerm
	for u, records := range uses {
		if isDropped[u.term] {
			terms = append(terms, DroppedTerm{Label: u.term.Label, URI: u.term.URI, Field: u.field, Records: records})
		}
	}
	slices.SortFunc(terms, func(a, b DroppedTerm) int {
		return cmp.Or(cmp.Compare(b.Records, a.Records), cmp.Compare(a.Label, b.Label), cmp.Compare(a.Field, b.Field), cmp.Compare(a.URI, b.URI))
	})
	return terms
}
