package backup

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"claru/internal/dc"
	"claru/store"
)

const letter = "A chara, the harvest is in."

func saveLetter(t *testing.T, db *store.Store) store.Saved {
	t.Helper()
	checksum, err := db.Attached.Put(t.Context(), strings.NewReader(letter), 100)
	if err != nil {
		t.Fatal(err)
	}
	saved, err := db.Save(t.Context(), store.Change{Record: dc.Record{Files: []dc.File{{Name: "litir.txt", SHA256: checksum}}}, Action: store.Created})
	if err != nil {
		t.Fatal(err)
	}
	return saved[0]
}

func copiesOfLetter(t *testing.T, dir string) (copies int) {
	t.Helper()
	err := filepath.WalkDir(dir, func(path string, _ os.DirEntry, err error) error {
		content, _ := os.ReadFile(path) // a folder has none
		copies += bytes.Count(content, []byte(letter))
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return copies
}

func TestDailyBackupsShareOneCopyOfAFile(t *testing.T) {
	daily := newDaily(t, 3)
	saveLetter(t, daily.Store)
	runOn(t, daily, 1, 2, 3)
	if copies := copiesOfLetter(t, daily.Store.BackupDir()); copies != 1 {
		t.Errorf("the backups hold %d copies", copies)
	}

	const name = "daily-2116-04-02.zip"
	opened, err := daily.Open(name)
	if err != nil {
		t.Fatal(err)
	}
	defer opened.Close()
	var complete bytes.Buffer
	download := filepath.Join(t.TempDir(), name)
	if err := daily.Store.CompleteBackup(t.Context(), &complete, opened); err != nil || os.WriteFile(download, complete.Bytes(), 0o600) != nil {
		t.Fatal(err)
	}
	for _, path := range []string{filepath.Join(daily.Store.BackupDir(), name), download} {
		dir := t.TempDir()
		if restored, err := Restore(t.Context(), path, dir, false); err != nil || len(restored.Faults) > 0 || copiesOfLetter(t, dir) != 1 {
			t.Errorf("%s: %+v, %v", path, restored, err)
		}
	}
}

func TestBytesOutlastAllThatNamesThem(t *testing.T) {
	daily := newDaily(t, 2)
	db, record := daily.Store, saveLetter(t, daily.Store).Record
	checksum := record.Files[0].SHA256
	sweep := func(day int, wantHeld bool) {
		t.Helper()
		db.Now = func() time.Time { return april(day) }
		if err := db.SweepFiles(t.Context()); err != nil || db.Attached.Holds(checksum) != wantHeld {
			t.Fatalf("on day %d: held is %t, with %v", day, !wantHeld, err)
		}
	}
	record.Files = nil
	if _, err := db.Save(t.Context(), store.Change{Record: record, Base: 1, Action: store.Binned}); err != nil {
		t.Fatal(err)
	}
	sweep(1, true)
	sweep(50, true) // an earlier revision names it
	runOn(t, daily, 50)
	if _, err := db.EmptyBin(t.Context(), april(50)); err != nil {
		t.Fatal(err)
	}
	sweep(51, true)
	sweep(80, true)
	sweep(82, false)

	runOn(t, daily, 83, 83)
	if copiesOfLetter(t, db.BackupDir()) != 1 {
		t.Error("a backup that is still kept has lost its file")
	}
	runOn(t, daily, 84, 86)
	if copiesOfLetter(t, db.BackupDir()) != 0 {
		t.Error("the file has outlasted its last backup")
	}
}
