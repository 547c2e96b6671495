package vocabulary

import (
	"cmp"
	"context"
	"slices"

	"claru/internal/dc"
	"claru/internal/search"
	"claru/store"
)

// Match returns the term that a typed value is a whole label of, ignoring case, accents and a final stop.
// It finds none for a value that has a URI or another scheme, that is the term already, or that could be several.
func (l *Library) Match(ctx context.Context, v dc.Value) (Match, bool, error) {
	if v.URI != "" || v.Text == dc.Null || len(l.For(ctx, v.Term)) == 0 {
		return Match{}, false, nil
	}
	among, err := l.All(ctx)
	if err != nil {
		return Match{}, false, err
	}
	among = slices.DeleteFunc(among, func(one Vocabulary) bool {
		return !one.Serves(v.Term) || v.Scheme != "" && !one.HasScheme(v.Scheme)
	})
	var labels []store.ConceptLabel
	for _, one := range among {
		same, err := l.labelsLike(ctx, one.edition, v.Text)
		if err != nil {
			return Match{}, false, err
		}
		labels = append(labels, same...)
	}
	label, sole := likeliest(labels, askedLanguage(v.Lang))
	if !sole {
		return Match{}, false, nil
	}
	concepts, err := l.store.Concepts().ByID(ctx, label.Concept)
	if err != nil || len(concepts) == 0 {
		return Match{}, false, err
	}
	// A value that names no language stays in the one that it was typed in.
	term := termsOf(concepts, among, cmp.Or(v.Lang, label.Lang))[0]
	hasNamesake := term.Place != nil && slices.ContainsFunc(labels, func(other store.ConceptLabel) bool { return other.Concept != term.ID })
	if hasNamesake || term.Apply(v) == v {
		return Match{}, false, nil
	}
	return term.reachedBy(label), true, nil
}

// labelsLike returns an edition's labels that are a text, but for case, accents and a final stop.
func (l *Library) labelsLike(ctx context.Context, edition store.Edition, text string) (labels []store.ConceptLabel, err error) {
	folded, punctuation := search.Fold(text), punctuationOf(text)
	if folded == "" {
		return nil, nil
	}
	for label, err := range l.store.Concepts().Spelt(ctx, edition, outlineOf(folded), folded, "") {
		if err != nil {
			return nil, err
		}
		if punctuationOf(label.Text) == punctuation {
			labels = append(labels, label)
		}
	}
	return labels, nil
}

// likeliest returns the label that is best by its language and then by being preferred, unless another concept's is as good.
func likeliest(labels []store.ConceptLabel, lang string) (best store.ConceptLabel, sole bool) {
	if len(labels) == 0 {
		return best, false
	}
	isIn := func(label store.ConceptLabel) bool { return label.Lang == lang || label.Lang == noLanguage }
	compare := func(a, b store.ConceptLabel) int {
		return cmp.Or(trueFirst(isIn(a), isIn(b)), trueFirst(a.Preferred, b.Preferred))
	}
	best = slices.MinFunc(labels, compare)
	return best, !slices.ContainsFunc(labels, func(other store.ConceptLabel) bool {
		return other.Concept != best.Concept && compare(other, best) == 0
	})
}

func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}
