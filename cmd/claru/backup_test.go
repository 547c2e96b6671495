package main

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"claru/store"
)

func TestUpkeep(t *testing.T) {
	filled := []string{"import letters.json"}
	backedUp := []string{"import letters.json", "backup all.zip"}
	manifest := func(layout int) string { return fmt.Sprintf(`{"program":"claru","layout":%d}`, layout) }
	restoreFails := func(name, backup, message string) commandCase {
		return commandCase{
			name: name, before: filled, files: map[string]string{"bad.zip": backup},
			line: "restore bad.zip --force", status: exitFailure, messages: []string{message},
		}
	}
	runCases(t, []commandCase{
		{name: "backup over a file", before: filled, line: "backup boats.xml", status: exitFailure, messages: []string{"exists already"}},
		{name: "when asked", before: filled, line: "backup boats.xml --overwrite", changes: []string{"boats.xml"}},
		{name: "but not the database", before: filled, line: "backup data/claru.db --overwrite", status: exitFailure, messages: []string{"never replaced"}},
		{name: "restore over a catalogue", before: backedUp, line: "restore all.zip", status: exitFailure, messages: []string{"holds a catalogue already"}},
		restoreFails("some other zip", zipOf(t, "notes.txt", "hello"), "not a Clárú backup"),
		restoreFails("a later layout", zipOf(t, "manifest.json", manifest(99)), "newer version"),
		restoreFails("no database", zipOf(t, "manifest.json", manifest(1)), "is damaged"),
		restoreFails("an empty database", zipOf(t, "manifest.json", manifest(1), "claru.db", ""), "is damaged"),
		restoreFails("not a database", zipOf(t, "manifest.json", manifest(1), "claru.db", strings.Repeat("x", 5000)), "is damaged"),
		{name: "no backup on standard input", line: "restore -", in: "hello", status: exitFailure, messages: []string{"standard input is not a Clárú backup"}},
		{name: "verify", before: filled, line: "verify", out: []string{"No faults found."}},
		{name: "reindex", before: filled, line: "reindex", messages: []string{"Reindexed 2 records."}},
	})
}

func TestBackupAtRestRestoresIdentically(t *testing.T) {
	enterWorkspace(t)
	succeed(t, "import boats.xml letters.json")
	revise(t, 2, store.Edited)
	commandCase{line: "user add Nóra --role admin --password-stdin", in: "seven boats at anchor\n"}.check(t)
	records, accounts := succeed(t, "export --to json"), succeed(t, "user list")
	succeed(t, "backup all.zip")
	if info, _ := os.Stat("all.zip"); runtime.GOOS != "windows" && info.Mode().Perm() != 0o600 {
		t.Errorf("the backup has the permissions %v", info.Mode())
	}
	if err := os.RemoveAll("data"); err != nil {
		t.Fatal(err)
	}

	commandCase{line: "restore -", in: contentOf(t, "all.zip"), messages: []string{"Restored the backup"}}.check(t)
	if got := succeed(t, "export --to json"); got != records {
		t.Errorf("restored:\n%swant:\n%s", got, records)
	}
	if got := succeed(t, "user list"); got != accounts || !strings.Contains(got, "Nóra") {
		t.Errorf("restored:\n%swant:\n%s", got, accounts)
	}
	succeed(t, "verify")
	opened := openWorkspaceCatalog(t)
	defer opened.Close()
	if first, err := opened.Store.Revision(t.Context(), 2, 1); err != nil || first.Record.Values[0].Text != "Litir ó Árainn" {
		t.Errorf("the first revision is %+v, %v", first, err)
	}
}

