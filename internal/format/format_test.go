package format_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
)

var defaults = format.Options{WidenYears: 5}

func write(name string, record dc.Record, options format.Options) string {
	var out strings.Builder
	f, _ := format.Lookup(name)
	if err := f.Write(&out, record, options); err != nil {
		panic(err) // a Builder cannot fail
	}
	return out.String()
}

func readAll(file string) (entries []format.Entry, err error) {
	for entry, err := range format.Read("f", strings.NewReader(file)) {
		if err != nil {
			return entries, err
		}
		entries = append(entries, entry)
	}
	return entries, nil
}

// failer is what testing.T and rapid.T have in common.
type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func readOne(t failer, file string) format.Entry {
	t.Helper()
	entries, err := readAll(file)
	if err != nil || len(entries) != 1 {
		t.Fatalf("got %d records and error %v from %.500q", len(entries), err, file)
	}
	return entries[0]
}

var boats = dc.Record{Number: 7, Profile: "p", Unavailable: []dc.Term{dc.Creator}, Values: []dc.Value{
	{Term: dc.Subject, Text: "Boats", Scheme: "LCSH", URI: "http://example.org/?a&b"},
	{Term: dc.Title, Text: "Báid <mhóna>", Lang: "ga"},
	{Term: dc.Source, Text: "Shelf 4", Private: true},
}}

func TestWrite(t *testing.T) {
	const (
		declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"
		body        = `
  <dc:title xml:lang="ga">Báid &lt;mhóna&gt;</dc:title>
  <dc:subject xsi:type="dcterms:LCSH">Boats</dc:subject>
  <dc:subject>http://example.org/?a&amp;b</dc:subject>
`
	)
	for _, test := range []struct {
		name   string
		simple bool
		want   string
	}{
		{"dri", true, declaration + `<qualifieddc xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
  xmlns:marcrel="http://www.loc.gov/marc.relators/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.loc.gov/marc.relators/ http://imlsdcc2.grainger.illinois.edu/registry/marcrel.xsd"
  xsi:noNamespaceSchemaLocation="http://dublincore.org/schemas/xmls/qdc/2008/02/11/qualifieddc.xsd">` + body + "</qualifieddc>\n"},
		{"dri-2015", false, declaration + `<qualifieddc xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:marcrel="http://www.loc.gov/marc/relators/"
  xmlns:dcterms="http://purl.org/dc/terms/"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.loc.gov/marc/relators/ marcrel.xsd"
  xsi:noNamespaceSchemaLocation="http://dublincore.org/schemas/xmls/qdc/2008/02/11/qualifieddc.xsd">` + body + "</qualifieddc>\n"},
		{"dri-2015", true, declaration + `<metadata xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:dc="http://purl.org/dc/elements/1.1/">` + strings.Replace(body, ` xsi:type="dcterms:LCSH"`, "", 1) + "</metadata>\n"},
		{"json", false, `{"number":7,"profile":"p","values":[` +
			`{"term":"dc:subject","text":"Boats","scheme":"LCSH","uri":"http://example.org/?a&b"},` +
			`{"term":"dc:title","text":"Báid <mhóna>","lang":"ga"},` +
			`{"term":"dc:source","text":"Shelf 4","private":true}],"unavailable":["dc:creator"],"version":"461b36f7d976fff48878"}` + "\n"},
	} {
		got := write(test.name, boats, format.Options{Simple: test.simple})
		if diff := cmp.Diff(test.want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", test.name, diff)
		}
		entry := readOne(t, got)
		if simple := strings.Contains(got, "<metadata"); entry.Format != test.name || entry.Simple != simple || entry.Notes != nil {
			t.Errorf("%s reads back as %+v", test.name, entry)
		}
	}
}

func TestSimpleRootGivesWayToARefinement(t *testing.T) {
	record := dc.Record{Values: []dc.Value{{Term: dc.Created, Text: "1916"}}}
	if got := write("dri-2015", record, format.Options{Simple: true}); !strings.HasSuffix(got, "</qualifieddc>\n") {
		t.Errorf("got %s", got)
	}
}

func TestLinesPointToTheirValues(t *testing.T) {
	f, _ := format.Lookup("dri")
	var got []format.Line
	for _, line := range f.Lines(boats, defaults) {
		for i := range line.Tokens {
			line.Tokens[i].Text = ""
		}
		got = append(got, line)
	}
	text, tag := format.Token{Kind: format.Text}, format.Token{Kind: format.Tag}
	attribute, header := format.Token{Kind: format.Attribute}, format.Token{Kind: format.Header}
	want := []format.Line{
		{Position: dc.NoValue, Tokens: []format.Token{tag}},
		{Position: dc.NoValue, Tokens: []format.Token{tag, header, tag}},
		{Position: 1, Tokens: []format.Token{text, tag, attribute, tag, text, tag}},
		{Position: 0, Tokens: []format.Token{text, tag, attribute, tag, text, tag}},
		{Position: 0, Tokens: []format.Token{text, tag, tag, text, tag}},
		{Position: dc.NoValue, Tokens: []format.Token{tag}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestEveryFormat(t *testing.T) {
	reader, closed := io.Pipe()
	_ = reader.Close()
	for _, f := range format.All() {
		if label := "format." + f.Name; msg.English().Text(label) == label {
			t.Errorf("%s has no label", f.Name)
		}
		if f.Packing != format.Unpacked {
			continue
		}
		if err := f.Write(closed, boats, defaults); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s: a failed write gave %v", f.Name, err)
		}
		if f.WriteOnly {
			continue
		}
		for text, want := range map[string]string{
			"R&D": "R&D", "R&amp;D": "R&amp;D", "a < b]]>": "a < b]]>", `B&W/"7"`: `B&W/"7"`, "🎻𠮷": "🎻𠮷",
			"one\vtwo": "one\ntwo", "end\x03": "end", "a\n\nb": "a\n\nb", "\uFDD011;": "\uFDD011;",
		} {
			if f.Name == "marcxml" { // it has no line breaks
				want = strings.ReplaceAll(want, "\n", " ")
			}
			file := write(f.Name, dc.Record{Values: []dc.Value{{Term: dc.Title, Text: text}}}, defaults)
			if got := readOne(t, file).Record.Values[0].Text; got != want {
				t.Errorf("%s: %q reads back as %q", f.Name, text, got)
			}
		}
	}
	if _, found := format.Lookup("pdf"); found {
		t.Error("found a format that does not exist")
	}
}
