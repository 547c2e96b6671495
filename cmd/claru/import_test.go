package main

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"claru/internal/catalog"
	"claru/store"
)

func TestImport(t *testing.T) {
	runCases(t, []commandCase{
		{
			name: "prints the numbers", line: "import letters.json no-rights.xml",
			out:      []string{"1\tletters.json, record 1\n2\tletters.json, record 2\n3\tno-rights.xml, record 1\n"},
			messages: []string{"Imported 3 records.", "1 record is not ready"},
		},
		{
			name: "never keeps a file's number", before: []string{"import boats.xml"},
			line: "import -", in: `{"number":1,"values":[]}`, out: []string{"2\tstandard input"},
		},
		{
			name: "takes a folder in counting order", files: map[string]string{"box/r-10.json": titleOnly, "box/r-2.json": titleOnly},
			line: "import box", out: []string{"1\tbox/r-2.json", "2\tbox/r-10.json"},
		},
	})
}

func TestCommandsThatCreateNoCatalogue(t *testing.T) {
	none := []string{"there is no catalogue in data"}
	for _, c := range []commandCase{
		{line: "import boats.xml -", in: brokenAtEnd, status: exitFailure, messages: []string{"line 3", "nothing was written"}},
		{line: "import --dry-run letters.json", out: []string{"record 2\tPostcard from Galway"}, messages: []string{"2 records would be"}},
		{line: "export --to json", status: exitFailure, messages: none},
		{line: "backup all.zip", status: exitFailure, messages: none},
		{line: "verify", status: exitFailure, messages: none},
		{line: "reindex", status: exitFailure, messages: none},
		{line: "restore boats.xml", status: exitFailure, messages: []string{"not a Clárú backup"}},
		{line: "restore absent.zip", status: exitFailure, messages: []string{"absent.zip: it could not be opened"}},
	} {
		t.Run(c.line, func(t *testing.T) {
			enterWorkspace(t)
			c.check(t)
			wantAbsent(t, "data")
		})
	}
}

// cancelOnWrite stands for someone who presses Ctrl+C at the first number.
type cancelOnWrite context.CancelFunc

func (cancel cancelOnWrite) Write(p []byte) (int, error) {
	cancel()
	return len(p), nil
}

func TestInterruptedImportSaysHowFarItGot(t *testing.T) {
	enterWorkspace(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var messages strings.Builder
	c := &console{ctx: ctx, in: strings.NewReader(strings.Repeat(titleOnly, 900)), out: cancelOnWrite(cancel), messages: &messages}
	status := run(c, []string{"import", "-"})

	stored := strings.Count(succeed(t, "export --to json"), "\n")
	if status != exitFailure || stored == 0 || stored == 900 {
		t.Errorf("exit %d with %d records stored", status, stored)
	}
	wantPassages(t, messages.String(), fmt.Sprintf("Imported %d of 900 records, up to and including standard input, record %[1]d.", stored))
}

func TestExport(t *testing.T) {
	filled := []string{"import letters.json no-rights.xml"}
	runCases(t, []commandCase{
		{name: "everything", before: filled, line: "export --to json", out: []string{`{"number":1,`, `{"number":3,`}},
		{name: "one record, named twice", before: filled, line: "export 2 2 --to dri", out: []string{"Postcard from Galway"}},
		{
			name: "the ready records", before: filled, line: "export --to dri --out new", status: exitProblems, out: []string{"new/record-1.xml"},
			messages: []string{"record 3: needed: Rights"}, changes: []string{"new/record-1.xml", "new/record-2.xml"},
		},
		{name: "an unknown number", before: filled, line: "export 1 9 --to json", status: exitFailure, messages: []string{"there is no record 9"}},
		{name: "a padded number", before: filled, line: "export 010 --to json", status: exitFailure, messages: []string{"there is no record 10"}},
		{name: "not a number", line: "export boats --to json", status: exitFailure, messages: []string{"not a record number"}},
		{name: "onto the database", before: filled, line: "export --to json --out data/claru.db --overwrite", status: exitFailure, messages: []string{"never replaced"}},
	})
}

func TestExportOfBinnedRecord(t *testing.T) {
	enterWorkspace(t)
	succeed(t, "import boats.xml")
	revise(t, 1, store.Binned)
	commandCase{line: "export 1 --to json", status: exitFailure, messages: []string{"record 1 is in the bin"}}.check(t)
	commandCase{line: "export --to json"}.check(t)
}

func openWorkspaceCatalog(t *testing.T) *catalog.Catalog {
	t.Helper()
	opened, err := catalog.Open(t.Context(), "data")
	if err != nil {
		t.Fatal(err)
	}
	return opened
}

// revise gives a record another revision, with its first value changed.
func revise(t *testing.T, number int64, action store.Action) {
	t.Helper()
	opened := openWorkspaceCatalog(t)
	defer opened.Close()
	saved, err := opened.Store.Record(t.Context(), number)
	if err != nil {
		t.Fatal(err)
	}
	saved.Record.Values[0].Text += " (revised)"
	change := store.Change{Record: saved.Record, Summary: opened.Engine().Summarise(saved.Record), Base: saved.Revision, Action: action, Author: "Nóra"}
	if _, err := opened.Store.Save(t.Context(), change); err != nil {
		t.Fatal(err)
	}
}
