package importer_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"claru/internal/backup"
	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/importer"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/revision"
	"claru/internal/testkit/need"
)

func TestImportAndBackupBesideTwentyCataloguers(t *testing.T) {
	need.FullRun(t, "imports 1,000 records")
	const imports, cataloguers, savesEach = 1000, 20, 10
	dir := t.TempDir()
	// Each has connections of its own, as a process would.
	site, command := openShared(t, dir), openShared(t, dir)
	var lines strings.Builder
	for i := range imports {
		fmt.Fprintf(&lines, `{"values":[{"term":"dc:title","text":"imported %d"}]}`, i)
	}

	var work sync.WaitGroup
	var underLoad bytes.Buffer
	startOthers := sync.OnceFunc(func() {
		for range cataloguers {
			work.Go(func() { saveRepeatedly(t, site, savesEach) })
		}
		work.Go(func() {
			if _, err := site.Store.Backup(t.Context(), &underLoad); err != nil {
				t.Error(err)
			}
		})
	})
	_, err := command.Importer.Run(t.Context(), importer.Import{
		Inputs: inputOf(t, "many.json", lines.String()), Saved: func(exporter.Sourced, bool) { startOthers() },
	})
	work.Wait()
	if stored := countSound(t, site); err != nil || stored != imports+cataloguers {
		t.Errorf("the catalogue has %d records, and the import gave %v", stored, err)
	}

	path, restored := filepath.Join(t.TempDir(), "backup.zip"), t.TempDir()
	if err := os.WriteFile(path, underLoad.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := backup.Restore(t.Context(), path, restored, false); err != nil {
		t.Fatal(err)
	}
	if countSound(t, openShared(t, restored)) == 0 {
		t.Error("the backup lacks what was saved before it began")
	}
}

func openShared(t *testing.T, dir string) *catalog.Catalog {
	t.Helper()
	opened, err := catalog.Open(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { opened.Close() })
	return opened
}

func recordTitled(word string, n int) dc.Record {
	profile := engine.Default().Profiles.Default().ID
	return dc.Record{Profile: profile, Values: []dc.Value{{Term: dc.Title, Text: fmt.Sprint(word, " ", n)}}}
}

func saveRepeatedly(t *testing.T, site *catalog.Catalog, times int) {
	var last revision.Outcome
	for i := range times {
		edit := revision.Edit{Record: recordTitled("typed", i), Base: last.Revision}
		edit.Record.Number = last.Record.Number
		var err error
		if last, err = site.Writer.Save(t.Context(), msg.English(), edit); err != nil || last.Revision != int64(i+1) {
			t.Errorf("save %d gave revision %d, %v", i+1, last.Revision, err)
			return
		}
	}
}

// countSound counts the records of a catalogue that must pass verification.
func countSound(t *testing.T, c *catalog.Catalog) (records int) {
	t.Helper()
	if faults, err := c.Rechecker.Verify(t.Context()); err != nil || len(faults) > 0 {
		t.Errorf("verify: %v, %v", faults, err)
	}
	for _, err := range c.Store.Records(t.Context()) {
		if err != nil {
			t.Fatal(err)
		}
		records++
	}
	return records
}

func inputOf(t testing.TB, name, content string) []intake.Input {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return []intake.Input{{Name: name, Path: path}}
}
