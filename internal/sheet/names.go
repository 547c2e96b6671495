package sheet

import (
	"strings"
	"unicode"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/vocab"
)

// usualHeadings are what other systems and people call their columns, besides the names of terms.
var usualHeadings = map[Column]string{
	{Use: FileNames}: "file, files, file name, file names, output file, object location, " +
		"scan file, scan file name, image file, image file name, digital file, digital file name, ainm comhaid",
	{Use: Latitude}:  "latitude, lat",
	{Use: Longitude}: "longitude, long, lon, lng",

	{Use: Values, Term: dc.Creator}:            "creators, authors",
	{Use: Values, Term: dc.Contributor}:        "contributors",
	{Use: Values, Term: dc.Subject}:            "subjects, keyword, keywords, tags",
	{Use: Values, Term: dc.Description}:        "note, notes, scope and content, nótaí",
	{Use: Values, Term: dc.Date}:               "dates, year",
	{Use: Values, Term: dc.Type}:               "resource type",
	{Use: Values, Term: dc.Language}:           "languages",
	{Use: Values, Term: dc.Identifier}:         "id, object id, resource identifier, " + referenceHeadings,
	{Use: Values, Term: dc.Rights}:             "rights statement, rights management, copyright",
	{Use: Values, Term: dc.Spatial}:            "location, places, spatial coverage, place name, townland, county",
	{Use: Values, Term: dc.Temporal}:           "temporal coverage",
	{Use: Values, Term: dc.Created}:            "creation date, date of creation, date made, date taken, date of photograph, date of photo",
	{Use: Values, Term: dc.Issued}:             "publication date",
	{Use: Values, Term: "marcrel:pht"}:         "taken by, photographers",
	{Use: Values, Term: "dcterms:license"}:     "licence",
	{Use: Values, Term: "dcterms:medium"}:      "format original, original format",
	{Use: Values, Term: "dcterms:isPartOf"}:    "collection",
	{Use: Values, Term: "dcterms:alternative"}: "alternate title, other title",
}

// referenceHeadings are what archives and museums call an identifier.
const referenceHeadings = "ref, ref no, ref number, ref code, reference no, reference number, reference code, " +
	"accession no, accession number, cat no, catalogue no, catalogue number, item no, item number, object number"

// headingNames maps headings to the columns that they mean.
type headingNames struct {
	profiles profile.Set
	first    map[string]Column // the preferred profile's labels, which come before the names of terms
	rest     map[string]Column
	terms    map[string]dc.Term // those of every profile, in lower case
}

func newHeadingNames(profiles profile.Set, preferred string) headingNames {
	n := headingNames{profiles: profiles, first: map[string]Column{}, rest: map[string]Column{}, terms: map[string]dc.Term{}}
	for column, headings := range usualHeadings {
		for heading := range strings.SplitSeq(headings, ",") {
			n.rest[headingKey(heading)] = column
		}
	}
	if p, known := profiles.Lookup(preferred); known {
		n.learn(n.first, p)
	}
	for _, relator := range vocab.Relators() {
		n.rest[headingKey(relator.Name)] = Column{Use: Values, Term: relator.Term()}
	}
	for _, p := range profiles {
		n.learn(n.rest, p)
	}
	return n
}

func (n headingNames) learn(known map[string]Column, p *profile.Profile) {
	add := func(label profile.Text, term dc.Term) {
		n.terms[strings.ToLower(string(term))] = term
		for _, key := range []string{headingKey(label.English), headingKey(label.Irish)} {
			if _, taken := known[key]; !taken && key != "" {
				known[key] = Column{Use: Values, Term: term}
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
	if column, known := n.first[key]; known {
		return column
	}
	if term := format.TermLabelled(key); term != "" {
		return Column{Use: Values, Term: term}
	}
	if column, known := n.rest[key]; known {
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

// headingKey returns a heading in lower case, without spaces or punctuation.
func headingKey(text string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(text), isPunctuation), "")
}

func isPunctuation(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
