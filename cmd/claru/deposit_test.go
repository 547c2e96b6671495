package main

import (
	"strings"
	"testing"

	"claru/internal/catalog"
)

func TestDepositingFromATerminal(t *testing.T) {
	enterWorkspace(t)
	putFile(t, "quay.txt", "A scan")
	putFile(t, "quays.csv", "Title,Creator,Date,Description,Type,Rights,Filename\nQuay,Lee,1935,Boats,Text,Public domain,quay.txt\nPier,,,,,,\n")
	succeed(t, "import quays.csv quay.txt --collection Quays")
	expectStatus := func(want string) {
		t.Helper()
		if got := succeed(t, "deposit status --collection quays"); got != want {
			t.Errorf("the status is %q, want %q", got, want)
		}
	}
	commandCase{line: "deposit status --collection Piers", status: exitFailure, messages: []string{"no collection called “Piers”"}}.check(t)
	commandCase{line: "deposit make --collection Quays --out absent/a.zip", status: exitFailure, messages: []string{"absent/a.zip"}}.check(t)
	expectStatus("1\tnew\n2\theld\n")
	commandCase{
		line: "deposit make --collection Quays --out a.zip", changes: []string{"a.zip"},
		messages: []string{"Held back: 1", "1 new, 0 corrected", "no collection record for “Quays”"},
	}.check(t)
	expectStatus("1\tsent\n2\theld\n")
	commandCase{line: "deposit make --collection Quays --out b.zip", status: exitFailure, messages: []string{"nothing new or changed"}}.check(t)

	succeed(t, "backup all.zip")
	succeed(t, "restore all.zip --data data/other")
	restored, err := catalog.Open(t.Context(), "data/other")
	if err != nil {
		t.Fatal(err)
	}
	defer restored.Close()
	made, err := restored.Deposits.ByID(t.Context(), 1)
	if err != nil {
		t.Fatal(err)
	}
	var again strings.Builder
	if err := restored.Deposits.Write(t.Context(), &again, made); err != nil || again.String() != contentOf(t, "a.zip") {
		t.Errorf("the restored deposit differs from the file that was written: %v", err)
	}
	wantPassages(t, again.String(), "data/record000001.txt", "A scan")
}
