package backup

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"claru/internal/asset"
	"claru/internal/backup/archive"
	"claru/internal/dc"
	"claru/store"
)

var (
	quiet     = slog.New(slog.DiscardHandler)
	letterSum = fmt.Sprintf("%x", sha256.Sum256([]byte(letter)))
)

// guarded is a catalogue with one letter, whose second folder is disk.
type guarded struct {
	*Safeguards
	t     *testing.T
	daily *Daily
	disk  string
}

func newGuarded(t *testing.T, disk string) *guarded {
	t.Helper()
	g := &guarded{t: t, daily: newDaily(t, 2), disk: disk}
	g.at(april(1))
	saveLetter(t, g.daily.Store)
	g.restart()
	must(t, g.Second.Choose(disk, true))
	return g
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func (g *guarded) restart() {
	var err error
	g.Safeguards, err = AddSafeguards(g.daily, func() []string { return []string{g.disk} })
	must(g.t, err)
}

func (g *guarded) at(now time.Time) { g.daily.Store.Now = func() time.Time { return now } }

func (g *guarded) copyOn(day int) SecondStatus {
	g.at(april(day))
	g.Second.copyIfDue(g.t.Context(), quiet)
	return g.Second.Status()
}

func (g *guarded) dataDir() string { return filepath.Dir(g.daily.Dir()) }

func (g *guarded) lost() []LostFile {
	lost, err := g.Files.Lost(g.t.Context())
	must(g.t, err)
	return lost
}

func storedAt(dir, checksum string) string {
	return filepath.Join(dir, "files", checksum[:2], checksum)
}

// rot changes a file as a failing disk does, leaving its size and a date long past.
func rot(t *testing.T, dir string) {
	t.Helper()
	path, past := storedAt(dir, letterSum), time.Now().Add(-time.Hour)
	must(t, errors.Join(os.WriteFile(path, []byte(strings.ToUpper(letter)), 0o600), os.Chtimes(path, past, past)))
}

func TestCataloguesShareADiskAndAreRestoredFromIt(t *testing.T) {
	disk := t.TempDir()
	first, second := newGuarded(t, disk), newGuarded(t, disk)
	theirs := second.copyOn(1)
	first.copyOn(1)
	first.copyOn(2)
	ours := first.copyOn(3)
	if kept, _ := list(ours.Dir); len(kept) != 2 || !ours.Good.Equal(april(3)) || copiesOfLetter(t, disk) != 2 {
		t.Errorf("the disk has %v, and the status is %+v", kept, ours)
	}
	must(t, os.RemoveAll(first.daily.Dir()))
	for _, path := range []string{filepath.Join(ours.Dir, "daily-2116-04-03.zip"), filepath.Join(theirs.Dir, "daily-2116-04-01.zip")} {
		dir := t.TempDir()
		if restored, err := Restore(t.Context(), path, dir, false); err != nil || len(restored.Faults) > 0 || copiesOfLetter(t, dir) != 1 {
			t.Errorf("%s: %+v, %v", path, restored, err)
		}
	}
}

func TestAnUnpluggedDiskIsLeftAloneUntilItIsBack(t *testing.T) {
	g := newGuarded(t, t.TempDir())
	dir, away := g.copyOn(1).Dir, filepath.Join(t.TempDir(), "away")
	midway := newCopier(g.daily.Store, dir, april(2))
	must(t, os.Rename(dir, away))
	if err := midway.copyFile(t.Context(), letterSum); err == nil || asset.IsLost(err) {
		t.Errorf("a copy that was under way gives %v", err)
	}
	g.restart()
	g.Second.attempt(t.Context(), quiet)
	if g.copyOn(8); len(Warnings(g.daily)) != 0 {
		t.Error("a copy that is a week old is warned of")
	}
	status := g.copyOn(9)
	if written, _ := os.ReadDir(g.disk); len(written) > 0 || !status.Good.Equal(april(1)) || status.Problem.ID != "second.problem.unplugged" || len(Warnings(g.daily)) != 1 {
		t.Errorf("the mount point has %v, and the status is %+v", written, status)
	}
	must(t, os.Rename(away, dir))
	if status := g.copyOn(9); !status.Good.Equal(april(9)) || len(Warnings(g.daily)) != 0 {
		t.Errorf("with the disk back, the status is %+v", status)
	}
}

func TestAFailedCopyIsNotGoodAndRemovesNothing(t *testing.T) {
	g := newGuarded(t, t.TempDir())
	g.copyOn(1)
	dir := g.copyOn(2).Dir
	files := filepath.Join(dir, "files")
	must(t, errors.Join(os.RemoveAll(files), os.WriteFile(files, nil, 0o600)))
	status := g.copyOn(3)
	if kept, _ := list(dir); len(kept) != 2 || kept[0].Name != "daily-2116-04-02.zip" || !status.Good.Equal(april(2)) || status.Problem.ID == "" {
		t.Errorf("the disk has %v, and the status is %+v", kept, status)
	}
	must(t, os.Remove(files))
	if status := g.copyOn(4); !status.Good.Equal(april(4)) || status.Problem.ID != "" {
		t.Errorf("the next day's status is %+v", status)
	}
}

func TestADisksRefusalIsExplained(t *testing.T) {
	for errno, want := range map[syscall.Errno]string{
		syscall.ENOSPC: "no room", syscall.EROFS: "read-only", syscall.EACCES: "may not write", syscall.EFBIG: "FAT32", syscall.EIO: "could not be made",
	} {
		if got := explain("/usb", &fs.PathError{Op: "write", Path: "/usb/x", Err: errno}).Error(); !strings.Contains(got, want) {
			t.Errorf("%v: %s", errno, got)
		}
	}
}

func TestDamageOnTheSecondDiskIsMendedWithinARound(t *testing.T) {
	g := newGuarded(t, t.TempDir())
	dir := g.copyOn(1).Dir
	rot(t, dir)
	turns := 0
	for day := 2; day < 2+roundDays; day++ {
		if (copier{now: april(day), previous: File{Name: april(day - 1).Format(dailyNameLayout)}}).turnHasCome(letterSum) {
			turns++
		}
	}
	g.copyOn(1 + roundDays)
	if err := archive.SharedFiles(dir).Check(t.Context(), letterSum); err != nil || turns != 1 {
		t.Errorf("after %d turns: %v", turns, err)
	}
}

func TestAFileIsPutBackFromTheCopyThatIsSound(t *testing.T) {
	g := newGuarded(t, t.TempDir())
	db, dir := g.daily.Store, g.copyOn(1).Dir
	original, linked := storedAt(g.dataDir(), letterSum), storedAt(g.daily.Dir(), letterSum)
	preview := original + ".preview.jpg"
	must(t, errors.Join(os.MkdirAll(filepath.Dir(linked), 0o700), os.Link(original, linked), os.WriteFile(preview, nil, 0o600)))
	rot(t, g.dataDir())
	g.copyOn(40)
	faults, err := db.VerifyFiles(t.Context())
	if lost := g.lost(); err != nil || len(faults) != 1 || len(lost) != 1 || lost[0].Name != "litir.txt" || !slices.Equal(lost[0].Records, []int64{1}) {
		t.Fatalf("verify finds %v, %v, and the page %+v", faults, err, lost)
	}

	must(t, os.Rename(dir, dir+"-away"))
	if mended, left, err := g.Files.PutBack(t.Context(), ""); mended != 0 || left != 1 || err != nil {
		t.Errorf("with only the linked copy: %d mended, %d left, %v", mended, left, err)
	}
	must(t, os.Rename(dir+"-away", dir))
	if mended, left, err := g.Files.PutBack(t.Context(), letterSum); mended != 1 || left != 0 || err != nil {
		t.Errorf("with the disk: %d mended, %d left, %v", mended, left, err)
	}
	if _, err := os.Stat(preview); err == nil || copiesOfLetter(t, g.dataDir()) != 2 || len(g.lost()) != 0 {
		t.Errorf("the preview gives %v, and %+v are lost", err, g.lost())
	}
}

func TestACopySaysWhatItLacks(t *testing.T) {
	g := newGuarded(t, t.TempDir())
	rot(t, g.dataDir())
	if status := g.copyOn(1); status.Lacks != 1 || archive.SharedFiles(status.Dir).Holds(letterSum) || len(g.lost()) != 1 {
		t.Errorf("the status is %+v, and %+v are lost", status, g.lost())
	}
	saveLetter(t, g.daily.Store)
	if status := g.copyOn(2); status.Lacks != 0 || len(g.lost()) != 0 {
		t.Errorf("once it is attached again, the status is %+v, and %+v are lost", status, g.lost())
	}
}

func TestCheckingIsSpreadOverARoundAndResumes(t *testing.T) {
	g := newGuarded(t, t.TempDir())
	var missing dc.Record
	for _, start := range []string{"00", "70", "90", "ff"} {
		missing.Files = append(missing.Files, dc.File{Name: start + ".tif", SHA256: strings.Repeat(start, 32)})
	}
	_, err := g.daily.Store.Save(t.Context(), store.Change{Record: missing, Action: store.Created})
	must(t, err)
	check := func(day, wantLost, wantPercent int) {
		t.Helper()
		g.at(april(day))
		g.restart()
		must(t, g.Files.checkDue(t.Context(), quiet, april(day)))
		if lost, round := g.lost(), g.Files.Round(); len(lost) != wantLost || round.Percent() != wantPercent {
			t.Errorf("on day %d, %d are lost at %+v", day, len(lost), round)
		}
	}
	check(1, 1, 0)
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if err := g.Files.checkParts(stopped, quiet, g.Files.Round(), []string{missing.Files[1].SHA256}, roundParts); err == nil {
		t.Error("a check that was stopped counts as done")
	}
	check(15, 2, 50)
	check(29, 4, 100)
	rot(t, g.dataDir())
	check(30, 4, 0)
	check(90, 5, 100)
}
