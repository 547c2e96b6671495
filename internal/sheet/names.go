package sheet

import (
	"cmp"
	"maps"
	"strings"
	"unicode"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/vocab"
)

// headingNames maps headings to the columns that they mean.
type headingNames struct {
	profiles profile.Set
	first    map[string]Column // the preferred profile's labels, which come before the names of terms
	rest     map[string]Column
	terms    map[string]dc.Term // those of every profile, in lower case
}

func newHeadingNames(profiles profile.Set, preferred string) headingNames {
	n := headingNames{profiles: profiles, first: map[string]Column{}, rest: map[string]Column{}, terms: map[string]dc.Term{}}
	if p, found := profiles.Lookup(preferred); found {
		n.learn(n.first, p)
	}
	for _, relator := range vocab.Relators() {
		n.rest[headingKey(relator.Name)] = Column{Use: Values, Term: relator.Term()}
	}
	maps.Copy(n.rest, known().Usual)
	for _, p := range profiles {
		n.learn(n.rest, p)
	}
	for _, field := range profile.HouseFields() {
		for _, name := range []string{field.Label.English, field.Label.Irish, string(field.Term)} {
			// "Accession number" stays an identifier, which the sheets that people already import rely on.
			n.rest[headingKey(name)] = cmp.Or(n.rest[headingKey(name)], Column{Use: Values, Term: field.Term})
		}
	}
	return n
}

func (n headingNames) learn(labels map[string]Column, p *profile.Profile) {
	add := func(label profile.Text, term dc.Term) {
		n.terms[strings.ToLower(string(term))] = term
		for _, key := range []string{headingKey(label.English), headingKey(label.Irish)} {
			if _, taken := labels[key]; !taken && key != "" {
				labels[key] = Column{Use: Values, Term: term}
			}
		}
	}
	for _, field := range p.Fields {
		add(field.Label, field.Term)
	}
	for _, field := range p.Fields {
		for _, refinement := range field.Refinements {
			add(refinement.Label, refinement.Term)
		}
	}
}

// byLabel reads a heading that is words, with no prefix.
func (n headingNames) byLabel(label string) Column {
	key := headingKey(label)
	if column, found := n.first[key]; found {
		return column
	}
	if term := format.TermLabelled(key); term != "" {
		return Column{Use: Values, Term: term}
	}
	if column, found := n.rest[key]; found {
		return column
	}
	// CONTENTdm has Date-Created and Coverage-Spatial, and Western States has Date.Original.
	dotted := strings.Join(strings.FieldsFunc(strings.ToLower(label), isPunctuation), ".")
	if term := format.TermLabelled(dotted); term != "" {
		return Column{Use: Values, Term: term}
	}
	return Column{}
}

// byName reads a heading such as dc:title, dc.date.issued or marcrel:aut.
func (n headingNames) byName(prefix, name string) dc.Term {
	prefix, lower := strings.ToLower(prefix), strings.ToLower(name)
	switch prefix {
	case dc.ElementPrefix, dc.TermsPrefix, "dct":
		if term := format.DottedTerm(lower); term.Refines() != "" || term.IsStandard() || n.terms[string(term)] != "" {
			return term
		}
		return n.byLabel(name).Term
	case dc.RelatorPrefix, dc.RolePrefix:
		if term := vocab.RoleTerm(name); term.Prefix() == dc.RelatorPrefix || prefix == dc.RolePrefix {
			return term
		}
		return dc.NewTerm(prefix, lower)
	}
	return n.terms[prefix+":"+lower]
}

// headingKey returns a heading in lower case, without fadas, spaces or punctuation.
func headingKey(text string) string { return strings.Join(plainWords(text), "") }

var withoutFadas = strings.NewReplacer("á", "a", "é", "e", "í", "i", "ó", "o", "ú", "u", "\u0301", "")

func plainWords(text string) []string {
	return strings.FieldsFunc(withoutFadas.Replace(strings.ToLower(text)), isPunctuation)
}

func isPunctuation(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }

// TermNamed returns the field that a term, a label or any other heading names.
func TermNamed(profiles profile.Set, name string) (term dc.Term, known bool) {
	column := newHeadingNames(profiles, "").read(name)
	return column.Term.Plain(), column.Use == Values
}
