package main

import (
	"archive/zip"
	"slices"
	"testing"

	"claru/internal/format"
)

func TestEveryFormatFromTheCommandLine(t *testing.T) {
	enterWorkspace(t)
	succeed(t, "import letters.json")
	for _, command := range []string{"export", "convert letters.json"} {
		for _, f := range format.All() {
			before := len(workspaceFiles(t))
			succeed(t, command+" --force --to "+f.Name+" --out "+command[:6]+"-"+f.Name+"/")
			want := 2
			if f.ManyRecords {
				want = 1
			}
			if got := len(workspaceFiles(t)) - before; got != want {
				t.Errorf("%s to %s wrote %d files, want %d", command, f.Name, got, want)
			}
		}
	}
}

func TestRecordsFromFilesGetNamesOfTheirOwnInAZip(t *testing.T) {
	enterWorkspace(t)
	for name, want := range map[string][]string{
		"dri":       {"left-out.txt", "record-2.xml", "record-3.xml"},
		"dri-batch": {"left-out.txt", "metadata/record000002.xml", "metadata/record000003.xml"},
	} {
		got := invoke(t.Context(), nil, "convert", "no-rights.xml", "letters.json", "--to", name, "--out", name+".zip")
		archive, err := zip.OpenReader(name + ".zip")
		if err != nil || got.status != exitProblems {
			t.Fatalf("exit %d, %v: %s", got.status, err, got.messages)
		}
		var names []string
		for _, file := range archive.File {
			names = append(names, file.Name)
		}
		_ = archive.Close()
		slices.Sort(names)
		if !slices.Equal(names, want) {
			t.Errorf("%s holds %q", name, names)
		}
	}
}

func TestABatchNamesAClosedRecord(t *testing.T) {
	runCases(t, []commandCase{{
		name: "closed", line: "convert in.json --to dri-batch --force --out new.zip",
		files:    map[string]string{"in.json": `{"values":[{"term":"dcterms:accessRights","text":"Closed until 2040"}]}`},
		messages: []string{"in.json", "closed or under embargo"}, changes: []string{"new.zip"},
	}})
}

func TestExportOfACollection(t *testing.T) {
	files := map[string]string{"in.json": `{"collection":"Harbours","values":[{"term":"dc:title","text":"Quay"}]}`}
	filled := []string{"import letters.json in.json"}
	runCases(t, []commandCase{
		{
			name: "only its records", files: files, before: filled, line: "export --collection harbours --to csv --out new.csv",
			messages: []string{"Wrote 1 record "}, changes: []string{"new.csv"},
		},
		{
			name: "a mistyped name", files: files, before: filled, line: "export --collection Harbors --to csv --out new.csv",
			status: exitFailure, messages: []string{"collection called “Harbors”"},
		},
		{name: "no batch of nothing", line: "convert no-rights.xml --to dri-batch", status: exitProblems, messages: []string{"left out"}},
	})
}
