package main

import (
	"archive/zip"
	"strings"
	"testing"

	"claru/internal/testkit/reference"
)

const titleOnly = `{"values":[{"term":"dc:title","text":"Untitled"}]}` + "\n"

// brokenAtEnd has its fault on its third and last line.
const brokenAtEnd = titleOnly + titleOnly + `{"values":[}`

func zipOf(t *testing.T, namesAndContents ...string) string {
	t.Helper()
	var packed strings.Builder
	w := zip.NewWriter(&packed)
	for i := 0; i < len(namesAndContents); i += 2 {
		entry, err := w.Create(namesAndContents[i])
		if err == nil {
			_, err = entry.Write([]byte(namesAndContents[i+1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func TestCheck(t *testing.T) {
	boats := contentOf(t, "testdata/boats.xml")
	vague := map[string]string{"vague.xml": strings.Replace(boats, "1935-06", "some summer", 1)}
	runCases(t, []commandCase{
		{
			name: "a ready record", line: "check boats.xml --strict",
			out: []string{"boats.xml, record 1: would-help: ", "These are recommended", "1 record checked: 1 ready, 0 not ready."},
		},
		{
			name: "missing fields", line: "check no-rights.xml no-creator.xml letters.json", status: exitProblems,
			out: []string{"no-rights.xml, record 1: needed: Rights (dc:rights): ", "(dc:creator)", "[missing]", "4 records checked: 2 ready, 2 not ready."},
		},
		{name: "a doubt passes", files: vague, line: "check vague.xml", out: []string{": check: ", "[date-unread]"}},
		{name: "but not strictly", files: vague, line: "check --strict vague.xml", status: exitProblems, out: []string{"[date-unread]"}},
		{name: "standard input", line: "check -", in: titleOnly, status: exitProblems, out: []string{"standard input, record 1: needed"}},
		{
			name: "files after unreadable ones", files: map[string]string{"bad.json": brokenAtEnd},
			line: "check bad.json absent.xml boats.xml", status: exitFailure, out: []string{"boats.xml, record 1"},
			messages: []string{"bad.json, line 3: ", "absent.xml: it could not be opened", "2 files could not be read."},
		},
		{
			name: "a folder", files: map[string]string{"box/deep/a.XML": boats, "box/scan.tif": "II*", "box/._a.xml": "\x00"},
			line: "check box", out: []string{"box/deep/a.XML, record 1", "1 record checked"}, messages: []string{"scan.tif"},
		},
		{
			name: "a folder without records", files: map[string]string{"box/scan.tif": "II*"}, line: "check box",
			status: exitFailure, out: []string{"0 records checked"}, messages: []string{"box: it holds no file of records"},
		},
		{
			name: "a zip", files: map[string]string{"box.zip": zipOf(t, "box/a.xml", boats, "__MACOSX/a.xml", "\x00")},
			line: "check box.zip", out: []string{"box.zip/box/a.xml, record 1", "1 record checked"},
		},
		{
			name: "notes", line: "check -", in: strings.Replace(boats, "<dc:type>", "<dc:source/><dc:type>", 1),
			out: []string{"1 ready"}, messages: []string{"standard input, record 1: note: Line 10: an empty dc:source was left out."},
		},
		{
			name: "a file's unknown profile", line: "check -", in: `{"profile":"mine","values":[]}`,
			status: exitProblems, out: []string{"1 not ready"}, messages: []string{"“mine” is not known"},
		},
		{name: "an unknown profile", line: "check boats.xml --profile dri", status: exitFailure, messages: []string{"dri-qualified, dri-simple"}},
	})
}

func TestCheckNamesWhatDRIFindsMissing(t *testing.T) {
	for file, term := range map[string]string{"metadata_no_creator.xml": "dc:creator", "metadata_no_rights.xml": "dc:rights"} {
		got := invoke(t.Context(), nil, "check", reference.Path(t, "dri/fixtures/rejected/"+file))
		if got.status != exitProblems {
			t.Errorf("%s: exit %d\n%s", file, got.status, got.messages)
		}
		wantPassages(t, got.out, "("+term+")", "[missing]")
	}
}
