package format

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/vocab"
)

// The names of the finding aids.
const (
	EAD      = "ead"
	Handlist = "handlist"
)

// EADSelection is the otherlevel of an archdesc that only gathers several collections, and so describes nothing.
const EADSelection = "claru-selection"

// These go in altrender, which other software ignores. EAD 2002 has no xml:lang.
const (
	eadLanguageMark = "lang-"
	eadNameMark     = "collection-name"
)

var (
	eadFormat = Format{
		Name: EAD, Extension: ".xml", MediaType: "application/xml", Packing: FindingAid, ManyRecords: true, Undated: true,
		holds: findingAidHolds,
	}
	handlistFormat = Format{
		Name: Handlist, Extension: ".html", MediaType: "text/html", Packing: FindingAid, ManyRecords: true, Undated: true,
		WriteOnly: true, holds: findingAidHolds,
	}
)

func findingAidHolds(term dc.Term) bool { return term.IsStandard() || term.IsRole() }

// eadPaths gives the elements that hold a term, the outermost first. A term that is not listed goes with its element.
var eadPaths = map[dc.Term]string{
	dc.Title:           "did/unittitle",
	dc.Identifier:      "did/unitid",
	dc.Date:            "did/unitdate",
	dc.Creator:         "did/origination/name",
	dc.Language:        "did/langmaterial/language",
	dc.Format:          "did/physdesc/physfacet",
	"dcterms:extent":   "did/physdesc/extent",
	"dcterms:abstract": "did/abstract",

	dc.Contributor: "controlaccess/name",
	dc.Subject:     "controlaccess/subject",
	dc.Temporal:    "controlaccess/subject",
	dc.Coverage:    "controlaccess/geogname",
	dc.Type:        "controlaccess/genreform",

	dc.Description:                  "scopecontent",
	dc.AccessRights:                 "accessrestrict",
	dc.Rights:                       "userestrict",
	dc.Source:                       "originalsloc",
	dc.Relation:                     "relatedmaterial",
	"dcterms:provenance":            "custodhist",
	"dcterms:bibliographicCitation": "prefercite",
	"dcterms:available":             "odd", // it does not date the object
}

// EADDescription returns, a line each, the elements that describe a record in an archdesc or a component.
// The name is that of the collection that the record describes, if its title does not say it.
func EADDescription(record dc.Record, name string) []string {
	var did, notes, headings []string
	for _, stored := range writable(record, findingAidHolds) {
		v := InWords(stored)
		path := cmp.Or(eadPaths[v.Term.Plain()], eadPaths[v.Term.Element()], "odd")
		if v.Term.IsRole() && v.Term != dc.Contributor {
			path = eadPaths[dc.Creator]
		}
		switch group, rest, _ := strings.Cut(path, "/"); group {
		case "did":
			did = append(did, "  "+eadPhrase(rest, v, stored.Text))
		case "controlaccess":
			headings = append(headings, "  "+eadPhrase(rest, v, stored.Text))
		default:
			notes = append(notes, eadNote(group, v))
		}
	}
	if len(did) == 0 {
		did = []string{"  <unittitle/>"} // the schema allows no empty did
	}
	lines := []string{"<did>"}
	if name != "" {
		lines = append(lines, "  "+eadElement("head", textEscaper.Replace(name), attribute{"altrender", eadNameMark}))
	}
	lines = append(append(append(lines, did...), "</did>"), notes...)
	if len(headings) > 0 {
		lines = append(append(append(lines, "<controlaccess>"), headings...), "</controlaccess>")
	}
	return lines
}

var nameToken = regexp.MustCompile(`^[A-Za-z0-9._:-]+$`)

// eadPhrase writes a value in an element that holds text. A date is read from its stored text, which may be a Period.
func eadPhrase(path string, v dc.Value, stored string) string {
	outer, name, nested := strings.Cut(path, "/")
	if !nested {
		name = outer
	}
	attributes, content := eadAttributes(v), eadText(v.Text)
	switch name {
	case "name", "subject", "geogname", "genreform":
		role, _ := roleOf(v.Term)
		if name == "name" {
			attributes = append(attributes, attribute{"role", role})
		}
		if source := sourceCode(v.Scheme); nameToken.MatchString(source) {
			attributes = append(attributes, attribute{"source", source})
		}
		attributes, v.URI = append(attributes, attribute{"authfilenumber", v.URI}), ""
	case "unitdate":
		attributes = append(attributes, attribute{"normal", eadNormal(stored)})
	case "unitid":
		attributes = append(attributes, attribute{"type", v.Scheme})
	case "language":
		attributes = append(attributes, attribute{"langcode", libraryLanguage(v.Text)})
	}
	element := eadElement(name, content+eadPointer(v.URI), attributes...)
	if nested {
		return eadElement(outer, element)
	}
	return element
}

// eadNote writes a value in an element that holds paragraphs.
func eadNote(name string, v dc.Value) string {
	var head string
	if name == "odd" {
		head = eadElement("head", textEscaper.Replace(vocab.TermNameIn("en", v.Term)))
	}
	paragraphs := strings.ReplaceAll(eadText(v.Text), "<lb/><lb/>", "</p><p>")
	return eadElement(name, head+eadElement("p", paragraphs+eadPointer(v.URI)), eadAttributes(v)...)
}

func eadAttributes(v dc.Value) []attribute {
	attributes := []attribute{{"encodinganalog", string(v.Term)}}
	if tag := languageTag(v); tag != "" {
		attributes = append(attributes, attribute{"altrender", eadLanguageMark + tag})
	}
	return attributes
}

func eadText(text string) string { return strings.ReplaceAll(textEscaper.Replace(text), "\n", "<lb/>") }

// eadPointer keeps even a URI that the schema would refuse as a link.
func eadPointer(uri string) string {
	switch {
	case uri == "":
		return ""
	case fitsLinkAttribute(uri):
		return eadElement("extptr", "", attribute{"xlink:href", uri})
	}
	return eadElement("extptr", "", attribute{"xlink:title", uri})
}

// eadElement puts tags round content that has been escaped.
func eadElement(name, content string, attributes ...attribute) string {
	var out strings.Builder
	for _, token := range openTag(name, attributes...) {
		out.WriteString(token.Text)
	}
	return out.String() + ">" + content + "</" + name + ">"
}

// eadNormal returns a date as the schema's pattern wants it, or "" for one that is open, unread or out of its range.
func eadNormal(text string) string {
	const lastYear = 2999
	reading := dates.Read(text)
	first, last := reading.Span.First, reading.Span.Last
	if !reading.HasSpan() || !reading.Span.Closed() || first.Year < 1 || last.Year > lastYear {
		return ""
	}
	start, end := first.String(), last.String()
	if strings.HasSuffix(start, "-01-01") && strings.HasSuffix(end, "-12-31") {
		start, end = fmt.Sprintf("%04d", first.Year), fmt.Sprintf("%04d", last.Year)
	}
	if start == end {
		return start
	}
	return start + "/" + end
}
