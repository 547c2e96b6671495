package table_test

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"claru/internal/msg"
	"claru/internal/table"
)

var anySource = cmpopts.IgnoreFields(table.Row{}, "Source")

func read(file string) (rows []table.Row, err error) {
	for row, err := range table.Read("t", strings.NewReader(file), 1) {
		if err != nil {
			return rows, err
		}
		rows = append(rows, row)
	}
	return rows, nil
}

func TestTextIsReadAsPeopleSaveIt(t *testing.T) {
	const plain = "title,note\n\nBáid,\"a, b; c\nd\"\n7\" disc,\"Mór\" agus beag\n"
	wide := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		text, _ := unicode.UTF16(order, mark).NewEncoder().String(plain)
		return text
	}
	want := []table.Row{
		{Line: 1, Number: 1, Cells: []string{"title", "note"}},
		{Line: 3, Number: 3, Cells: []string{"Báid", "a, b; c\nd"}},
		{Line: 5, Number: 4, Cells: []string{`7" disc`, `"Mór" agus beag`}},
	}
	for name, file := range map[string]string{
		"plain":           plain,
		"marked":          "\uFEFF" + plain,
		"Windows":         strings.ReplaceAll(plain, "\n", "\r\n"),
		"old Mac":         strings.ReplaceAll(plain, "\n", "\r"),
		"UTF-16":          wide(unicode.LittleEndian, unicode.UseBOM),
		"unmarked UTF-16": wide(unicode.BigEndian, unicode.IgnoreBOM),
		"semicolons":      "title; note;\n;;\nBáid; \"a, b; c\nd\" ;\n7\" disc;\"Mór\" agus beag",
		"tabs":            "title\tnote\n\nBáid\t\"a, b; c\nd\"\n7\" disc\t\"Mór\" agus beag\n",
	} {
		got, err := read(file)
		if diff := cmp.Diff(want, got, anySource); diff != "" || err != nil {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
}

func TestWindows1252IsFoundLateAndReported(t *testing.T) {
	rows, err := read("sep=;\n" + strings.Repeat("a,b;c\n", 40_000) + "B\xe1id;\x80\n")
	if err != nil {
		t.Fatal(err)
	}
	last := rows[len(rows)-1]
	if last.Cell(0) != "Báid" || last.Cell(1) != "€" || len(last.Notes) != 1 || last.Notes[0].Args.Line != 40_002 {
		t.Errorf("got %+v", last)
	}
}

func TestACellDeclaresNoEncoding(t *testing.T) {
	for _, label := range []string{"koi8-r", "none"} {
		rows, err := read("title,html\nB\xe1id,<meta charset=" + label + ">\n")
		if err != nil || rows[1].Cell(0) != "Báid" {
			t.Errorf("%s: got %v, %v", label, rows, err)
		}
	}
}

func TestOneStrayByteDoesNotMakeUTF8Windows1252(t *testing.T) {
	if rows, err := read("title\nA\xa0stray\nBáid mhóna\n"); err == nil || !strings.Contains(err.Error(), "line 2: the text is not UTF-8") {
		t.Errorf("got %v, %v", rows, err)
	}
}

func workbook(t testing.TB, fill func(*excelize.File) error) string {
	t.Helper()
	book := excelize.NewFile()
	var file bytes.Buffer
	if err := errors.Join(fill(book), book.Write(&file)); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestWorkbookCellsReadPlainly(t *testing.T) {
	day := time.Date(1916, 4, 3, 12, 30, 0, 0, time.UTC)
	custom := func(code string) excelize.Style { return excelize.Style{CustomNumFmt: &code} }
	for _, c := range []struct {
		value any
		style excelize.Style
		want  string
	}{
		{day, excelize.Style{NumFmt: 14}, "1916-04-03"},
		{day, excelize.Style{NumFmt: 17}, "1916-04"},
		{day, excelize.Style{NumFmt: 22}, "1916-04-03T12:30:00"},
		{day, custom(`[$-1809]dd/mm/yy;@`), "1916-04-03"},
		{9780306406157, excelize.Style{}, "9780306406157"},
		{9780306406157, excelize.Style{Font: &excelize.Font{Bold: true}}, "9780306406157"},
		{1234.567, custom(`#,##0.0 "days"`), "1,234.6 days"},
		{42, custom("00000"), "00042"},
		{true, excelize.Style{}, "TRUE"},
		{"ca 1935", excelize.Style{NumFmt: 14}, "ca 1935"},
	} {
		rows, err := read(workbook(t, func(book *excelize.File) error {
			style, err := book.NewStyle(&c.style)
			return errors.Join(err, book.SetCellValue("Sheet1", "B3", c.value), book.SetCellStyle("Sheet1", "B3", "B3", style))
		}))
		if diff := cmp.Diff([]table.Row{{Line: 3, Number: 3, Cells: []string{"", c.want}}}, rows, anySource, cmpopts.IgnoreFields(table.Row{}, "Notes")); diff != "" || err != nil {
			t.Errorf("%v: %v\n%s", c.value, err, diff)
		}
	}
}

func TestEmptySheetsArePassedOver(t *testing.T) {
	for filled, wantNotes := range map[string]int{"Sheet1": 0, "Sheet2": 0, "Sheet2 Sheet3": 1} {
		names := strings.Fields(filled)
		rows, err := read(workbook(t, func(book *excelize.File) error {
			_, second := book.NewSheet("Sheet2")
			_, third := book.NewSheet("Sheet3")
			err := errors.Join(second, third)
			for _, name := range names {
				err = errors.Join(err, book.SetCellValue(name, "A2", name))
			}
			return err
		}))
		if err != nil || len(rows) != 1 || rows[0].Cell(0) != names[0] || len(rows[0].Notes) != wantNotes {
			t.Errorf("%s: got %+v, %v", filled, rows, err)
		}
	}
}

func TestFaultsAreNamed(t *testing.T) {
	bomb := workbook(t, func(book *excelize.File) error {
		var err error
		for i := range 100 {
			err = errors.Join(err, book.SetCellValue("Sheet1", table.ColumnName(i)+"1", strings.Repeat("a", 20_000+i)))
		}
		return err
	})
	for file, want := range map[string]string{
		"a,b\n\"c,d\ne,f\n":          "line 2: a cell starts with a quotation mark",
		"a,b\n\"c,d\ne,\"f\"\n":      "line 2: a cell starts with a quotation mark",
		"\x89PNG\r\n\x1a\n\x00\x00":  "not text",
		"é,b\nc,\xe9\n":              "line 2",
		"PK\x03\x04 and no more":     "damaged",
		"\xD0\xCF\x11\xE0":           "old Excel file",
		strings.Repeat("a,", 20_000): "16,384 columns",
		strings.Repeat(",", 2<<20):   "more than 20 MB",
		bomb:                         "1 MB once unpacked",
	} {
		if _, err := read(file); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: got %v, want %q", file, err, want)
		}
	}
}

func TestWrittenCellsAreSafeAndComeBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		cell := rapid.StringMatching(`['=+@\-]{0,3}[a1é,;"\n\t]{0,6}z`).Draw(t, "cell")
		cell = strings.TrimSpace(cell)
		var file strings.Builder
		if err := table.WriteCSV(&file, [][]string{{"a", "b"}, {cell, "c"}}); err != nil {
			t.Fatal(err)
		}
		rows, err := read(file.String())
		if err != nil || strings.ContainsAny(rows[1].Cell(0)[:1], "=+-@") || table.UnescapeFormula(rows[1].Cell(0)) != cell {
			t.Fatalf("%q came back as %v, %v", cell, rows, err)
		}
	})
}

