package sheet_test

import (
	"bytes"
	"errors"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/sheet"
	"claru/internal/table"
	"claru/internal/testkit/need"
	"claru/internal/testkit/reference"
)

var writers = map[string]func(table.Sheet, io.Writer) error{"csv": table.Sheet.WriteCSV, "xlsx": table.Sheet.WriteWorkbook}

func write(t rapid.TB, kind string, rows ...sheet.Row) string {
	t.Helper()
	layout := sheet.NewLayout(profile.BuiltIn(), "en")
	for _, row := range rows {
		layout.Add(row)
	}
	laidOut, err := layout.Table(func(yield func(sheet.Row, error) bool) {
		for _, row := range rows {
			if !yield(row, nil) {
				return
			}
		}
	})
	var file strings.Builder
	if err != nil || writers[kind](laidOut, &file) != nil {
		t.Fatalf("%s was not written: %v", kind, err)
	}
	return file.String()
}

func expectRoundTrip(t rapid.TB, kind string, rows ...sheet.Row) {
	t.Helper()
	entries, err := readAll(write(t, kind, rows...))
	var got []sheet.Row
	for _, entry := range entries {
		got = append(got, sheet.Row{Record: entry.Record, Origin: entry.Origin})
		if len(entry.Notes) > 0 {
			t.Errorf("%s: %v", kind, entry.Notes)
		}
	}
	if diff := cmp.Diff(rows, got, cmpopts.EquateEmpty()); err != nil || diff != "" {
		t.Fatalf("%s: %v\n%.2000s", kind, err, diff)
	}
}

