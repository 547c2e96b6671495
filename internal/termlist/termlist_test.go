package termlist_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"claru/internal/termlist"
)

type entries = []termlist.Entry

func TestListsAreReadAsTheyWereMeant(t *testing.T) {
	const uri = "http://example.org/1"
	for _, c := range []struct {
		name, file string
		want       entries
	}{
		{"a.txt", "Ó Conaola, Maidhc\r\n\r\n Boats; wooden \r\n7\" disc\r\nBoats; wooden", entries{{Text: "Ó Conaola, Maidhc"}, {Text: "Boats; wooden"}, {Text: `7" disc`}}},
		{"a.txt", "Boats, wooden\t" + uri + "\tNot ships\nTurf\t\tFuel", entries{{"Boats, wooden", uri, "Not ships"}, {"Turf", "", "Fuel"}}},
		{"a.txt", "Boats, wooden, " + uri + ", Not ships\nTurf | " + uri, entries{{"Boats, wooden", uri, "Not ships"}, {"Turf", uri, ""}}},
		{"a.TXT", "\xFF\xFEB\x00\xE1\x00d\x00,\x00 \x00a\x00", entries{{Text: "Bád, a"}}},
		{"a.txt", "\uFEFFBa\u0301d, a", entries{{Text: "Bád, a"}}},
		{"a.txt", "B\xE1d, a", entries{{Text: "Bád, a"}}},
		{"a.csv", "\"Boats, wooden\"," + uri + "\n'=Turf", entries{{"Boats, wooden", uri, ""}, {Text: "=Turf"}}},
		{"a.csv", "Notes;Shelf;TERM\nFuel;A1;Turf", entries{{"Turf", "", "Fuel"}}},
	} {
		got := termlist.ReadFile(c.name, strings.NewReader(c.file))
		if diff := cmp.Diff(c.want, got.Entries); diff != "" || got.Faults != nil {
			t.Errorf("%q: %v\n%s", c.file, got.Faults, diff)
		}
	}
}

func TestAWebAddressCutsNoTermShort(t *testing.T) {
	const uri = "https://x.ie/1"
	for line, want := range map[string]termlist.Entry{
		"See " + uri + " for more":             {},
		"Photographs from " + uri + " archive": {},
		"Friends of " + uri + " Society":       {},
		"Guide to " + uri:                      {},
		"Website " + uri + " (archived)":       {},
		"Website " + uri + ", 2004":            {},
		"Photographs, " + uri + " archive":     {},
		"Currachs " + uri:                      {"Currachs", uri, ""},
		"Currachs " + uri + " Boats of hide":   {"Currachs", uri, "Boats of hide"},
		"Currachs, " + uri + ", boats of hide": {"Currachs", uri, "boats of hide"},
		"Lean-to | " + uri + " | a shed":       {"Lean-to", uri, "a shed"},
		"Lean-to " + uri:                       {"Lean-to", uri, ""},
	} {
		note := "term-list.divided"
		if want.Text == "" {
			want.Text, note = line, "term-list.undivided"
		}
		got := termlist.ReadText("a", "Turf\r\n\r\n"+line)
		if !slices.Equal(got.Entries, entries{{Text: "Turf"}, want}) || len(got.Notes) != 1 || got.Notes[0].ID != note || got.Notes[0].Args.Line != 3 {
			t.Errorf("%q is read as %q, with %v", line, got.Entries, got.Notes)
		}
		for _, marked := range []string{`"` + line + `"`, line + "\t"} {
			got := termlist.ReadText("a", "Turf\r\rNets\n"+marked)
			if !slices.Equal(got.Entries, entries{{Text: "Turf"}, {Text: "Nets"}, {Text: line}}) || got.Notes != nil {
				t.Errorf("%q is read as %q, with %v", marked, got.Entries, got.Notes)
			}
		}
	}
}

