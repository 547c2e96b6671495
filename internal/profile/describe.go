package profile

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/vocab"
)

// Advice is a problem put into words, for the form and the command line alike.
type Advice struct {
	dc.Problem
	Place     string // "Rights" or "Subject 2"
	Text      string
	FixLabels []string
}

// Describe words the problems that [Profile.Check] found in a record.
func (p *Profile) Describe(l *msg.Locale, record dc.Record, problems []dc.Problem) []Advice {
	places := p.Places(l, record)
	advice := make([]Advice, len(problems))
	for i, problem := range problems {
		field := p.Field(problem.Field)
		a := Advice{Problem: problem, Place: field.Label.In(l.Lang())}
		detail := problem.Detail
		if problem.Position != dc.NoValue {
			a.Place = places[problem.Position]
			switch term := record.Values[problem.Position].Term; {
			case detail != string(term):
			case !p.Knows(term):
				detail = a.Place
			case !term.IsStandard():
				detail = p.LabelOf(l.Lang(), term)
			}
			if strings.HasPrefix(problem.Code, partCodePrefix) {
				detail = partLabel(field.BuilderOf(record.Values[problem.Position]), detail).In(l.Lang())
			}
		}
		if problem.Code == NoFieldCode {
			a.Place = vocab.TermNameIn(l.Lang(), dc.Term(detail))
		}
		if problem.Code == needsValueCode {
			detail = p.FieldOf(dc.Term(detail)).Label.In(l.Lang())
		}
		if problem.Code == MissingCode {
			a.Text = p.askFor(l, field, record)
		}
		if problem.Code == patternCode && len(field.Examples) > 0 { // few people can read a regular expression
			a.Text = l.Format("problem-example.pattern", msg.Args{Text: dc.Excerpt(field.Examples[0], 80)})
		}
		if a.Text == "" {
			a.Text = l.Format("problem."+problem.Code, msg.Args{Detail: dc.Excerpt(detail, 80), Count: problem.Count})
		}
		for _, fix := range problem.Fixes {
			args := msg.Args{Detail: dc.Excerpt(fix.Detail, 60), Count: len(fix.Values)}
			if problem.Code != listSpellingCode { // which is about the code itself
				args.Detail = field.InWords(l.Lang(), args.Detail)
			}
			if args.Count > 0 {
				args.Field = p.LabelOf(l.Lang(), fix.Values[args.Count-1].Term)
			}
			a.FixLabels = append(a.FixLabels, l.Format("fix."+fix.Code, args))
		}
		advice[i] = a
	}
	return advice
}

// askFor words a required field's lack of a value. One that looks filled is told why that is not enough.
func (p *Profile) askFor(l *msg.Locale, field *Field, record dc.Record) string {
	if slices.ContainsFunc(record.Values, func(v dc.Value) bool { return v.Private && !v.Blank() && p.FieldOf(v.Term) == field }) {
		return l.Format("problem-private.missing", msg.Args{})
	}
	return field.Ask.In(l.Lang())
}

// Among returns a copy of the profile for naming values. It has the set's labels for the terms that it does not know itself.
func (p *Profile) Among(set Set) *Profile {
	among := *p
	among.neighbours = set
	return &among
}

// LabelOf returns the most exact name for a value of the term: its refinement, its role or its field.
func (p *Profile) LabelOf(lang string, term dc.Term) string {
	field := p.FieldOf(term)
	if term.Plain() == field.Term || term == field.Supply.As {
		return field.Label.In(lang)
	}
	for _, refinement := range field.Refinements {
		if refinement.Term == term {
			return refinement.Label.In(lang)
		}
	}
	if field.IsOther() && !term.IsStandard() && !term.IsRole() {
		for _, other := range slices.Concat(BuiltIn(), p.neighbours) { // the value may have come from one of them
			if other.Knows(term) {
				return other.LabelOf(lang, term)
			}
		}
		if label := append(Set{p}, p.neighbours...).HiddenLabel(lang, term); label != "" {
			return label
		}
	}
	return vocab.TermNameIn(lang, term)
}

// MenuLabelOf is [Profile.LabelOf] for a row's menu. Where a field is named after one of its refinements,
// its own term goes by the common name, so that the two can be told apart.
func (p *Profile) MenuLabelOf(lang string, term dc.Term) string {
	label, field := p.LabelOf(lang, term), p.FieldOf(term)
	if term.Plain() == field.Term && slices.ContainsFunc(field.Refinements, func(r Refinement) bool { return r.Label.In(lang) == label }) {
		return vocab.TermNameIn(lang, term)
	}
	return label
}

// Places names each value by its field and, where the field has several, its number there.
func (p *Profile) Places(l *msg.Locale, record dc.Record) []string {
	byField := p.ByField(record)
	counted := map[*Field]int64{}
	places := make([]string, len(record.Values))
	for i, v := range record.Values {
		field := p.FieldOf(v.Term)
		counted[field]++
		places[i] = field.Label.In(l.Lang())
		switch {
		case field.IsOther():
			places[i] = p.LabelOf(l.Lang(), v.Term)
		case len(byField[field]) > 1:
			places[i] = l.Format("row.name", msg.Args{Field: places[i], Number: counted[field]})
		}
	}
	return places
}

func partLabel(builder *Builder, key string) Text {
	for _, part := range builder.Parts {
		if part.Key == key {
			return part.Label
		}
	}
	return Text{English: key}
}
