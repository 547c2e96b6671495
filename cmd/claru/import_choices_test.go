package main

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"claru/internal/testkit/reference"
)

const (
	crateList = "Title,Subject,Crate,Coverage\nTurf boats,Boats; Turf,S4,start=2011; end=2011\n"
	photo     = "\xFF\xD8\xFF\xE0\x00\x10JFIF\x00\x01\x01\x00\x00\x01\x00\x01\x00\x00"
)

func TestColumnsAndLists(t *testing.T) {
	list := map[string]string{"list.csv": crateList}
	runCases(t, []commandCase{
		{
			name: "as they are", files: list, line: "import list.csv", out: []string{"1\tlist.csv, record 1"},
			messages: []string{"the column “Crate” is not matched", "--map 'crate=dc:description'", "--split dc:subject would divide it"},
		},
		{
			name: "converted", files: list, line: "convert list.csv --to json --map crate=Identifier --split subject,dc:coverage",
			out: []string{`"text":"Boats"},{"term":"dc:subject","text":"Turf"},{"term":"dc:identifier","text":"S4"},{"term":"dc:coverage","text":"start=2011; end=2011"}`},
		},
		{
			name: "imported", files: list, before: []string{"import list.csv --map Crate=local:crate --map Coverage=ignored --split Subject"},
			line: "export --to json", out: []string{`"text":"Turf"},{"term":"local:crate","text":"S4"}]`},
		},
		{name: "checked", files: list, line: "check list.csv --map Crate=rights", status: exitProblems, out: []string{"(dc:creator)"}},
		{name: "a mistyped heading", files: list, line: "import list.csv --map Shlef=dc:source", status: exitFailure, messages: []string{"no spreadsheet here has a column “shlef”"}},
		{name: "a mistyped term", files: list, line: "check list.csv --map Crate=dc:sourse", status: exitFailure, messages: []string{"“dc:sourse” is not a field"}},
		{name: "a mistyped field", files: list, line: "convert list.csv --to json --split subjct", status: exitFailure, messages: []string{"“subjct” is not a field"}},
	})
}

func TestImportChoices(t *testing.T) {
	const marked = `{"values":[{"term":"dc:title","text":"A"}],"published":true,"files":[{"name":"lost.jpg","sha256":"ab"}]}`
	box := map[string]string{"box/boats.xml": contentOf(t, "testdata/boats.xml"), "box/boats_1.jpg": photo, "box/other.jpg": photo}
	runCases(t, []commandCase{
		{name: "twice", before: []string{"import letters.json"}, line: "import letters.json --profile dri-simple", messages: []string{"2 records have been imported before", "Imported 0 records"}},
		{name: "twice, as asked", before: []string{"import letters.json"}, line: "import letters.json --duplicates", out: []string{"4\tletters.json, record 2"}},
		{
			name: "again, with its files", files: box, before: []string{"import box/boats.xml"}, line: "import box --dry-run",
			out: []string{"box/boats.xml, record 1"}, messages: []string{"imported before without files, so this is a second copy"},
		},
		{name: "named twice", line: "import boats.xml ./boats.xml", out: []string{"1\t"}, messages: []string{"Imported 1 record.", "/jobs/1"}},
		{
			name: "numbered without a pattern", line: "import - --collection Quays --defaults --number", in: titleOnly,
			out: []string{"1\t"}, messages: []string{"1 record stays without an identifier"},
		},
		{
			name: "what is ready is published", before: []string{"import boats.xml no-rights.xml --publish --collection Quays"},
			line: "export --to json", out: []string{`"collection":"Quays","published":true,"version"`, `"collection":"Quays","version"`},
		},
		{
			name: "a mark and a file that are dropped", line: "import -", in: marked, out: []string{"1\t"},
			messages: []string{"1 record is marked as published in the file, but is not published here", "“lost.jpg” did not come with the records"},
		},
		{name: "files are reported", files: box, line: "import box", out: []string{"1\t"}, messages: []string{"1 file is matched", "box/other.jpg holds no records and belongs to none"}},
		{name: "and attached", files: box, before: []string{"import box", "verify"}, line: "export --to json", out: []string{`"name":"boats_1.jpg"`, `"size":20,"mediaType":"image/jpeg"`}},
		{name: "a zip on standard input", line: "import -", in: zipOf(t, "a.json", titleOnly), out: []string{"1\tstandard input/a.json"}},
	})
}

func TestImportOfAnEditedExport(t *testing.T) {
	enterWorkspace(t)
	succeed(t, "import letters.json")
	exported := succeed(t, "export --to json")
	commandCase{line: "import -", in: exported, messages: []string{"2 records are this catalogue’s own, and need no change."}}.check(t)

	edited := strings.Replace(exported, "Postcard from Galway", "Postcard from Sligo", 1)
	change := "changes Title of record 2 from “Postcard from Galway” to “Postcard from Sligo”"
	commandCase{line: "import - --dry-run", in: edited, out: []string{"record 2\tPostcard from Sligo"}, messages: []string{change}}.check(t)
	commandCase{line: "import -", in: edited, out: []string{"2\t"}, messages: []string{change, "Changed 1 record."}}.check(t)

	other := strings.Replace(exported, "Postcard from Galway", "Postcard from Cork", 1)
	commandCase{line: "import -", in: other, out: []string{"2\t"}, messages: []string{"Changed 1 record."}}.check(t)
	commandCase{line: "import -", in: edited, status: exitProblems, messages: []string{"Record 2 was left alone: its Title"}}.check(t)
}

func TestEverySampleImportsWithItsCount(t *testing.T) {
	origins, err := os.ReadFile(reference.Path(t, "samples/ORIGIN.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	_, rows, _ := strings.Cut(string(origins), "\n")
	enterWorkspace(t)
	for row := range strings.Lines(rows) {
		columns := strings.Split(row, "\t")
		var records, deleted int
		if n, _ := fmt.Sscanf(columns[1], "%d (%d deleted)", &records, &deleted); n == 0 {
			t.Fatalf("no count in %q", row)
		}
		for _, want := range []int{records - deleted, 0} {
			got := invoke(t.Context(), nil, "import", reference.Path(t, "samples/"+columns[0]))
			if added := strings.Count(got.out, "\n"); got.status != exitSuccess || added != want {
				t.Errorf("%s: exit %d with %d records, want %d\n%.500s", columns[0], got.status, added, want, got.messages)
			}
			if deleted > 0 {
				wantPassages(t, got.messages, fmt.Sprint(deleted, " record"), "listed as deleted")
			}
		}
	}
	succeed(t, "verify")
}
