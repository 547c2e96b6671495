package form

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/thesaurus"
	"claru/internal/vocabulary"
	"claru/store"
	formview "claru/views/form"
)

const (
	maxTerms          = 12  // more than other sources give, since a townland may have many namesakes
	maxNeighbours     = 200 // of each kind
	maxScopeNoteChars = 600
)

// termOffers gives the terms that match what is typed, or else those round the term that is being walked.
func (h *suggester) termOffers(ctx context.Context, l lookup) (offers []editor.Offer, err error) {
	if l.browsing.Term != 0 {
		return h.neighbourOffers(ctx, l)
	}
	query := vocabulary.Query{Text: l.typed, Lang: l.language(), Field: l.field.Term, Only: h.limitOf(ctx, l), Limit: maxTerms}
	matches, err := h.vocabularies.Suggest(ctx, query)
	for _, match := range matches {
		offer := termOffer(l.field, match.Term)
		if match.Via != "" && (offer.Place == nil || offer.Place.OtherName != match.Via) {
			offer.Hint = hintOf(l.locale.Format("lookup.via", msg.Args{Text: dc.Excerpt(match.Via, 40)})) + " · " + offer.Hint
		}
		if slices.ContainsFunc(matches, func(other vocabulary.Match) bool { return sharesNameAndCounty(match.Term, other.Term) }) {
			offer.Hint += fmt.Sprintf(" · %.2f, %.2f", match.Place.North, match.Place.East)
		}
		offers = append(offers, offer)
	}
	return offers, err
}

// sharesNameAndCounty reports whether two places differ in little but their position.
func sharesNameAndCounty(a, b vocabulary.Term) bool {
	return a.ID != b.ID && a.Place != nil && b.Place != nil && a.Label == b.Label && slices.Equal(a.Place.Within, b.Place.Within)
}

// limitOf returns the vocabulary that a row is limited to, by choice or by the scheme typed beside it, or 0.
func (h *suggester) limitOf(ctx context.Context, l lookup) int64 {
	if l.browsing.Only != 0 || l.scheme == "" {
		return l.browsing.Only
	}
	named := slices.DeleteFunc(h.vocabularies.For(ctx, l.field.Term), func(v vocabulary.Vocabulary) bool { return !v.HasScheme(l.scheme) })
	if len(named) != 1 {
		return 0
	}
	return named[0].ID
}

// limits returns the ways in which a row's suggestions could be narrowed, or widened again.
func (h *suggester) limits(ctx context.Context, l lookup) (limits []formview.Limit) {
	loaded := h.vocabularies.For(ctx, l.field.Term)
	if l.browsing.Term != 0 || l.typed == "" || len(loaded) < 2 && l.browsing.Only == 0 {
		return nil
	}
	for _, v := range loaded {
		if v.ID != l.browsing.Only {
			limits = append(limits, formview.Limit{Only: v.ID, Label: l.locale.Format("lookup.only", msg.Args{Name: v.Name})})
		}
	}
	if l.browsing.Only != 0 {
		limits = append(limits, formview.Limit{Label: l.locale.Text("lookup.everywhere")})
	}
	return limits
}

func (h *suggester) neighbourOffers(ctx context.Context, l lookup) ([]editor.Offer, error) {
	around, err := h.vocabularies.Around(ctx, l.browsing.Term, l.language())
	if errors.Is(err, store.ErrNotFound) {
		return nil, msg.New("lookup.reloaded", msg.Args{})
	}
	if err != nil {
		return nil, err
	}
	offers := []editor.Offer{termOffer(l.field, around.Term)}
	offers[0].Walk = 0 // it leads here
	for _, kind := range []struct {
		hint  string
		terms []vocabulary.Term
	}{{"lookup.broader", around.Broader}, {"lookup.narrower", around.Narrower}, {"lookup.related", around.Related}} {
		for _, term := range kind.terms[:min(len(kind.terms), maxNeighbours)] {
			offer := termOffer(l.field, term)
			offer.Hint = l.locale.Text(kind.hint)
			offers = append(offers, offer)
		}
	}
	if len(offers) == 1 {
		offers[0].Hint = l.locale.Text("lookup.alone")
	}
	return offers, nil
}

// termOffer words a term for a field. A place brings its other name and its position.
func termOffer(field *profile.Field, term vocabulary.Term) editor.Offer {
	offer := editor.Offer{
		Text: term.Label.Text, Lang: term.Label.Lang, Scheme: term.Vocabulary.Scheme, URI: term.URI,
		Hint: cmp.Or(term.Vocabulary.Scheme, term.Vocabulary.Name), Note: dc.Excerpt(term.Note, maxScopeNoteChars),
	}
	for _, listed := range field.Schemes { // the profile's own spelling is the one that its recipient knows
		if term.Vocabulary.HasScheme(listed.Value) {
			offer.Scheme = listed.Value
		}
	}
	place := term.Place
	if place == nil {
		offer.Walk = term.ID
		return offer
	}
	offer.Place = &editor.Place{}
	if i := slices.IndexFunc(term.Preferred, func(name thesaurus.Label) bool { return name.Text != offer.Text }); i >= 0 {
		offer.Place.OtherName, offer.Place.OtherLang = term.Preferred[i].Text, term.Preferred[i].Lang
	}
	if field.PointBuilder() != nil {
		north, east := term.Degrees()
		offer.Place.Point = pointOf(offer.Text, north, east)
	}
	kind := place.Kind
	if place.Town {
		kind = "" // which is what one expects
	}
	offer.Hint = hintOf(offer.Place.OtherName, term.County(offer.Lang), kind)
	return offer
}

func pointOf(name, north, east string) string {
	return dcsv.Parts{{Key: "name", Value: name}, {Key: "north", Value: north}, {Key: "east", Value: east}}.String()
}
