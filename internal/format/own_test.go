package format_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/profile"
)

// profileTerms returns the terms of the fields of every profile whose own format this is.
func profileTerms(name string) []dc.Term {
	var terms []dc.Term
	for _, p := range profile.BuiltIn() {
		for _, field := range p.Fields {
			if !p.Owns(name) {
				break
			}
			terms = append(terms, field.Term)
			for _, refinement := range field.Refinements {
				terms = append(terms, refinement.Term)
			}
		}
	}
	return terms
}

var creationText = joined("", "filesize=3;", " quality=a\\;b;", " extent=<\n\">;", "checksum=;", "Quality=x", "other=1;", " ", "prose")

func ownRecords(name string) *rapid.Generator[dc.Record] {
	terms, words := rapid.SampledFrom(profileTerms(name)), joined("", "-", ">", "a", `"`, "é")
	return rapid.Custom(func(t *rapid.T) dc.Record {
		record := dc.Record{Profile: words.Draw(t, "profile"), Unavailable: rapid.SliceOfN(terms, 0, 3).Draw(t, "unavailable")}
		for _, v := range hostileValues.Draw(t, "values") {
			v.Term, v.Private = terms.Draw(t, "term"), false
			v.Scheme = rapid.SampledFrom([]string{v.Scheme, "DCTERMS.URI", "ISO 639-1"}).Draw(t, "scheme")
			if name == "western-states" && rapid.Bool().Draw(t, "creation") {
				v.Term, v.Text = "ws:formatCreation", creationText.Draw(t, "parts")
				v.Scheme = rapid.SampledFrom([]string{"Creation", "Creation", ""}).Draw(t, "scheme")
			}
			v, _ = v.Clean()
			if !v.Blank() {
				record.Values = append(record.Values, v)
			}
		}
		return record
	})
}

func TestOwnFormatsLoseNothing(t *testing.T) {
	for _, name := range []string{"western-states", "ipsms", "dspace"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f, _ := format.Lookup(name)
			for _, term := range profileTerms(name) {
				if !f.Holds(term) {
					t.Errorf("it does not hold %s", term)
				}
			}
			records := ownRecords(name)
			rapid.Check(t, func(t *rapid.T) {
				record := records.Draw(t, "record")
				want := format.Entry{Record: record, Format: name}
				got := readOne(t, write(name, record, defaults))
				if diff := cmp.Diff(want, got, cmpopts.EquateEmpty(), cmpopts.IgnoreFields(want, "Line")); diff != "" {
					t.Fatalf("(-want +got):\n%s", diff)
				}
			})
		})
	}
}

func TestWhatEachValueBecomes(t *testing.T) {
	const uri = "http://example.org/b"
	heading := dc.Value{Term: dc.Subject, Text: "Boats", Scheme: "LCSH", URI: uri, Lang: "English"}
	value := func(term dc.Term, text string) dc.Value { return dc.Value{Term: term, Text: text} }
	for _, test := range []struct {
		format string
		value  dc.Value
		want   string
	}{
		{"western-states", value("dc:date.digitized.created", "2024"), `<Date.Digital.Created>2024</Date.Digital.Created>`},
		{
			"western-states",
			dc.Value{Term: "ws:formatCreation", Text: "compression=lzw; filesize=300,000;", Scheme: "Creation"},
			`<Format.Creation compression="lzw" filesize="300,000"/>`,
		},
		{"ipsms", value("dcterms:isVersionOf", "a"), `<meta name="DC.Relation.isVersionOf" content="a">`},
		{"dspace", value(dc.Title, "a"), `<dcvalue element="title" qualifier="none">a</dcvalue>`},
		{"dspace", value("dcterms:tableOfContents", "a"), `<dcvalue element="description" qualifier="tableofcontents">a</dcvalue>`},
		{"dspace", value("dcterms:requires", "a"), `<dcvalue element="requires" qualifier="none">a</dcvalue>`},
		{"dspace", value("dc:format.extent.file", "a"), `<dcvalue element="format" qualifier="extent.file">a</dcvalue>`},
		{"dspace", value("marcrel:ths", "a"), `<dcvalue element="contributor" qualifier="advisor">a</dcvalue>`},
		{"dspace", value(dc.Issued, "1916"), `<dcvalue element="date" qualifier="issued">1916</dcvalue>`},
		{"dspace", value("dc:date.issued", "2024"), `<dcvalue element="date" qualifier="issued" term="dc:date.issued">2024</dcvalue>`},
		{"oai_dc", heading, `<dc:subject xml:lang="en">Boats</dc:subject><dc:subject>` + uri + `</dc:subject>`},
		{"html", heading, `<meta name="DC.subject" scheme="DCTERMS.LCSH" lang="en" content="Boats">` +
			`<link rel="DC.subject" href="` + uri + `" title="Boats">`},
		{"marcxml", heading, `<datafield tag="650" ind1=" " ind2="0"><subfield code="a">Boats</subfield>` +
			`<subfield code="0">` + uri + `</subfield></datafield>`},
		{"marcxml", value("marcrel:pht", "Lee"), `<datafield tag="720" ind1=" " ind2=" "><subfield code="a">Lee</subfield>` +
			`<subfield code="e">photographer</subfield><subfield code="4">pht</subfield></datafield>`},
		{"marcxml", value(dc.Language, "fr"), `<datafield tag="041" ind1=" " ind2=" "><subfield code="a">fre</subfield></datafield>`},
		{"marcxml", value(dc.Created, "ca 1935"), `<datafield tag="260" ind1=" " ind2=" "><subfield code="g">ca 1935</subfield></datafield>`},
		{"mods", heading, `<subject authority="lcsh" valueURI="` + uri + `"><topic xml:lang="en">Boats</topic></subject>`},
		{"mods", value(dc.Temporal, "name=The Emergency; start=1939; end=1946"), `<subject><temporal>The Emergency (1939/1946)</temporal></subject>`},
		{"mods", value(dc.Created, "1916-04"), `<dateCreated encoding="w3cdtf">1916-04</dateCreated>`},
		{"mods", value("role:Fiddler", "Lee"), `<name><namePart>Lee</namePart><role><roleTerm type="text">Fiddler</roleTerm></role></name>`},
		{"jsonld", heading, `{"@id":"` + uri + `","rdf:value":{"@value":"Boats","@language":"en"},"dcam:memberOf":{"@id":"dcterms:LCSH"}}`},
		{"jsonld", dc.Value{Term: dc.Created, Text: "1916", Scheme: "W3C-DTF"}, `{"@value":"1916","@type":"dcterms:W3CDTF"}`},
	} {
		f, _ := format.Lookup(test.format)
		record := dc.Record{Values: []dc.Value{{Term: dc.Title, Text: "Shelf 4", Private: true}, test.value}}
		var got strings.Builder
		for _, line := range f.Lines(record, defaults) {
			var text strings.Builder
			for _, token := range line.Tokens {
				text.WriteString(token.Text)
			}
			if line.Position != dc.NoValue {
				got.WriteString(strings.TrimSpace(text.String()))
			}
			if line.Position == 0 {
				t.Errorf("%s wrote a private value", test.format)
			}
		}
		if got.String() != test.want {
			t.Errorf("%s:\n got %s\nwant %s", test.format, &got, test.want)
		}
	}
}
