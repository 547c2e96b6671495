package table_test

import (
	"archive/zip"
	"fmt"
	"html"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"claru/internal/msg"
	"claru/internal/table"
)

// parts are the files of a workbook, by name.
type parts map[string]string

// oneSheet is a workbook whose style 1 has the given number format.
func oneSheet(sheet, code string) parts {
	return parts{
		"xl/workbook.xml":            `<workbook><sheets><sheet name="One" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="x/worksheet" Target="one.xml"/></Relationships>`,
		"xl/_rels/one.xml.rels":      `<Relationships><Relationship Id="l" Target="https://example.org/1"/></Relationships>`,
		"xl/sharedStrings.xml":       `<sst><si><r><t>Bá</t></r><r><t>id_x000A_x</t></r><rPh><t>no</t></rPh></si></sst>`,
		"xl/one.xml":                 "<worksheet>" + sheet + "</worksheet>",
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="` + html.EscapeString(code) +
			`"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>`,
	}
}

func (p parts) zipped() string {
	var file strings.Builder
	archive := zip.NewWriter(&file)
	for name, content := range p {
		w, _ := archive.CreateHeader(&zip.FileHeader{Name: name})
		_, _ = io.WriteString(w, content)
	}
	_ = archive.Close()
	return file.String()
}

// sheetData makes rows of text, with cells parted by bars. One that starts with < is XML.
func sheetData(rows ...string) string {
	var xml strings.Builder
	for _, row := range rows {
		xml.WriteString("<row>")
		for cell := range strings.SplitSeq(row, "|") {
			if !strings.HasPrefix(cell, "<") {
				cell = `<c t="inlineStr"><is><t>` + cell + "</t></is></c>"
			}
			xml.WriteString(cell)
		}
		xml.WriteString("</row>")
	}
	return "<sheetData>" + xml.String() + "</sheetData>"
}

