package citation

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/stdnumber"
)

// work is what a citation says of an object.
type work struct {
	authors []name
	edited  bool // the authors are its editors
	title   string
	english bool
	part    bool // of a journal or book, so that its title is quoted
	date    date

	edition, container, publisher, repository, code, doi, address string
}

// citableValues are the values that a citation may use.
type citableValues []dc.Value

func readWork(record dc.Record) work {
	var values citableValues
	for _, v := range record.Values {
		hidden := v.Private || v.Term.IsHouse()
		v.Term, v.Text = cmp.Or(v.Was, v.Term).Plain(), strings.Join(strings.Fields(v.Text), " ")
		if !hidden && !isPlaceholder(v.Text) {
			values = append(values, v)
		}
	}
	title, _ := dc.Record{Values: values}.First(dc.Title)
	w := work{
		title:      strings.TrimRight(title.Text, ",:; "),
		english:    isEnglish(cmp.Or(title.Lang, values.first("language"))),
		date:       values.date(),
		edition:    edition(values.first("edition")),
		publisher:  values.first("publisher"),
		repository: values.first("repository", "holdingInstitution", "institution"),
		code:       values.code(),
		address:    values.address(),
		doi:        values.doi(),
	}
	w.authors, w.edited = values.authors()
	source := values.first("source")
	w.container, w.part = cmp.Or(source, values.first("isPartOf")), source != ""
	if w.code != "" && strings.HasPrefix(w.code+"/", w.container+"/") {
		w.container, w.part = "", false // the code of the series, which the record's own code includes
	}
	if w.repository == w.publisher {
		w.repository = ""
	}
	return w
}

func isPlaceholder(text string) bool {
	return slices.Contains([]string{"", dc.Null, "unknown", "not known", "n/a"}, strings.ToLower(strings.Trim(text, "[]. ")))
}

// lastSegment returns "edition" for dc:isversionof.edition, so that one name matches the terms of several standards.
func lastSegment(term dc.Term) string { return term.Name()[strings.LastIndexByte(term.Name(), '.')+1:] }

// first tries the names in order, and returns the first text under one of them that is not a web address.
func (s citableValues) first(names ...string) string {
	for _, name := range names {
		for _, v := range s {
			if strings.EqualFold(lastSegment(v.Term), name) && !dc.IsWebAddress(v.Text) {
				return v.Text
			}
		}
	}
	return ""
}

// date looks only at terms that refine dc:date, which dates of digitisation and deposit do not.
func (s citableValues) date() date {
	ofObject := slices.DeleteFunc(slices.Clone(s), func(v dc.Value) bool { return v.Term.Element() != dc.Date })
	return readDate(ofObject.first("issued", "created", "date", "dateCopyrighted"))
}

// code returns the reference by which the repository knows the object, which an address or a standard number is not.
func (s citableValues) code() string {
	for _, v := range s {
		_, _, labelled := stdnumber.CutLabel(v.Text)
		standard := labelled || stdnumber.DOI.Check(v.Text) == "" || stdnumber.ISBN.Check(v.Text) == ""
		own := slices.Contains([]string{"identifier", "local", "other"}, lastSegment(v.Term))
		if v.Term.Element() == dc.Identifier && own && !standard && !dc.IsWebAddress(v.Text) {
			return v.Text
		}
	}
	return ""
}

func (s citableValues) address() string {
	for _, v := range s {
		if v.Term.Element() == dc.Identifier && dc.IsWebAddress(v.Text) {
			return v.Text
		}
	}
	return ""
}

func (s citableValues) doi() string {
	for _, v := range s {
		number := v.Text
		if kind, rest, labelled := stdnumber.CutLabel(number); labelled && kind == stdnumber.DOI {
			number = rest
		}
		if v.Term.Element() == dc.Identifier && stdnumber.DOI.Check(number) == "" {
			_, rest, _ := strings.Cut(number, "10.")
			return "https://doi.org/10." + rest
		}
	}
	return ""
}

var (
	editionWord = regexp.MustCompile(`(?i)\b(edition|edn?)\b\.?`)
	ordinals    = strings.Fields("first 1st second 2nd third 3rd fourth 4th fifth 5th sixth 6th seventh 7th eighth 8th ninth 9th tenth 10th")
)

// edition turns "Third Edition" and "3" into "3rd ed.". No style mentions a first edition.
func edition(text string) string {
	bare := strings.ToLower(strings.TrimSpace(editionWord.ReplaceAllString(text, "")))
	i := slices.IndexFunc(ordinals, func(word string) bool { return word == bare || word[:len(word)-2] == bare })
	switch {
	case i < 0:
		return editionWord.ReplaceAllString(text, "ed.")
	case i < 2:
		return ""
	}
	return ordinals[i|1] + " ed."
}
