package main

import (
	"path/filepath"
	"strings"
	"testing"

	"claru/internal/testkit/reference"
)

func TestConvert(t *testing.T) {
	boats := contentOf(t, "testdata/boats.xml")
	runCases(t, []commandCase{
		{name: "one record to standard output", line: "convert boats.xml --to dri", out: []string{"<qualifieddc", "Báid mhóna"}},
		{name: "one record to a file", line: "convert boats.xml --to dri --out new.xml", changes: []string{"new.xml"}},
		{name: "one record to a folder", line: "convert boats.xml --to dri --out new", out: []string{"new/boats.xml"}, changes: []string{"new/boats.xml"}},
		{name: "another profile", line: "convert - --to json --profile dri-simple", in: boats, out: []string{`"profile":"dri-simple"`}},
		{name: "json takes any record", line: "convert no-rights.xml letters.json --to json", out: []string{"Turf boats", "Postcard"}},
		{name: "json to a folder", line: "convert letters.json --to json --out new/", changes: []string{"new/records.json"}},
		{name: "several need a folder", line: "convert letters.json --to dri", status: exitFailure, messages: []string{"Name a folder"}},
		{name: "and not a file", line: "convert letters.json --to dri --out all.xml", status: exitFailure, messages: []string{"Name a folder"}},
		{
			name: "names never collide", files: map[string]string{"box/LETTERS.xml": boats, "box/letters-2.xml": boats},
			line: "convert letters.json box --to dri --out new", out: []string{"new/letters.xml"}, messages: []string{"Wrote 4 records"},
			changes: []string{"new/letters.xml", "new/letters-2.xml", "new/LETTERS-3.xml", "new/letters-2-2.xml"},
		},
		{
			name: "one name in the way stops all", files: map[string]string{"new/letters-2.xml": "mine"},
			line: "convert letters.json --to dri --out new --force", status: exitFailure, messages: []string{"letters-2.xml exists already"},
		},
		{name: "overwriting when asked", line: "convert boats.xml --to json --out letters.json --overwrite", changes: []string{"letters.json"}},
		{name: "but never an input", line: "convert boats.xml --to dri --out . --overwrite", status: exitFailure, messages: []string{"never replaced"}},
		{
			name: "a refused record is left out", line: "convert no-rights.xml boats.xml --to dri --out new", status: exitProblems,
			out: []string{"new/boats.xml"}, messages: []string{"no-rights.xml, record 1: needed: Rights", "was left out"}, changes: []string{"new/boats.xml"},
		},
		{name: "and leaves no empty file", line: "convert no-rights.xml --to dri --out new.xml", status: exitProblems},
		{name: "unless forced", line: "convert no-rights.xml --to dri --force", out: []string{"</qualifieddc>"}, messages: []string{"[missing]"}},
		{
			name: "a fault on the last line", line: "convert boats.xml - --to json", in: brokenAtEnd,
			status: exitFailure, messages: []string{"standard input, line 3", "nothing was written"},
		},
		{name: "a place that is not there", line: "convert boats.xml --to dri --out no/new.xml", status: exitFailure, messages: []string{"no/new.xml could not be written"}},
		{
			name: "a value with no place", line: "convert - --to dri", in: strings.Replace(boats, "<dc:type>", "<shelf>B4</shelf><dc:type>", 1),
			out: []string{"</qualifieddc>"}, messages: []string{"note: dri has no place for shelf"},
		},
		{name: "an unknown format", line: "convert boats.xml --to pdf", status: exitFailure, messages: []string{"dri, dri-batch, dri-2015, western-states"}},
	})
}

func TestConvertedSamplesPassDRICheck(t *testing.T) {
	out := t.TempDir()
	got := invoke(t.Context(), nil, "convert", "--to", "dri", "--out", out,
		reference.Path(t, "dri/fixtures/accepted"), reference.Path(t, "samples/standards/dri-qualified.xml"),
		reference.Path(t, "samples/standards/dri-simple.xml"), "testdata/boats.xml", "testdata/letters.json")
	files, _ := filepath.Glob(filepath.Join(out, "*.xml"))
	if got.status != exitSuccess || len(files) != 13 {
		t.Fatalf("exit %d with %d files, want 13\n%s", got.status, len(files), got.messages)
	}
	if report, ok := reference.CheckDRI(t, false, files...); !ok {
		t.Error(report)
	}
}

func TestConvertedSamplesAreReadyWhenReadAgain(t *testing.T) {
	enterWorkspace(t)
	succeed(t, "convert boats.xml letters.json --to dri --out new")
	if report := succeed(t, "check --strict new"); !strings.Contains(report, "3 ready") {
		t.Error(report)
	}
}