func FuzzRead(f *testing.F) {
	f.Add("a;b\r\n\"c\"\"\";\xe9\n")
	f.Add(workbook(f, func(book *excelize.File) error { return book.SetCellValue("Sheet1", "A1", "a") }))
	f.Fuzz(func(t *testing.T, file string) {
		_, err := read(file)
		if _, explained := msg.English().Explain(err); err != nil && !explained {
			t.Fatal(err)
		}
	})
}

func TestAWrittenFileIsReadWithItsOwnSeparator(t *testing.T) {
	for _, rows := range [][][]string{
		{{"Title", "a;b"}, {"c;d", `e;"`}},
		{{"Title", "a;b;c;d"}, {"Nets", "e;f;g"}},
		{{"Title", "a;b\nc;d;e;f"}, {"g;h;i;j", "k;\"l\nm;n"}},
		{{"a\tb\tc", "Title"}, {"d\te\tf\tg", "Nets"}},
	} {
		var file bytes.Buffer
		if err := table.WriteCSV(&file, rows); err != nil {
			t.Fatal(err)
		}
		var got [][]string
		for row, err := range table.Read("in.csv", &file, 1) {
			if err != nil {
				t.Fatal(err)
			}
			got = append(got, row.Cells)
		}
		if !slices.EqualFunc(got, rows, slices.Equal) {
			t.Errorf("got %q, want %q", got, rows)
		}
	}
}
