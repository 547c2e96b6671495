package vocabulary

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"claru/internal/thesaurus"
	"claru/store"
)

const (
	noLanguage = "und"
	english    = "en"
)

// baseOf returns the language of a tag without its region or script, so that en, en-IE and eng are one.
func baseOf(tag string) string {
	first, _, _ := strings.Cut(strings.ToLower(tag), "-")
	if len(first) == len(english) {
		return first
	}
	base, err := language.ParseBase(first)
	if err != nil {
		return noLanguage
	}
	return base.String()
}

// askedLanguage is the language to go by when someone asks for a tag, or for none.
func askedLanguage(tag string) string { return baseOf(cmp.Or(tag, english)) }

// remoteness orders languages for someone who asked for one.
func remoteness(base, asked string) int {
	order := []string{asked, noLanguage, english}
	if i := slices.Index(order, base); i >= 0 {
		return i
	}
	return len(order)
}

// nearest returns the label that best suits a language, or none if there are none.
func nearest(labels []thesaurus.Label, tag string) thesaurus.Label {
	if len(labels) == 0 {
		return thesaurus.Label{}
	}
	if i := slices.IndexFunc(labels, func(l thesaurus.Label) bool { return tag != "" && strings.EqualFold(l.Lang, tag) }); i >= 0 {
		return labels[i]
	}
	asked := askedLanguage(tag)
	return slices.MinFunc(labels, func(a, b thesaurus.Label) int {
		return remoteness(baseOf(a.Lang), asked) - remoteness(baseOf(b.Lang), asked)
	})
}

// termsOf words concepts for a language. It leaves out any that is in none of the vocabularies.
func termsOf(concepts []store.Concept, among []Vocabulary, lang string) []Term {
	terms := make([]Term, 0, len(concepts))
	for _, c := range concepts {
		if i := slices.IndexFunc(among, func(v Vocabulary) bool { return v.edition == store.EditionOf(c.ID) }); i >= 0 {
			terms = append(terms, Term{
				ID: c.ID, Vocabulary: among[i], URI: c.URI, Label: nearest(c.Preferred, lang), Preferred: c.Preferred,
				Note: nearest(c.Notes, lang).Text, Place: c.Place,
			})
		}
	}
	return terms
}

// reachedBy returns the term as the match of one of its labels.
func (t Term) reachedBy(label store.ConceptLabel) Match {
	if label.Text == t.Label.Text {
		return Match{Term: t}
	}
	return Match{Term: t, Via: label.Text}
}

// County returns the county of a place, in a language or else the nearest. It is empty for any other term.
func (t Term) County(lang string) string {
	if t.Place == nil || len(t.Place.Within) == 0 {
		return ""
	}
	return nearest(t.Place.Within, lang).Text
}