func TestForcedRestoreLosesNothing(t *testing.T) {
	enterWorkspace(t)
	succeed(t, "import boats.xml")
	succeed(t, "backup all.zip")
	earlier := succeed(t, "export --to json")
	succeed(t, "import letters.json")
	later := succeed(t, "export --to json")

	server := openWorkspaceCatalog(t)
	commandCase{line: "restore all.zip --force", status: exitFailure, messages: []string{"is in use"}}.check(t)
	server.Close()
	commandCase{line: "restore all.zip --force", messages: []string{"is kept as"}}.check(t)
	if got := succeed(t, "export --to json"); got != earlier {
		t.Errorf("restored:\n%s", got)
	}
	commandCase{line: "import boats.xml --duplicates", out: []string{"4\tboats.xml"}}.check(t) // 2 and 3 stay used

	kept, _ := filepath.Glob("data/backups/*")
	if len(kept) != 1 {
		t.Fatalf("kept %q, want one backup", kept)
	}
	succeed(t, "restore --force "+kept[0])
	if got := succeed(t, "export --to json"); got != later {
		t.Errorf("undone:\n%s", got)
	}
}

func TestDamagedCatalogueIsFoundAndReplaced(t *testing.T) {
	for name, intact := range map[string]int{"from the start": 0, "after its first pages": 8192} {
		t.Run(name, func(t *testing.T) {
			enterWorkspace(t)
			succeed(t, "import letters.json")
			succeed(t, "backup all.zip")
			putFile(t, "data/backups/daily-2026-04-24.zip", "")
			database := contentOf(t, "data/claru.db")
			damaged := database[:intact] + strings.Repeat("x", len(database)-intact)
			putFile(t, "data/claru.db", damaged)

			commandCase{line: "verify", status: exitProblems, out: []string{"is damaged"}}.check(t)
			advice := invoke(t.Context(), nil, "verify")
			wantPassages(t, advice.out+advice.messages, "--force", "data/backups/daily-2026-04-24.zip")
			succeed(t, "restore all.zip --force")
			succeed(t, "verify")
			if kept, _ := filepath.Glob("data/backups/*.damaged/claru.db"); len(kept) != 1 || contentOf(t, kept[0]) != damaged {
				t.Errorf("the damaged file was not kept as it was: %q", kept)
			}
		})
	}
}

func TestNoEmptyCatalogueTakesThePlaceOfALostOne(t *testing.T) {
	const latest = "data/backups/daily-2026-04-24.zip"
	for name, lose := range map[string]func(path string) error{
		"deleted": os.Remove,
		"emptied": func(path string) error { return os.Truncate(path, 0) },
	} {
		t.Run(name, func(t *testing.T) {
			enterWorkspace(t)
			succeed(t, "import letters.json")
			records := succeed(t, "export --to json")
			putFile(t, "data/backups/daily-2026-04-23.zip", "")
			succeed(t, "backup "+latest)
			if err := lose("data/claru.db"); err != nil {
				t.Fatal(err)
			}
			for _, line := range []string{"serve --listen 127.0.0.1:0", "verify", "user add Pat --role admin", "import boats.xml"} {
				commandCase{line: line, status: exitFailure, messages: []string{"missing or empty", latest}}.check(t)
			}
			succeed(t, "restore "+latest)
			if got := succeed(t, "export --to json"); got != records {
				t.Errorf("restored:\n%s", got)
			}
		})
	}
}

func TestReindexMendsWhatVerifyFinds(t *testing.T) {
	enterWorkspace(t)
	succeed(t, "import boats.xml")
	opened := openWorkspaceCatalog(t)
	defer opened.Close()
	saved, _ := opened.Store.Record(t.Context(), 1)
	if _, err := opened.Store.Save(t.Context(), store.Change{Record: saved.Record, Base: 1, Action: store.Edited}); err != nil {
		t.Fatal(err)
	}
	commandCase{line: "verify", status: exitProblems, out: []string{"record 1 does not match"}, messages: []string{"claru reindex"}}.check(t)
	succeed(t, "backup stale.zip")
	succeed(t, "reindex")
	succeed(t, "verify")

	succeed(t, "restore stale.zip --data elsewhere")
	succeed(t, "verify --data elsewhere")
}
