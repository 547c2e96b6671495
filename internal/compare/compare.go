// Package compare holds a record up to the others and to its own files, for the remarks in the form.
package compare

import (
	"context"
	"errors"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/finder"
	"claru/internal/profile"
	"claru/internal/revision"
	"claru/internal/search"
	"claru/internal/sets"
	"claru/internal/summary"
	"claru/internal/vocabulary"
	"claru/store"
)

// Comparer finds what the rest of a catalogue has to say about a record.
type Comparer struct {
	store        *store.Store
	current      *engine.Current
	finder       *finder.Finder
	writer       *revision.Writer
	vocabularies *vocabulary.Library
}

// New returns a catalogue's comparer.
func New(db *store.Store, current *engine.Current, f *finder.Finder, w *revision.Writer, v *vocabulary.Library) *Comparer {
	return &Comparer{db, current, f, w, v}
}

// Finding is what the rest of the catalogue has to say about one of a record's values.
type Finding struct {
	Code     string
	Position int
	Other    int64             // the record that it concerns, if any
	Title    string            // that record's
	Value    dc.Value          // the usual spelling, or the inverse of a relation
	Uses     int               // how many records have the usual spelling
	Term     *vocabulary.Match // the one that the value matches
}

// The codes of findings.
const (
	TermCode         = "term"
	HalfPrivateCode  = "half-private"
	OrphanCode       = "orphan"
	VariantCode      = "variant"
	IdentifierCode   = "identifier-in-use"
	DuplicateCode    = "duplicate"
	InverseCode      = "inverse"
	LeftoverCode     = "removed-file"
	SameLanguageCode = "same-language"
)

// Compare holds a record up to the others, looking only at the values that it lacked at an earlier revision.
// Terms and private places are looked for among them all. A relation may name a record by its address on the site.
func (c *Comparer) Compare(ctx context.Context, record dc.Record, earlier int64, site string) ([]Finding, error) {
	e := c.current.Engine()
	terms, err := c.findTerms(ctx, e, record)
	always := slices.Concat(findHalfPrivatePlaces(record), terms)
	if err != nil {
		return always, err
	}
	changed, err := c.changedSince(ctx, record, earlier)
	if err != nil || len(changed) == 0 {
		return always, err
	}
	index, err := c.finder.Index(ctx)
	if err != nil {
		return nil, err
	}
	duplicates, err := c.findDuplicate(ctx, index, record, changed)
	if err != nil {
		return nil, err
	}
	orphans, err := c.findOrphanedPlaces(ctx, record, changed)
	if err != nil {
		return nil, err
	}
	// A vocabulary's spelling outranks that of other records.
	unmatched := slices.DeleteFunc(slices.Clone(changed), func(position int) bool {
		return slices.ContainsFunc(terms, func(f Finding) bool { return f.Position == position })
	})
	linked, err := c.findLinked(ctx, record, changed, site)
	return slices.Concat(always, duplicates, findUntranslatedTitle(e, record, changed), orphans, findVariants(e, index, record, unmatched), linked), err
}

// changedSince returns the positions of the values that a revision lacks.
func (c *Comparer) changedSince(ctx context.Context, record dc.Record, since int64) (positions []int, err error) {
	var earlier store.Revision
	if record.Number != 0 && since > 0 {
		earlier, err = c.store.Revision(ctx, record.Number, since)
		if err != nil && !errors.Is(err, store.ErrNotFound) {
			return nil, err
		}
	}
	had := sets.Of(earlier.Record.Values)
	for position, v := range record.Values {
		if !had[v] && v.Text != "" && v.Text != dc.Null {
			positions = append(positions, position)
		}
	}
	return positions, nil
}

func findVariants(e *engine.Engine, index *search.Index, record dc.Record, changed []int) (findings []Finding) {
	p := e.ProfileOf(record)
	for _, position := range changed {
		v := record.Values[position]
		if !isFreeHeading(p.FieldOf(v.Term), v) {
			continue
		}
		usual, found := index.UsualSpelling(engine.KindOf(p, v.Term), v.Text, record.Number)
		if field := p.FieldOf(v.Term); found && !isListed(e, v) && field.MayOffer(usual.Text) {
			v.Private = engine.ArrivesPrivate(field, usual.Text, usual.Secrecy)
			v.Text, v.Scheme, v.URI = usual.Text, usual.Scheme, usual.URI
			findings = append(findings, Finding{Code: VariantCode, Position: position, Value: v, Uses: usual.Count})
		}
	}
	return findings
}

// isFreeHeading reports whether a value's spelling is the cataloguer's own, and not an authority's or a list's.
func isFreeHeading(field *profile.Field, v dc.Value) bool {
	if field.Term.IsHouse() {
		return false // neighbouring shelves differ by one letter
	}
	if !engine.HasHeadings(field) || engine.RelatesRecords(field) || field.ListsLanguages() || v.URI != "" || v.Length() > engine.LongestShown {
		return false
	}
	_, listed := field.List().Resembling(v.Text)
	return !listed && !strings.Contains(v.Text, "://") && !field.HoldsDate(v) && field.BuilderOf(v) == nil
}

func isListed(e *engine.Engine, v dc.Value) bool {
	best := e.LocalList(v.Term).Suggest(v.Text, 1)
	return len(best) > 0 && best[0].Text == v.Text
}

// findDuplicate looks for a record with the same title, whose date and creator are the same or not given.
func (c *Comparer) findDuplicate(ctx context.Context, index *search.Index, record dc.Record, changed []int) ([]Finding, error) {
	title, titled := record.First(dc.Title)
	if !titled || !slices.ContainsFunc(changed, func(position int) bool {
		return slices.Contains([]dc.Term{dc.Title, dc.Creator, dc.Date}, record.Values[position].Term.Element())
	}) {
		return nil, nil
	}
	const mostNamesakes = 20
	line := summary.LineOf(c.current.Engine(), record, nil)
	day := summary.SortingDay(record)
	var numbers []int64
	for _, stop := range []string{"", "."} {
		card := search.NewCard(strings.TrimSuffix(line.Title, ".")+stop, "", day, nil)
		numbers = append(numbers, index.Namesakes(card, mostNamesakes)...)
	}
	numbers = slices.DeleteFunc(numbers, func(number int64) bool { return number == record.Number })
	if len(numbers) == 0 {
		return nil, nil
	}
	others, err := c.store.Lines(ctx, numbers)
	for _, other := range others {
		if other.Title != "" && (line.Creator == "" || other.Creator == "" || search.Alike(line.Creator, other.Creator)) {
			return []Finding{{Code: DuplicateCode, Position: slices.Index(record.Values, title), Other: other.Number, Title: other.Title}}, nil
		}
	}
	return nil, err
}
