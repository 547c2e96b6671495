package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/store"
)

const letter = "A chara, the harvest is in."

// catalogueLetter saves a record with an attached file, and returns where its bytes are within a data folder.
func catalogueLetter(t *testing.T) string {
	t.Helper()
	opened, err := catalog.Open(t.Context(), "data")
	if err != nil {
		t.Fatal(err)
	}
	defer opened.Close()
	checksum, err := opened.Store.Attached.Put(t.Context(), strings.NewReader(letter), 100)
	if err != nil {
		t.Fatal(err)
	}
	record := dc.Record{Profile: opened.Engine().DefaultProfile().ID, Files: []dc.File{{Name: "litir.txt", SHA256: checksum}}}
	if _, err := opened.Store.Save(t.Context(), store.Change{Record: record, Summary: opened.Engine().Summarise(record), Action: store.Created}); err != nil {
		t.Fatal(err)
	}
	return filepath.Join("files", checksum[:2], checksum)
}

func TestLostFilesAreFoundAndRestored(t *testing.T) {
	for fault, harm := range map[string]func(path string) error{
		"is missing":       os.Remove,
		"has been altered": func(path string) error { return os.WriteFile(path, []byte(strings.ToUpper(letter)), 0o600) },
	} {
		t.Run(fault, func(t *testing.T) {
			enterWorkspace(t)
			place, line := catalogueLetter(t), fmt.Sprintf("“litir.txt” of record 1 %s", fault)
			succeed(t, "backup all.zip")
			if err := harm(filepath.Join("data", place)); err != nil {
				t.Fatal(err)
			}
			commandCase{line: "verify", status: 1, out: []string{line}, messages: []string{"attach the original again"}}.check(t)
			commandCase{line: "backup rest.zip", status: 1, messages: []string{line, "everything else"}, changes: []string{"rest.zip"}}.check(t)
			commandCase{line: "restore rest.zip --force", status: 1, messages: []string{line, "Everything else was restored"}}.check(t)

			for _, dir := range []string{"data", "elsewhere"} {
				succeed(t, "restore all.zip --force --data "+dir)
				succeed(t, "verify --data "+dir)
				if got := contentOf(t, filepath.Join(dir, place)); got != letter {
					t.Errorf("%s holds %q", dir, got)
				}
			}
		})
	}
}

func TestDailyBackupFindsItsFilesWhenTakenFromItsFolder(t *testing.T) {
	enterWorkspace(t)
	place := catalogueLetter(t)
	opened := openWorkspaceCatalog(t)
	var daily strings.Builder
	_, err := opened.Store.BackupSharingFiles(t.Context(), &daily)
	if err := errors.Join(err, opened.Close(), os.RemoveAll("data/files")); err != nil {
		t.Fatal(err)
	}
	commandCase{line: "restore - --force", in: daily.String()}.check(t)
	if got := contentOf(t, filepath.Join("data", place)); got != letter {
		t.Errorf("the file holds %q", got)
	}
}

func TestBackupWithADamagedFileIsRefused(t *testing.T) {
	enterWorkspace(t)
	catalogueLetter(t)
	succeed(t, "backup all.zip")
	putFile(t, "all.zip", strings.Replace(contentOf(t, "all.zip"), "harvest", "HARVEST", 1))
	commandCase{line: "restore all.zip --data elsewhere", status: exitFailure, messages: []string{"is damaged"}}.check(t)
}

func TestFileSizeFlag(t *testing.T) {
	for text, want := range map[string]byteSize{"8GB": 8e9, "1.5 gb": 15e8, "2MiB": 2 << 20, "4096": 4096, "0": 0, "1,5GB": 0, "large": 0, "-1": 0} {
		var got byteSize
		if err := got.UnmarshalText([]byte(text)); got != want || (err == nil) != (want > 0) {
			t.Errorf("%q gives %d, %v", text, got, err)
		}
	}
	enterWorkspace(t)
	t.Setenv("CLARU_MAX_FILE_SIZE", "large")
	commandCase{line: "serve --listen 127.0.0.1:0", status: exitFailure, messages: []string{"like 500MB"}}.check(t)
}
