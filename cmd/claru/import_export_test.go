package main

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"claru/store"
)

const awkwardRecords = `{"values":[{"term":"dc:title","text":"=1+1","lang":"ga"},{"term":"dc:subject","text":"Boats, wooden"},` +
	`{"term":"dc:subject","text":"A|B; C"},{"term":"dc:description","text":"One.\nTwo."},{"term":"dc:source","text":"Shelf 4","private":true},` +
	`{"term":"marcrel:pht","text":"Zhou"},{"term":"dc:creator","text":"Abara"}],"unavailable":["dc:date"],"collection":"Quays"}
{"profile":"western-states","values":[{"term":"dc:title","text":"Nets"},{"term":"dc:subject","text":"Nets","scheme":"LCSH","uri":"http://example.org/nets"}]}
`

// exportedSheet fills the workspace's catalogue, and returns the rows of its export.
func exportedSheet(t *testing.T) [][]string {
	t.Helper()
	enterWorkspace(t)
	putFile(t, "box/awkward.json", awkwardRecords)
	putFile(t, "box/boats.xml", contentOf(t, "boats.xml"))
	putFile(t, "box/boats.jpg", photo)
	succeed(t, "import box --publish")
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(succeed(t, "export --to csv"), "\uFEFF"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func csvOf(t *testing.T, rows [][]string, oldAndNew ...string) string {
	t.Helper()
	var text strings.Builder
	if err := csv.NewWriter(&text).WriteAll(rows); err != nil {
		t.Fatal(err)
	}
	return strings.NewReplacer(oldAndNew...).Replace(text.String())
}

func TestOwnExportsChangeNothingHereAndLoseNothingElsewhere(t *testing.T) {
	exportedSheet(t)
	before := succeed(t, "export --to json")
	for _, format := range []string{"json", "csv", "xlsx"} {
		succeed(t, "export --to "+format+" --out all."+format)
		commandCase{line: "import --split subject all." + format, messages: []string{"3 records are this catalogue’s own"}}.check(t)

		// There the same numbers are other records'.
		succeed(t, "import letters.json --data data/"+format)
		commandCase{line: "import all." + format + " --data data/" + format, out: []string{"3\t", "5\t"}, messages: []string{"3 records have numbers"}}.check(t)
		for line := range strings.SplitSeq(succeed(t, "export 3 4 --to json --data data/"+format), "\n") {
			_, content, _ := strings.Cut(line, ",")
			wantPassages(t, before, content)
		}
	}
	if after := succeed(t, "export --to json"); after != before {
		t.Errorf("the catalogue was\n%s\nand is\n%s", before, after)
	}
}

func TestEditedSheetAppliesJustItsEdits(t *testing.T) {
	rows := exportedSheet(t)
	otherRecords := succeed(t, "export 2 3 --to json")
	for _, word := range []string{"dc:subject", "marcrel:pht", "private", "language", "collection"} {
		for at, heading := range slices.Backward(slices.Clone(rows[0])) {
			for i, row := range rows {
				if strings.Contains(heading, word) {
					rows[i] = slices.Delete(row, at, at+1)
				}
			}
		}
	}
	got := invoke(t.Context(), strings.NewReader(csvOf(t, rows, "One.\n", "One.\n\n", "Shelf 4", "Shelf 5")), "import", "-")
	if got.status != exitSuccess || strings.Count(got.messages, ": changes ") != 2 || got.out != "1\tstandard input, record 1\n" {
		t.Fatalf("exit %d\n%s%s", got.status, got.out, got.messages)
	}
	after := succeed(t, "export --to json")
	wantPassages(t, after, `"One.\n\nTwo."`, `"Shelf 5","private":true`, `"=1+1","lang":"ga"`, `"Boats, wooden"},{"term":"dc:subject","text":"A|B; C"`,
		`"Zhou"`, `"Quays"`, otherRecords)
}

func TestRecordsChangedSinceTheExportAreReported(t *testing.T) {
	rows := exportedSheet(t)
	revise(t, 1, store.Edited)
	revise(t, 2, store.Edited)
	revise(t, 3, store.Binned)
	rows = append(rows, slices.Clone(rows[1]))
	rows[3][slices.Index(rows[2], "Nets")] = "In the bin"
	rows[4][slices.Index(rows[1], "Abara")] = "Meyer"
	commandCase{
		line: "import -", in: csvOf(t, rows, "Two.", "Three.", "Nets", "Oars"), status: exitProblems, out: []string{"1\t"},
		messages: []string{
			"Record 1 has been changed here since the export, in other fields", "Record 2 was left alone: its Title",
			"Record 3 is in the bin", "Record 1 appears more than once", "Changed 1 record.",
		},
	}.check(t)
	wantPassages(t, succeed(t, "export --to json"), "=1+1 (revised)", "Three.", "Abara", "Nets (revised)", `"text":"Nets","scheme"`)
}

func TestOwnBatchComesBackWithItsFiles(t *testing.T) {
	exportedSheet(t)
	invoke(t.Context(), nil, "export", "--to", "dri-batch", "--out", "batch.zip")
	commandCase{line: "import batch.zip --data data/other", out: []string{"1\tbatch.zip/metadata/"}, messages: []string{"Imported 1 record.", "1 file is matched"}}.check(t)
}

func TestInterruptedImportCarriesOnAmongLikeRows(t *testing.T) {
	enterWorkspace(t)
	putFile(t, "start.json", strings.Repeat(titleOnly, 2))
	putFile(t, "whole.json", strings.Repeat(titleOnly, 5))
	succeed(t, "import start.json")
	revise(t, 1, store.Edited)
	revise(t, 2, store.Binned)
	commandCase{line: "import whole.json", out: []string{"6\t"}, messages: []string{"1 record has been imported before", "Imported 4 records."}}.check(t)
}

func TestOrdinaryFilesReachTheCatalogueAsMeant(t *testing.T) {
	book := excelize.NewFile()
	var workbook bytes.Buffer
	dated, err := book.NewStyle(&excelize.Style{NumFmt: 14})
	for _, failure := range []error{
		err, book.SetSheetCol("Sheet1", "A1", &[]string{"Title", "a", "b"}), book.SetCellStr("Sheet1", "B1", "Date"),
		book.SetSheetCol("Sheet1", "B2", &[]int{11476, 1931}), book.SetCellStyle("Sheet1", "B2", "B2", dated), book.Write(&workbook),
	} {
		if failure != nil {
			t.Fatal(failure)
		}
	}
	const elements = `xmlns:dc="http://purl.org/dc/elements/1.1/"`
	cases := map[string]struct {
		file string
		want []string
	}{
		"a date and a year in a workbook": {workbook.String(), []string{`"1931-06-02"`, `"text":"1931"`}},
		"a zipped workbook":               {zipOf(t, "list.xlsx", workbook.String()), []string{`"1931-06-02"`}},
		"spaces before quotes, and a cell too many": {
			"Title, Subject\n \"Boats, old\", \"Turf\",\n", []string{`"dc:title","text":"Boats, old"`, `"dc:subject","text":"Turf"`},
		},
		"Omeka's DOCTYPE": {
			`<!DOCTYPE rdf:RDF PUBLIC "-//DUBLIN CORE//DCMES DTD 2002/07/31//EN" "absent.dtd"><rdf:RDF ` + elements +
				` xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description><dc:title>Nets</dc:title></rdf:Description></rdf:RDF>`,
			[]string{`"Nets"`},
		},
		"a record cut from a harvest": {`<dump><r xsi:schemaLocation="a b" ` + elements + `><dc:title>Nets</dc:title></r></dump>`, []string{`"Nets"`}},
		"misspelt language tags": {
			`<dublin_core><dcvalue element="title" language="en_US">a</dcvalue><dcvalue element="type" language="*">b</dcvalue></dublin_core>`,
			[]string{`"a","lang":"en-US"}`, `"b"}`},
		},
		"control characters in JSON": {"{\"values\":[{\"term\":\"dc:title\",\"text\":\"Turf\x01boats\tat sea\x03\"}]}\n\x1a", []string{`"Turf boats\tat sea"`}},
	}
	for name, test := range cases {
		runCases(t, []commandCase{{name: name, files: map[string]string{"f": test.file}, before: []string{"import f"}, line: "export --to json", out: test.want}})
	}
}