func TestFaultsNameTheirLine(t *testing.T) {
	for _, c := range []struct{ name, file, want string }{
		{"a.txt", "Boats\n\nTurf\tjavascript:alert(1)", "Line 3 has “javascript:alert(1)” where a URI"},
		{"a.csv", "Term\nHyde, Douglas", "Line 2 has a column too many, with “Douglas”"},
		{"a.csv", "Hyde, Douglas", "Line 1 has “Douglas” where a URI"},
		{"a.txt", "Boats\n\thttp://example.org/1", "Line 2 has no term"},
		{"a.txt", "Boats\n" + strings.Repeat("é", 1001), "Line 2, “é"},
		{"a.txt", "Boats\n\"Turf\nNets", "line 2"},
		{"a.txt", " \n", "no terms"},
		{"a.csv", strings.Repeat("a", 16<<20+1), "16 MB"},
	} {
		if faults := termlist.ReadFile(c.name, strings.NewReader(c.file)).Faults; len(faults) != 1 || !strings.Contains(faults[0].Error(), c.want) {
			t.Errorf("%.40q: %v, want %q", c.file, faults, c.want)
		}
	}
}

func TestSuggestionsIgnoreCaseAndAccents(t *testing.T) {
	list := termlist.New(entries{{Text: "Turf boats"}, {Text: "Boats, wooden"}, {Text: "Lifeboats"}, {Text: "Boats"}, {Text: "Báid mhóna"}})
	for typed, want := range map[string][]string{
		"BOATS":    {"Boats", "Boats, wooden", "Turf boats"},
		"mhona ba": {"Báid mhóna"},
		"":         {"Turf boats", "Boats, wooden", "Lifeboats"},
		"nets":     nil,
	} {
		var got []string
		for _, entry := range list.Suggest(typed, 3) {
			got = append(got, entry.Text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q suggests %q, want %q", typed, got, want)
		}
	}
}

func TestListsReadBackAsWritten(t *testing.T) {
	words := rapid.SampledFrom([]string{
		"Term", "Note", "Boats, wooden", "a; b; c", `"Titanic"`, `7" disc`, "=1+1", "'=a", "Bád", "sep=;", "-",
		"See http://example.org for more", "Boats http://example.org/1", `"A", https://x.ie, "B"`, "http://example.org",
	})
	entry := rapid.Custom(func(t *rapid.T) termlist.Entry {
		return termlist.Entry{
			Text: words.Draw(t, "text"),
			URI:  rapid.SampledFrom([]string{"", "http://example.org/a,b;c", "urn:x:1"}).Draw(t, "uri"),
			Note: rapid.OneOf(rapid.Just(""), words).Draw(t, "note"),
		}
	})
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.SliceOfNDistinct(entry, 1, 6, rapid.ID).Draw(t, "entries")
		var file bytes.Buffer
		if err := termlist.New(want).WriteCSV(&file); err != nil {
			t.Fatal(err)
		}
		for _, got := range []termlist.Reading{termlist.ReadFile("a.csv", &file), termlist.ReadText("a", termlist.New(want).Text())} {
			if !slices.Equal(got.Entries, want) || got.Faults != nil {
				t.Fatalf("read back as %q, with %v", got.Entries, got.Faults)
			}
		}
	})
}

func FuzzReadFile(f *testing.F) {
	f.Add("Term\tURI\n\"a, b\"\thttp://example.org/1\nc http://example.org/2 d")
	f.Fuzz(func(t *testing.T, file string) {
		for _, name := range []string{"a.txt", "a.csv"} {
			got := termlist.ReadFile(name, strings.NewReader(file))
			blank := slices.ContainsFunc(got.Entries, func(e termlist.Entry) bool { return e.Text == "" })
			if blank || len(got.Entries)+len(got.Faults) == 0 || len(got.Faults) > 0 && got.Faults[0].ID == "" {
				t.Errorf("%s gives %+v", name, got)
			}
		}
	})
}

func BenchmarkSuggest(b *testing.B) {
	many := make(entries, 50_000)
	for i := range many {
		many[i].Text = fmt.Sprintf("Báid mhóna, number %d", i)
	}
	list := termlist.New(many)
	for b.Loop() {
		list.Suggest("mhona 49999", 10)
	}
}
