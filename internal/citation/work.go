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

	edition, container, publisher, repository, doi, address string
}

// statements are the values that a citation may use.
type statements []dc.Value

func readWork(record dc.Record) work {
	var said statements
	for _, v := range record.Values {
		v.Term, v.Text = cmp.Or(v.Was, v.Term).Plain(), strings.Join(strings.Fields(v.Text), " ")
		if !v.Private && !saysNothing(v.Text) {
			said = append(said, v)
		}
	}
	title, _ := dc.Record{Values: said}.First(dc.Title)
	w := work{
		title:      strings.TrimRight(title.Text, ",:; "),
		english:    isEnglish(cmp.Or(title.Lang, said.first("language"))),
		date:       said.date(),
		edition:    edition(said.first("edition")),
		publisher:  said.first("publisher"),
		repository: said.first("repository", "holdingInstitution", "institution"),
		address:    said.address(),
		doi:        said.doi(),
	}
	w.authors, w.edited = said.authors()
	source := said.first("source")
	w.container, w.part = cmp.Or(source, said.first("isPartOf")), source != ""
	if w.repository == w.publisher {
		w.repository = ""
	}
	return w
}

func saysNothing(text string) bool {
	return slices.Contains([]string{"", dc.Null, "unknown", "not known", "n/a"}, strings.ToLower(strings.Trim(text, "[]. ")))
}

// lastName returns "edition" for dc:isversionof.edition, so that standards which differ in the rest agree.
func lastName(term dc.Term) string { return term.Name()[strings.LastIndexByte(term.Name(), '.')+1:] }

// first returns the first wording, not a web address, of the first of the names that has one.
func (s statements) first(names ...string) string {
	for _, name := range names {
		for _, v := range s {
			if strings.EqualFold(lastName(v.Term), name) && !dc.IsWebAddress(v.Text) {
				return v.Text
			}
		}
	}
	return ""
}

// date looks only at terms that refine dc:date, which dates of digitisation and deposit do not.
func (s statements) date() date {
	ofObject := slices.DeleteFunc(slices.Clone(s), func(v dc.Value) bool { return v.Term.Element() != dc.Date })
	return readDate(ofObject.first("issued", "created", "date", "dateCopyrighted"))
}

func (s statements) address() string {
	for _, v := range s {
		if v.Term.Element() == dc.Identifier && dc.IsWebAddress(v.Text) {
			return v.Text
		}
	}
	return ""
}

func (s statements) doi() string {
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
