package store

import (
	"database/sql"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/backup/archive"
)

// catalogueAt builds a catalogue of the first few migrations. After each it runs
// testdata/rows/N.sql, if there is one, to add the rows that the program of that time would have.
func catalogueAt(t *testing.T, steps int) (dir string, db *sql.DB) {
	t.Helper()
	dir = t.TempDir()
	db = connectTo(t, databasePath(dir))
	migrations, err := migrationsFor(db)
	if err != nil {
		t.Fatal(err)
	}
	for range steps {
		applied, err := migrations.UpByOne(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if rows, err := os.ReadFile(fmt.Sprintf("testdata/rows/%03d.sql", applied.Source.Version)); err == nil {
			if _, err := db.Exec(string(rows)); err != nil {
				t.Fatalf("rows of schema %d: %v", applied.Source.Version, err)
			}
		}
	}
	return dir, db
}

func connectTo(t *testing.T, path string) *sql.DB {
	t.Helper()
	db := connect(path, 1, "")
	t.Cleanup(func() { db.Close() })
	return db
}

// columnsOf returns what each column holds, by table and name.
func columnsOf(t *testing.T, db *sql.DB) map[string][]string {
	t.Helper()
	names, err := queryAll(t.Context(), db, func(row scanner) (name [2]string, err error) {
		err = row.Scan(&name[0], &name[1])
		return name, err
	}, `SELECT t.name, c.name FROM pragma_table_list t, pragma_table_info(t.name) c
		WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite%' AND t.name NOT LIKE 'goose%'`)
	if err != nil {
		t.Fatal(err)
	}
	columns := map[string][]string{}
	for _, name := range names {
		query := fmt.Sprintf(`SELECT quote(%q) FROM %q ORDER BY 1`, name[1], name[0])
		if columns[name[0]+"."+name[1]], err = queryAll(t.Context(), db, scanValue[string], query); err != nil {
			t.Fatal(err)
		}
	}
	return columns
}

func TestEachEarlierSchemaOpensWhole(t *testing.T) {
	migrations, _ := migrationFiles.ReadDir("migrations")
	for steps := 1; steps < len(migrations); steps++ {
		t.Run(migrations[steps-1].Name(), func(t *testing.T) {
			dir, old := catalogueAt(t, steps)
			before := columnsOf(t, old)
			old.Close()
			s, err := Open(t.Context(), dir)
			if err != nil {
				t.Fatal(err)
			}
			defer s.Close()

			for name, values := range columnsOf(t, s.reader) {
				// An upgrade finishes any renaming that was cut short.
				if was := before[name]; len(was) > 0 && !cmp.Equal(was, values) && name != "former_names.moving" {
					t.Errorf("%s held %q, and now holds %q", name, was, values)
				}
			}
			saved, err := s.Record(t.Context(), 1)
			if err != nil || saved.Revision != 2 || saved.Author != "Nóra" || saved.Record.Values[0].Text != "Báid mhóna" {
				t.Errorf("record 1 is %+v, %v", saved, err)
			}
			faults, err := s.Verify(t.Context(), summariseTitle)
			for _, fault := range faults {
				if !fault.Derived {
					t.Error(fault.Message)
				}
			}
			if err != nil {
				t.Error(err)
			}
			if diff := cmp.Diff(before, columnsOf(t, unpackOnlyBackup(t, dir))); diff != "" {
				t.Errorf("the backup is not the catalogue as it was:\n%s", diff)
			}
		})
	}
}

func unpackOnlyBackup(t *testing.T, dir string) *sql.DB {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join(BackupDirOf(dir), "*"))
	if len(paths) != 1 {
		t.Fatalf("the backups are %q, want one", paths)
	}
	backup, err := archive.Open(paths[0])
	if err != nil {
		t.Fatal(err)
	}
	defer backup.Close()
	unpacked := t.TempDir()
	if err := unpackDatabase(backup, unpacked); err != nil {
		t.Fatal(err)
	}
	return connectTo(t, databasePath(unpacked))
}

func TestManyMayOpenAtOnce(t *testing.T) {
	oldDir, old := catalogueAt(t, 1)
	old.Close()
	for dir, wantBackups := range map[string]int{filepath.Join(t.TempDir(), "new"): 0, oldDir: 1} {
		var openers sync.WaitGroup
		for range 8 {
			openers.Go(func() {
				s, err := Open(t.Context(), dir)
				if err == nil {
					err = s.Close()
				}
				if err != nil {
					t.Error(err)
				}
			})
		}
		openers.Wait()
		if backups, _ := os.ReadDir(BackupDirOf(dir)); len(backups) != wantBackups {
			t.Errorf("made the backups %v, want %d", backups, wantBackups)
		}
	}
}

func TestNewerCatalogueIsRefused(t *testing.T) {
	dir, db := catalogueAt(t, 1)
	if _, err := db.Exec(`INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, 1)`); err != nil {
		t.Fatal(err)
	}
	if _, err := Open(t.Context(), dir); !errors.Is(err, ErrNewer) {
		t.Errorf("Open gives %v", err)
	}
}

func TestNoMigrationWithoutABackup(t *testing.T) {
	dir, db := catalogueAt(t, 1)
	before := columnsOf(t, db)
	if err := os.WriteFile(BackupDirOf(dir), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := Open(t.Context(), dir); err == nil {
		t.Error("Open succeeded")
	}
	if diff := cmp.Diff(before, columnsOf(t, db)); diff != "" {
		t.Error(diff)
	}
}

func TestAnUpgradeGivesEachRevisionItsCollection(t *testing.T) {
	dir, old := catalogueAt(t, 9)
	old.Close()
	s, err := Open(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	for at, want := range map[[2]int64]int64{{11, 1}: 1, {11, 2}: 1, {12, 1}: -1, {12, 2}: 2, {13, 1}: 3, {1, 1}: 0} {
		if revision, err := s.Revision(t.Context(), at[0], at[1]); err != nil || revision.CollectionID != want {
			t.Errorf("record and revision %d are in collection %d (%v), want %d", at, revision.CollectionID, err, want)
		}
	}
	if saved, err := s.Record(t.Context(), 13); err != nil || saved.Record.Collection != "Charts" {
		t.Errorf("a record that a renaming had not reached is in %q (%v)", saved.Record.Collection, err)
	}
	prints, _ := s.CollectionByID(t.Context(), 1)
	if next, err := s.NextIdentifier(t.Context(), prints); err != nil || next != "PH-002" {
		t.Errorf("the next identifier is %q (%v)", next, err)
	}
	if published, err := s.Summaries().Concerned(t.Context(), Scope{Published: true}); err != nil || !cmp.Equal(published, []int64{12}) {
		t.Errorf("the published records are %d (%v)", published, err)
	}
}
