package dri_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/dri"
)

const (
	widenYears = 5
	orcid      = "https://orcid.org/0000-0002-1825-0097"
)

func elementsOf(values ...dc.Value) []dri.Element {
	return dri.Elements(dc.Record{Values: values}, widenYears)
}

func TestOneValue(t *testing.T) {
	const address = "https://example.org/boats"
	type elements = []dri.Element
	for name, test := range map[string]struct {
		value dc.Value
		want  elements
	}{
		"language":          {dc.Value{Term: dc.Title, Text: "Báid", Lang: "Irish"}, elements{{Term: dc.Title, Lang: "ga", Text: "Báid"}}},
		"unusable language": {dc.Value{Term: dc.Title, Text: "Báid", Lang: "??"}, elements{{Term: dc.Title, Text: "Báid"}}},
		"language over scheme": {
			dc.Value{Term: dc.Subject, Text: "Boats", Lang: "en_IE", Scheme: "LCSH"},
			elements{{Term: dc.Subject, Lang: "en-IE", Text: "Boats"}},
		},
		"language over Period": {
			dc.Value{Term: dc.Date, Text: "1930s", Lang: "en"},
			elements{{Term: dc.Date, Lang: "en", Text: "name=1930s; start=1930-01-01; end=1939-12-31; scheme=W3C-DTF;"}},
		},
		"label then URI": {
			dc.Value{Term: dc.Subject, Text: "Boats", Scheme: "MeSH", URI: address},
			elements{{Term: dc.Subject, Type: "dcterms:MESH", Text: "Boats"}, {Term: dc.Subject, Text: address}},
		},
		"ORCID": {
			dc.Value{Term: dc.Creator, Text: "Carberry; J.", URI: "http://www.orcid.org/0000-0002-1825-0097/"},
			elements{{Term: dc.Creator, Text: "name=Carberry, J.; authority=ORCID; identifier=" + orcid}},
		},
		"another address of a person": {dc.Value{Term: "marcrel:pht", Text: "Lee", URI: address}, elements{{Term: "marcrel:pht", Text: "Lee"}}},
		"spaced type":                 {dc.Value{Term: dc.Type, Text: "Moving Image"}, elements{{Term: dc.Type, Text: "MovingImage"}}},
		"URI alone":                   {dc.Value{Term: dc.Subject, Lang: "en", URI: address}, elements{{Term: dc.Subject, Text: address}}},
		"repeated element":            {dc.Value{Term: "dcterms:title", Text: "A"}, elements{{Term: dc.Title, Text: "A"}}},
		"listed role":                 {dc.Value{Term: "marcrel:pht", Text: "Ní Mháille"}, elements{{Term: "marcrel:pht", Text: "Ní Mháille"}}},
		"unlisted role":               {dc.Value{Term: "marcrel:abr", Text: "Lee"}, elements{{Term: dc.Contributor, Text: "Lee (Abridger)"}}},
		"own role":                    {dc.Value{Term: "role:Fiddler", Text: "Lee"}, elements{{Term: dc.Contributor, Text: "Lee (Fiddler)"}}},
		"related address": {
			dc.Value{Term: "dcterms:isPartOf", Text: address, Lang: "en"},
			elements{{Term: "dcterms:isPartOf", Type: "dcterms:URI", Text: address}},
		},
		"stand-in": {
			dc.Value{Term: "dcterms:abstract", Text: "Turf boats."},
			elements{{Term: dc.Description, Text: "Turf boats."}, {Term: "dcterms:abstract", Text: "Turf boats."}},
		},
		"control character": {dc.Value{Term: dc.Title, Text: " a\x01b\x03"}, elements{{Term: dc.Title, Text: "a b"}}},
		"blank":             {dc.Value{Term: dc.Title, Text: " \x03", Lang: "en"}, nil},
		"private":           {dc.Value{Term: dc.Source, Text: "Shelf 4", Private: true}, nil},
		"foreign term":      {dc.Value{Term: "local:shelf", Text: "4"}, nil},
		"invented term":     {dc.Value{Term: "dc:shelf", Text: "4"}, nil},
	} {
		if diff := cmp.Diff(test.want, elementsOf(test.value)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestAddressesAreEncoded(t *testing.T) {
	for typed, want := range map[string]string{
		"https://ga.wikipedia.org/wiki/Éire": "https://ga.wikipedia.org/wiki/%C3%89ire",
		"https://x.org/%C3%89ire?a=b&c=d#e":  "https://x.org/%C3%89ire?a=b&c=d#e",
		`HTTP://x.org/a|{b}^"\[1]#c#100%`:    "http://x.org/a%7C%7Bb%7D%5E%22%5C%5B1%5D#c%23100%25",
		"https://éire.ie:8080/a b":           "https://xn--ire-9la.ie:8080/a%20b",
		"http://[::1]/é":                     "http://[::1]/%C3%A9",
	} {
		got := elementsOf(dc.Value{Term: dc.Relation, Text: typed, Scheme: "URI"}, dc.Value{Term: dc.Subject, URI: typed})
		wanted := []dri.Element{{Term: dc.Relation, Type: "dcterms:URI", Text: want}, {Term: dc.Subject, Text: want, Position: 1}}
		if diff := cmp.Diff(wanted, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", typed, diff)
		}
	}
}

func TestOneOfDRIsTypesComesFirst(t *testing.T) {
	for _, own := range []string{"StillImage", "3D", "text"} {
		got := elementsOf(dc.Value{Term: dc.Type, Text: "Photograph"}, dc.Value{Term: dc.Title, Text: "Quay"}, dc.Value{Term: dc.Type, Text: own})
		if got[0].Text != "Quay" || got[1].Text != own || got[2].Text != "Photograph" {
			t.Errorf("got %+v", got)
		}
	}
}

func TestOrder(t *testing.T) {
	var values []dc.Value
	for _, term := range []dc.Term{
		"dcterms:provenance", dc.Rights, "marcrel:pht", dc.Creator, "dcterms:alternative", "marcrel:aut",
		dc.Title, dc.Creator, "dcterms:license",
	} {
		values = append(values, dc.Value{Term: term, Text: "x"})
	}
	var positions []int
	for _, element := range elementsOf(values...) {
		positions = append(positions, element.Position)
	}
	if diff := cmp.Diff([]int{6, 4, 3, 7, 2, 5, 1, 8, 0}, positions); diff != "" {
		t.Errorf("positions (-want +got):\n%s", diff)
	}
}

func TestTypeOnlyWhereItFits(t *testing.T) {
	for _, test := range []struct {
		term         dc.Term
		scheme, text string
		typed        bool
	}{
		{dc.Date, "W3CDTF", "1916-04-24", true},
		{dc.Date, "W3CDTF", "null", false},
		{dc.Date, "W3CDTF", "1916/1920", false},
		{dc.Date, "W3CDTF", "0000", false},
		{"dcterms:modified", "W3CDTF", "2020-01-01T10:00:00+01:00", true},
		{"dcterms:modified", "W3CDTF", "2020-01-01T10:00Z", false},
		{"dcterms:modified", "W3CDTF", "2021-02-29", false},
		{dc.Type, "DCMIType", "StillImage", true},
		{dc.Type, "DCMIType", "text", false},
		{dc.Language, "RFC4646", "en-IE", true},
		{dc.Language, "RFC4646", "en_IE", false},
		{dc.Identifier, "URI", "urn:isbn:0000", true},
		{dc.Identifier, "URI", "ftp://example.org/Báid?a=b#c", true},
		{dc.Identifier, "URI", "ftp://example.org/100%", false},
		{dc.Identifier, "URI", "ftp://example.org/?a[]=1", false},
		{dc.Identifier, "URI", "javascript:alert(1)", false},
		{dc.Identifier, "URI", "http://example.org:/", false},
		{dc.Relation, "URI", "urn:isbn:0000", false},
		{dc.Spatial, "Point", "Galway", false},
		{dc.Temporal, "Period", "Long ago", false},
		{dc.Subject, "AAT", "Boats", false},
	} {
		want := dri.Element{Term: test.term, Text: test.text}
		if test.typed {
			want.Type = "dcterms:" + test.scheme
		}
		if got := elementsOf(dc.Value{Term: test.term, Text: test.text, Scheme: test.scheme})[0]; got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}