func outline(options table.Options, file string) string {
	var lines []string
	for row, err := range options.Read("t", strings.NewReader(file), 300) {
		if err != nil {
			return err.Error()
		}
		line := strings.Join(row.Cells, "|")
		for _, note := range row.Notes {
			line += " !" + strings.TrimPrefix(note.ID, "table.")
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, " / ")
}

func formatted(value, code string) parts {
	return oneSheet(sheetData(`<c s="1"><v>`+value+`</v></c>`), code)
}

var shownNumbers = [][3]string{
	{"1985.1", "0.00", "1985.10"},
	{"42", `"MS "0000`, "MS 0042"},
	{"12345", `000\-000`, "012-345"},
	{"0.5", "0%", "50%"},
	{"198507", "0000/00", "1985/07"},
	{"0.07", "0.0%", "7.0%"},
	{"1234567", "#,##0", "1,234,567"},
	{"2000", `0,"k"`, "2k"},
	{"1.005", "0.00", "1.01 !rounded"},
	{"0.30000000000000004", "General", "0.3"},
	{"7", `"P/"General`, "P/7"},
	{"1234.5", `[$€-1809]#,##0.00`, "€1,234.50"},
	{"-5", `"£"0`, "-£5"},
	{"-5", `0_);[Red](0)`, "(5)"},
	{"0", `0;-0;"none"`, "none"},
	{"5", ";;;", "5"},
	{"0.5", "#.##", ".5"},
	{"5551234", `[<=9999999]###-####;(###) ###-####`, "555-1234"},
	{"2125551234", `[<=9999999]###-####;(###) ###-####`, "(212) 555-1234"},
	{"3.25", "# ?/?", "3 1/4"},
	{"3", "# ?/?", "3"},
	{"0.5", "# ?/8", "4/8"},
	{"1.5", "?/?", "3/2"},
	{"12300", "0.00E+00", "1.23E+04"},
	{"0.0123", "##0.0E+0", "12.3E-3"},
	{"9780306406157", "0.00E+00", "9.78E+12 !rounded"},
	{"5936", "mmmm", "April"},
	{"5936", "mm", "04"},
	{"5936", "mmm-yy", "1916-04"},
	{"5936", "yyyy", "1916"},
	{"5936", `"c. "yyyy`, "c. 1916"},
	{"5936", "d-mmm", "1 April"},
	{"5936", "m/d/yy", "1916-04-01"},
	{"5936", "dddd", "Saturday"},
	{"5936", `[$-F800]dddd\,\ mmmm\ dd\,\ yyyy`, "1916-04-01"},
	{"1", "d/m/yyyy", "1900-01-01"},
	{"-363", "d/m/yyyy", "1899-01-01"},
	{"0.5625", "h:mm AM/PM", "1:30 PM"},
	{"1.5", "[h]:mm:ss", "36:00:00"},
	{"0.003125", "mm:ss.0", "04:30.0"},
}

func TestNumbersReadAsTheyAreShown(t *testing.T) {
	for _, c := range shownNumbers {
		if got := outline(table.Options{}, formatted(c[0], c[1]).zipped()); got != c[2] {
			t.Errorf("%s as %s: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
	mac := formatted("4474", "d/m/yy")
	mac["xl/workbook.xml"] = strings.Replace(mac["xl/workbook.xml"], "<sheets>", `<workbookPr date1904="1"/><sheets>`, 1)
	if got := outline(table.Options{}, mac.zipped()); got != "1916-04-01" {
		t.Errorf("counting from 1904: got %q", got)
	}
}

const link = `<hyperlinks><hyperlink ref="A2" r:id="l"/></hyperlinks>`

var shownSheets = [][2]string{
	{sheetData("T|C", "a|Walsh", "b", "c", "d") + `<mergeCell ref="B2:B4"/>`, "T|C / a|Walsh / b|Walsh !merged / c|Walsh / d"},
	{sheetData("List", "T|S", "a", "") + `<mergeCell ref="A1:C1"/><mergeCell ref="B2:C2"/><mergeCell ref="A3:A4"/>`, "List / T|S|S / a"},
	{sheetData("a", "b") + `<mergeCell ref="A1:A2"/>`, "a / a !covered"},
	{sheetData(`a|<c t="e"><v>#N/A</v></c>`, `<c><f>1+1</f></c>`), "a !error-cell !no-result"},
	{sheetData(`<c><f>1+1</f><v>2</v></c>|<c t="s"><v>0</v></c>|<c t="b"><v>0</v></c>`), "2|Báid\nx|FALSE"},
	{strings.Replace(sheetData("a", "b"), "<row>", `<row hidden="1">`, 1), "a !hidden-row / b"},
	{`<cols><col min="2" max="2" hidden="true"/></cols>` + sheetData("a|b", "c|d"), "a|b !hidden-column / c|d"},
	{sheetData("T|U", "See") + link, "T|U / See (https://example.org/1) !link"},
	{sheetData("T|U", "example.org/1") + link, "T|U / example.org/1"},
	{sheetData("", "T|U") + link, "T|U !link-aside"},
	{sheetData(`<c t="str"><f>HYPERLINK("http://a.ie","See")</f><v>See</v></c>`), "See (http://a.ie) !link"},
	{sheetData(`<c t="s"><v>1</v></c>`), "t is damaged, or is not an Excel workbook. Save it as .xlsx or as CSV."},
}

func TestSheetsReadAsTheyAreShown(t *testing.T) {
	for _, c := range shownSheets {
		if got := outline(table.Options{}, oneSheet(c[0], "").zipped()); got != c[1] {
			t.Errorf("got %q, want %q", got, c[1])
		}
	}
}

func TestTheSheetWithRecordsIsChosen(t *testing.T) {
	book := parts{}
	var sheets, relations string
	for _, s := range [][3]string{
		{"Old", "hidden", sheetData("a|b|c", "d|e|f")},
		{"Read me", "visible", sheetData("Fill in", "one row each")},
		{"Codes", "visible", sheetData("x|y", "1|2")},
		{"Items", "visible", sheetData("Title|Date", "Quay|1916")},
	} {
		sheets += fmt.Sprintf(`<sheet name=%q state=%q r:id=%[1]q/>`, s[0], s[1])
		relations += fmt.Sprintf(`<Relationship Id=%q Type="x/worksheet" Target=%[1]q/>`, s[0])
		book["xl/"+s[0]] = "<worksheet>" + s[2] + "</worksheet>"
	}
	book["xl/workbook.xml"], book["xl/_rels/workbook.xml.rels"] = sheets, relations
	titled := func(rows []table.Row) int { return slices.Index(rows[0].Cells, "Title") + 1 }
	for want, options := range map[string]table.Options{
		"x|y !hidden-sheet !other-sheet !other-sheet / 1|2":                             {},
		"Title|Date !hidden-sheet !other-sheet !other-sheet / Quay|1916":                {Score: titled},
		"a|b|c !other-sheet !other-sheet !other-sheet / d|e|f":                          {Sheet: "old"},
		"t has no sheet “X”. These have something in them: Old, Read me, Codes, Items.": {Sheet: "X"},
	} {
		if got := outline(options, book.zipped()); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestPicturesAndStylesAreNotHeld(t *testing.T) {
	book := formatted("1985.1", "0.00")
	book["xl/media/image1.jpeg"] = strings.Repeat("p", 40<<20)
	book["xl/styles.xml"] = "<fonts>" + strings.Repeat(`<font name="`+strings.Repeat("f", 1000)+`"/>`, 40_000) + "</fonts>" + book["xl/styles.xml"]
	file := book.zipped()
	live := func() int64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	before, got := live(), ""
	for row, err := range table.Read("t", strings.NewReader(file), 100) {
		if err != nil {
			t.Fatal(err)
		}
		got = row.Cell(0)
		if held := live() - before; held > 5<<20 {
			t.Errorf("%d bytes are held", held)
		}
	}
	runtime.KeepAlive(file)
	if got != "1985.10" {
		t.Errorf("got %q", got)
	}
}

func TestLegacyEncodingsAreToldApartOrChosen(t *testing.T) {
	for _, text := range []string{"Ó Súilleabháin Seán", "Ó Briain", "Poblacht na hÉireann", "Báid mhóna", "Café", "O’Brien’s “Quay”"} {
		for _, charset := range []*charmap.Charmap{charmap.Macintosh, charmap.Windows1252} {
			file, _ := charset.NewEncoder().String("Title\n" + text)
			if got := outline(table.Options{}, file); got != "Title / "+text+" !legacy" {
				t.Errorf("%s: got %q", charset, got)
			}
		}
	}
	for _, c := range [][3]string{
		{"Mac Roman", "Se\x87n", "Seán"},
		{"ISO_8859-14", "A\xa2ainn", "Aḃainn"},
		{"cp850", "Se\xa0n", "Seán"},
		{"latin1", "\uFEFFSeán", "Seán"},
		{"UTF8", "Se\xe1n", "not UTF-8"},
		{"ogham", "a", "no encoding “ogham”"},
	} {
		if got := outline(table.Options{Encoding: c[0]}, c[1]); !strings.Contains(got, c[2]) || strings.Contains(got, "!") {
			t.Errorf("%s: got %q", c[0], got)
		}
	}
}

func TestAnOpenQuoteIsReportedWhereItOpens(t *testing.T) {
	got := outline(table.Options{}, "a,b\n\"c,d\n"+strings.Repeat("Quay at Galway,1916\n", 160_000))
	if !strings.Contains(got, "line 2: a cell starts with a quotation mark") {
		t.Errorf("got %.200q", got)
	}
}

func FuzzSheet(f *testing.F) {
	for _, c := range shownNumbers {
		f.Add("", c[0], c[1])
	}
	for _, c := range shownSheets {
		f.Add(c[0], "", "@")
	}
	f.Fuzz(func(t *testing.T, sheet, value, code string) {
		book := oneSheet(sheet, code)
		if sheet == "" {
			book = formatted(value, code)
		}
		_, err := read(book.zipped())
		if _, explained := msg.English().Explain(err); err != nil && !explained {
			t.Fatal(err)
		}
	})
}