var awkward = []string{
	"=1+1", "+353", "-5", "@a", "'", "'=", "007", "1916-04-24", "1.50", "1E5", "TRUE", "March 1916", "12345678901234567890",
	"\n", "\n\n", "\t", " ", ";", "a;b\nc;d\n", ",", `"`, "||", "A|B; C", "…", "_x000D_", "_x0041_", "_x005F_", "{", "}", `\`, "&amp;", "<t>", "🎻", "\uFEFF",
}

func anyText() *rapid.Generator[string] {
	pieces := rapid.SliceOfN(rapid.OneOf(rapid.SampledFrom(awkward), rapid.StringN(0, 4, -1)), 0, 3)
	return rapid.Map(pieces, func(pieces []string) string {
		text, _ := dc.Clean(strings.Join(pieces, ""))
		return text
	})
}

func anyRow(t *rapid.T) sheet.Row {
	terms := rapid.OneOf(
		rapid.SampledFrom([]dc.Term{dc.Title, "dcterms:title", dc.Contributor, "marcrel:pht", dc.Subject, "ws:formatCreation", "bare"}),
		rapid.Map(anyText(), func(name string) dc.Term { return dc.Term("role:" + name) }),
	)
	seldom := rapid.OneOf(rapid.Just(""), rapid.Just(""), anyText())
	values := rapid.Custom(func(t *rapid.T) dc.Value {
		v, _ := dc.Value{
			Term: terms.Draw(t, "term"), Text: anyText().Draw(t, "text"), Lang: seldom.Draw(t, "lang"), Scheme: seldom.Draw(t, "scheme"),
			URI: seldom.Draw(t, "uri"), Private: rapid.Bool().Draw(t, "private"), Was: dc.Term(seldom.Draw(t, "was")),
		}.Clean()
		return v
	})
	number := rapid.Int64Min(1).Draw(t, "number")
	return sheet.Row{
		Record: dc.Record{
			Number: number, Profile: rapid.SampledFrom(profile.BuiltIn()).Draw(t, "profile").ID, Collection: seldom.Draw(t, "collection"),
			Values:      slices.DeleteFunc(rapid.SliceOfN(values, 0, 8).Draw(t, "values"), dc.Value.Blank),
			Unavailable: rapid.SliceOfN(terms, 0, 2).Draw(t, "ticks"),
		},
		Origin: sheet.Origin{Number: number, Revision: rapid.Int64Min(1).Draw(t, "revision"), Created: time.Unix(0, rapid.Int64().Draw(t, "created"))},
	}
}

func TestRoundTripsLoseNothing(t *testing.T) {
	t.Parallel()
	for kind := range writers {
		t.Run(kind, rapid.MakeCheck(func(t *rapid.T) {
			expectRoundTrip(t, kind, rapid.SliceOfN(rapid.Custom(anyRow), 1, 4).Draw(t, "rows")...)
		}))
	}
}

func rowOf(term dc.Term, texts ...string) (row sheet.Row) {
	for _, text := range texts {
		row.Record.Values = append(row.Record.Values, dc.Value{Term: term, Text: text})
	}
	return row
}

func TestTheLargestRecordsComeBack(t *testing.T) {
	need.FullRun(t, "writes the largest records")
	t.Parallel()
	var long []string
	for _, unit := range []string{"x", "🎻", "é ", "…", "=\n", "'=", "_x0041_"} {
		long = append(long, strings.Repeat(unit, (dc.MaxValueLength-1)/len([]rune(unit)))+".")
	}
	many := rowOf(dc.Subject, slices.Repeat([]string{"Boats"}, dc.MaxValues)...)
	many.Record.Values[0].Term = dc.Rights
	for kind := range writers {
		expectRoundTrip(t, kind, rowOf(dc.Description, slices.Repeat(long, 3)...), many)
	}
}

func TestNoCellIsRunOrConverted(t *testing.T) {
	t.Parallel()
	row := rowOf(dc.Title, "=1+1", "-5", "@a", "+1", "007", "1916-04-24", "1916", "1916-1922")
	if file := write(t, "csv", row); !strings.HasPrefix(file, "\uFEFFClárú record,Title {dc:title},Title 2 {dc:title},") ||
		!strings.Contains(file, "\r\n,'=1+1,'-5,'@a,'+1,'007,'1916-04-24,1916,1916-1922,") {
		t.Errorf("got %q", file)
	}
	book, err := excelize.OpenReader(strings.NewReader(write(t, "xlsx", row)))
	if err != nil {
		t.Fatal(err)
	}
	formula, _ := book.GetCellFormula("Clárú", "B2")
	if text, _ := book.GetCellValue("Clárú", "B2"); formula != "" || text != "=1+1" {
		t.Errorf("got formula %q and text %q", formula, text)
	}
}

func TestAPartNeverMovesToAnotherValue(t *testing.T) {
	t.Parallel()
	entries, err := readAll("Title {dc:title},Title 2 {dc:title} language,Place {dcterms:spatial},Place {dcterms:spatial} language\nT,ga,,en")
	if got, want := brief(entries), "dc:title=T\nsheet.unknown@2\nsheet.no-value@2"; err != nil || got != want {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestEveryBlankWorkbookImportsOnceFilledIn(t *testing.T) {
	t.Parallel()
	for _, p := range profile.BuiltIn() {
		var file bytes.Buffer
		blank := sheet.Blank(msg.English(), p)
		if err := blank.WriteWorkbook(&file); err != nil {
			t.Fatal(err)
		}
		book, _ := excelize.OpenReader(&file)
		cells := slices.Repeat([]string{"007"}, len(blank.Columns)-2)
		_ = book.SetSheetRow("Clárú", "A2", &cells)
		if hints, _ := book.GetDataValidations("Clárú"); len(hints) != len(blank.Columns) || book.SheetCount != 2 {
			t.Errorf("%s lacks help", p.ID)
		}
		filled, _ := book.WriteToBuffer()
		entries, err := readAll(filled.String())
		if err != nil || len(entries[0].Notes) > 0 || entries[0].Record.Profile != p.ID || len(entries[0].Files) != 1 {
			t.Fatalf("%s: %v %+v", p.ID, err, entries)
		}
		for _, field := range p.Fields {
			if got := p.ByField(entries[0].Record)[field]; !field.ReadOnly() && (len(got) != 1 || got[0].Text != "007") {
				t.Errorf("%s: %s has %v", p.ID, field.ID, got)
			}
		}
	}
}

func TestTheCollectionBuilderSample(t *testing.T) {
	t.Parallel()
	file, _ := os.ReadFile(reference.Path(t, "samples/collectionbuilder/boxing.csv"))
	entries, err := readAll(string(file))
	if err != nil || len(entries) != 52 {
		t.Fatalf("%d records, %v", len(entries), err)
	}
	first := brief(entries[:1])
	if !strings.Contains(first, "dc:date=1950") || !strings.Contains(first, "Point=north=46.727485") || strings.Contains(first, "2014-04-01") {
		t.Error(first)
	}
}

func FuzzRead(f *testing.F) {
	f.Add("A title\n\nTitle;dc.date.issued[en];lat;long\n\"a;b\";1916||1917;1;2;more\n")
	f.Add(write(f, "csv", sheet.Row{Record: dc.Record{Number: 3, Values: []dc.Value{{Term: dc.Rights, Text: "=a", Lang: "ga"}, {Term: dc.Title, URI: "u"}}}}))
	for _, export := range exports {
		f.Add(export.file)
	}
	f.Fuzz(func(t *testing.T, file string) {
		entries, err := readAll(file)
		if _, worded := errors.AsType[msg.Message](err); err != nil && !worded {
			t.Fatalf("unworded error: %v", err)
		}
		for _, entry := range entries {
			if len(entry.Record.Values) > 0 {
				expectRoundTrip(t, "csv", sheet.Row{Record: entry.Record, Origin: entry.Origin})
			}
		}
	})
}
