package format

import (
	"cmp"

	"claru/internal/dates"
	"claru/internal/dc"
)

// marcPlace says where a value goes in MARC 21.
type marcPlace struct {
	tag        string
	indicators string // both of them, with # for a blank
	code       string // the subfield for the text
	uriCode    string // the subfield for the URI, or "" if the URI must have a field of its own
	label      string // a relationship, for $i
}

const (
	marcTitle       = "245"
	marcPublication = "260"
	marcModified    = "Modified: " // says what a date in a general note is
)

// marcPlaces follows the Library of Congress's crosswalk from Dublin Core.
var marcPlaces = map[dc.Term]marcPlace{
	dc.Title:                        {marcTitle, "00", "a", "", ""},
	"dcterms:alternative":           {"246", "33", "a", "", ""},
	dc.Creator:                      {"720", "##", "a", "0", ""},
	dc.Contributor:                  {"720", "##", "a", "0", ""},
	dc.Subject:                      {"653", "##", "a", "0", ""},
	dc.Description:                  {"520", "##", "a", "u", ""},
	"dcterms:abstract":              {"520", "3#", "a", "u", ""},
	"dcterms:tableOfContents":       {"505", "0#", "a", "u", ""},
	dc.Publisher:                    {marcPublication, "##", "b", "", ""},
	dc.Date:                         {marcPublication, "##", "c", "", ""},
	dc.Issued:                       {marcPublication, "##", "c", "", ""},
	dc.Created:                      {"046", "##", "k", "", ""},
	"dcterms:modified":              {"046", "##", "j", "", ""},
	"dcterms:valid":                 {"046", "##", "m", "", ""},
	"dcterms:available":             {"307", "8#", "a", "", ""},
	"dcterms:dateCopyrighted":       {"542", "##", "g", "u", ""},
	dc.Type:                         {"655", "#7", "a", "0", ""},
	dc.Format:                       {"856", "##", "q", "", ""},
	"dcterms:extent":                {"300", "##", "a", "", ""},
	"dcterms:medium":                {"340", "##", "a", "0", ""},
	dc.Identifier:                   {"024", "8#", "a", "", ""},
	"dcterms:bibliographicCitation": {"524", "##", "a", "", ""},
	dc.Source:                       {"786", "0#", "n", "o", ""},
	dc.Language:                     {"546", "##", "a", "", ""},
	dc.Relation:                     {"787", "0#", "n", "o", ""},
	"dcterms:isPartOf":              {"773", "0#", "n", "o", ""},
	"dcterms:hasPart":               {"774", "0#", "n", "o", ""},
	"dcterms:isVersionOf":           {"775", "08", "n", "o", "Is version of"},
	"dcterms:hasVersion":            {"775", "08", "n", "o", "Has version"},
	"dcterms:isFormatOf":            {"776", "08", "n", "o", "Is format of"},
	"dcterms:hasFormat":             {"776", "08", "n", "o", "Has format"},
	"dcterms:replaces":              {"780", "00", "n", "o", ""},
	"dcterms:isReplacedBy":          {"785", "00", "n", "o", ""},
	"dcterms:isReferencedBy":        {"510", "0#", "a", "u", ""},
	"dcterms:requires":              {"538", "##", "a", "u", ""},
	dc.Coverage:                     {"500", "##", "a", "", ""},
	dc.Spatial:                      {"522", "##", "a", "", ""},
	dc.Temporal:                     {"513", "##", "b", "", ""},
	dc.Rights:                       {"540", "##", "a", "u", ""},
	dc.AccessRights:                 {"506", "##", "a", "u", ""},
	"dcterms:rightsHolder":          {"542", "##", "d", "u", ""},
	"dcterms:provenance":            {"561", "##", "a", "u", ""},
	"dcterms:audience":              {"521", "##", "a", "", ""},
}

// marcFurtherTitle takes each title after the first as a parallel one, since a record has one title statement.
var marcFurtherTitle = marcPlace{"246", "31", "a", "", ""}

type termAndScheme struct {
	term   dc.Term
	source string // the scheme's source code
}

// marcSchemePlaces outranks marcPlaces.
var marcSchemePlaces = map[termAndScheme]marcPlace{
	{dc.Subject, "lcsh"}:    {"650", "#0", "a", "0", ""},
	{dc.Subject, "mesh"}:    {"650", "#2", "a", "0", ""},
	{dc.Subject, "ddc"}:     {"082", "04", "a", "0", ""},
	{dc.Subject, "lcc"}:     {"050", "#4", "a", "0", ""},
	{dc.Subject, "udc"}:     {"080", "##", "a", "0", ""},
	{dc.Identifier, "isbn"}: {"020", "##", "a", "", ""},
	{dc.Identifier, "issn"}: {"022", "##", "a", "", ""},
	{dc.Identifier, "ismn"}: {"024", "2#", "a", "", ""},
}

// marcWordedDates takes the dates that 046 cannot, since it is for coded ones.
var marcWordedDates = map[dc.Term]marcPlace{
	dc.Created:         {marcPublication, "##", "g", "", ""},
	"dcterms:modified": {"500", "##", "a", "", ""},
	"dcterms:valid":    {"518", "##", "a", "", ""},
}

func marcHolds(term dc.Term) bool { return marcPlaces[term].tag != "" || term.IsRole() }

// marcPlaceOf also returns the code of the value's scheme, if the field names that in $2.
func marcPlaceOf(v dc.Value) (place marcPlace, source string) {
	source = sourceCode(v.Scheme)
	if place, special := marcSchemePlaces[termAndScheme{v.Term, source}]; special {
		return place, ""
	}
	_, isDCMIType := resourceTypeOf(v)
	switch worded, coded := marcWordedDates[v.Term]; {
	case v.Term.IsRole():
		return marcPlaces[dc.Contributor], ""
	case coded && dates.IsW3CDTF(v.Text):
		return marcPlaces[v.Term], "w3cdtf"
	case coded:
		return worded, ""
	case isDCMIType:
		return marcPlaces[v.Term], "dct"
	case v.Term == dc.Type:
		return marcPlaces[v.Term], cmp.Or(source, "local")
	case v.Term == dc.Subject && source != "":
		return marcPlace{"650", "#7", "a", "0", ""}, source
	case v.Term == dc.Identifier && dc.IsWebAddress(v.Text):
		return marcPlace{"856", "40", "u", "", ""}, ""
	case v.Term == dc.Identifier && source != "":
		return marcPlace{"024", "7#", "a", "", ""}, source
	case v.Term == dc.Language && libraryLanguage(v.Text) != "":
		return marcPlace{"041", "##", "a", "", ""}, ""
	}
	return marcPlaces[v.Term], ""
}
