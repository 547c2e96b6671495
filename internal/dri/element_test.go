package dri_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/dri"
)

const widenYears = 5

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
		"URI alone":        {dc.Value{Term: dc.Subject, Lang: "en", URI: address}, elements{{Term: dc.Subject, Text: address}}},
		"repeated element": {dc.Value{Term: "dcterms:title", Text: "A"}, elements{{Term: dc.Title, Text: "A"}}},
		"listed role":      {dc.Value{Term: "marcrel:pht", Text: "Ní Mháille"}, elements{{Term: "marcrel:pht", Text: "Ní Mháille"}}},
		"unlisted role":    {dc.Value{Term: "marcrel:abr", Text: "Lee"}, elements{{Term: dc.Contributor, Text: "Lee (Abridger)"}}},
		"own role":         {dc.Value{Term: "role:Fiddler", Text: "Lee"}, elements{{Term: dc.Contributor, Text: "Lee (Fiddler)"}}},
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
		{dc.Identifier, "URI", "http://example.org/Báid?a=b#c", true},
		{dc.Identifier, "URI", "http://example.org/100%", false},
		{dc.Identifier, "URI", "http://example.org/?a[]=1", false},
		{dc.Identifier, "URI", "http://example.org:/", false},
		{dc.Relation, "URI", "urn:isbn:0000", false},
		{dc.Relation, "URI", "HTTP://example.org/", false},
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
