package sheet

import (
	"cmp"
	"slices"

	"claru/internal/dc"
	"claru/internal/profile"
)

// Layout finds the columns that some records need. It is shown each of them once, before any is written.
type Layout struct {
	profiles profile.Set
	lang     string

	used   profile.Set   // in the order in which they were met
	terms  []dc.Term     // likewise
	spans  map[place]int // how many cells the longest text in each place takes
	counts map[dc.Term]int
	rows   int
}

// place is where a text goes: a part of a term's first, second or later value, or with no term a fact of the record.
type place struct {
	term    dc.Term
	ordinal int
	use     Use
}

// NewLayout returns a layout whose headings have the profiles' labels in a language.
func NewLayout(profiles profile.Set, lang string) *Layout {
	return &Layout{profiles: profiles, lang: lang, spans: map[place]int{}, counts: map[dc.Term]int{}}
}

// Add makes room for a row.
func (l *Layout) Add(row Row) {
	l.rows++
	if p := l.profiles.Of(row.Record.Profile); !slices.Contains(l.used, p) {
		l.used = append(l.used, p)
		// What a record lacks can be filled in only where there is a column for it.
		for _, field := range p.FormFields() {
			if field.ShownAtFirst() && !field.ReadOnly() || field.Term.IsHouse() {
				l.reserve(place{field.Term, 1, Values}, 1)
			}
		}
	}
	for at, text := range row.texts() {
		l.reserve(at, len(cut(text)))
	}
	// Whether the order needs saying is known only once the columns are.
	l.reserve(place{use: ValueOrder}, len(cut(row.order())))
}

func (l *Layout) reserve(at place, cells int) {
	l.spans[at] = max(l.spans[at], cells, 1)
	if at.term == "" {
		return
	}
	if l.counts[at.term] == 0 {
		l.terms = append(l.terms, at.term)
	}
	l.counts[at.term] = max(l.counts[at.term], at.ordinal)
}

// profileOf returns the first profile that has a field for the term, and where the term stands among all their fields.
func (l *Layout) profileOf(term dc.Term) (owner *profile.Profile, rank int) {
	for _, p := range l.used {
		if p.Knows(term) && !term.IsHouse() {
			return p, rank + slices.Index(p.Fields, p.FieldOf(term))
		}
		rank += len(p.Fields)
	}
	owner, house := l.profiles.Default(), profile.HouseFields()
	if term.IsHouse() {
		return owner, rank + slices.Index(house, owner.FieldOf(term))
	}
	return owner, rank + len(house)
}

func (l *Layout) sortedTerms() []dc.Term {
	ranks := make(map[dc.Term]int, len(l.terms))
	for _, term := range l.terms {
		_, ranks[term] = l.profileOf(term)
	}
	return slices.SortedStableFunc(slices.Values(l.terms), func(a, b dc.Term) int { return cmp.Compare(ranks[a], ranks[b]) })
}

func (l *Layout) label(term dc.Term) string {
	owner, _ := l.profileOf(term)
	if label := owner.Among(l.profiles).LabelOf(l.lang, term); label != string(term) {
		return label
	}
	return term.Name()
}
