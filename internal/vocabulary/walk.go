package vocabulary

import (
	"context"
	"slices"
	"strings"

	"claru/internal/grid"
	"claru/internal/search"
	"claru/store"
)

// Around returns a term and its neighbours. It returns [store.ErrNotFound] for an id of an edition that is out of use.
func (l *Library) Around(ctx context.Context, id int64, lang string) (Neighbours, error) {
	all, err := l.All(ctx)
	if err != nil {
		return Neighbours{}, err
	}
	concepts, err := l.store.Concepts().ByID(ctx, id)
	if err != nil {
		return Neighbours{}, err
	}
	terms := termsOf(concepts, all, lang)
	if len(terms) == 0 {
		return Neighbours{}, store.ErrNotFound
	}
	n := Neighbours{Term: terms[0]}
	for relation, list := range map[store.Relation]*[]Term{store.Broader: &n.Broader, store.Narrower: &n.Narrower, store.Related: &n.Related} {
		linked, err := l.store.Concepts().Linked(ctx, id, relation)
		if err != nil {
			return Neighbours{}, err
		}
		*list = termsOf(linked, all, lang)
		slices.SortStableFunc(*list, func(a, b Term) int { return strings.Compare(search.Fold(a.Label.Text), search.Fold(b.Label.Text)) })
	}
	return n, nil
}

// Towns returns the gazetteers' towns in a box, the largest first.
func (l *Library) Towns(ctx context.Context, southWest, northEast grid.Point, lang string, limit int) ([]Term, error) {
	all, err := l.All(ctx)
	if err != nil {
		return nil, err
	}
	towns, err := l.store.Concepts().Towns(ctx, southWest, northEast, max(limit, 0))
	return termsOf(towns, all, lang), err
}
