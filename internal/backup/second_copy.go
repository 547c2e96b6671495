package backup

import (
	"context"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"syscall"
	"time"

	"claru/internal/asset"
	"claru/internal/backup/archive"
	"claru/internal/wholefile"
	"claru/store"
)

var errMisread = errors.New("what was read back is not what was written")

// copier makes one copy in the second folder, laid out as the data folder's own backups are.
// It makes no link and no parent folder, so it suits any disk, and fails if that is unplugged.
type copier struct {
	db       *store.Store
	dir      string
	now      time.Time
	files    *asset.Folder
	previous File // the latest copy there, if any
}

func newCopier(db *store.Store, dir string, now time.Time) copier {
	c := copier{db: db, dir: dir, now: now, files: archive.SharedFiles(dir)}
	if earlier, _ := listUpTo(dir, now); len(earlier) > 0 { // without one, every file is checked
		c.previous = earlier[0]
	}
	return c
}

// copy gives the zip its name last, so that one with a name has been read back and has its files beside it.
// It returns how many files it had to leave out, for want of a sound copy.
func (c copier) copy(ctx context.Context) (lacks int, err error) {
	wholefile.RemoveAbandoned(c.dir, c.now)
	partial := filepath.Join(c.dir, wholefile.PartialPrefix+rand.Text())
	defer os.Remove(partial)
	err = wholefile.Write(partial, wholefile.Options{Private: true, Overwrite: true}, func(w io.Writer) error {
		return c.db.BackupWithoutFiles(ctx, &givingWay{ctx: ctx, w: w})
	})
	if err != nil {
		return 0, err
	}
	checksums, err := readBack(ctx, partial)
	if err != nil {
		return 0, errors.Join(errMisread, err)
	}
	var tooLarge error
	for _, checksum := range checksums {
		switch err := c.copyFile(ctx, checksum); {
		case asset.IsLost(err):
			lacks++
		case errors.Is(err, syscall.EFBIG):
			tooLarge = err // the copy is not good, but the records and the other files still need it
		case err != nil:
			return 0, err
		}
	}
	if err := os.Rename(partial, filepath.Join(c.dir, c.now.Format(dailyNameLayout))); err != nil {
		return 0, err
	}
	wholefile.SyncFolder(c.dir)
	return lacks, tooLarge
}

// readBack checks a backup's database against its checksum, and returns the files that it names.
func readBack(ctx context.Context, path string) ([]string, error) {
	if file, err := os.Open(path); err == nil {
		dropFromCache(file)
		_ = file.Close()
	}
	written, err := archive.Open(path)
	if err != nil {
		return nil, err
	}
	defer written.Close()
	if err := written.ExtractDatabase(&givingWay{ctx: ctx, w: io.Discard}); err != nil {
		return nil, err
	}
	return written.Files()
}

// copyFile sees that the folder has a sound copy of a file. Only bytes that match the checksum are ever given its name.
func (c copier) copyFile(ctx context.Context, checksum string) error {
	if c.trusts(checksum) {
		return ctx.Err()
	}
	if err := c.check(ctx, checksum); !asset.IsLost(err) {
		return err
	}
	err := c.files.CopyFrom(ctx, c.db.Attached, checksum)
	if asset.IsLost(err) {
		_ = asset.Audit{Folder: c.db.Attached}.Check(ctx, checksum) // so that administrators are told
		err = c.files.CopyFrom(ctx, archive.SharedFiles(c.db.BackupDir()), checksum)
	}
	if err != nil {
		return err
	}
	if err := c.check(ctx, checksum); !asset.IsLost(err) {
		return err
	}
	return errMisread
}

func (c copier) check(ctx context.Context, checksum string) error {
	if file, err := c.files.Open(checksum); err == nil {
		dropFromCache(file)
		_ = file.Close()
	}
	return c.files.Check(ctx, checksum)
}

// trusts reports whether a file can go unread: an earlier copy checked it, it looks the same, and it is not its turn.
func (c copier) trusts(checksum string) bool {
	copied, err := statOf(c.files, checksum)
	if err != nil || !copied.ModTime().Before(c.previous.Made) {
		return false
	}
	original, err := statOf(c.db.Attached, checksum)
	return err == nil && original.Size() == copied.Size() && !c.turnHasCome(checksum)
}

// turnHasCome gives each file one day in every round, and reports whether that has come since the previous copy.
func (c copier) turnHasCome(checksum string) bool {
	const daySeconds = 24 * 60 * 60
	previous, _ := time.Parse(dailyNameLayout, c.previous.Name)
	today, _ := time.Parse(dailyNameLayout, c.now.Format(dailyNameLayout))
	turn, _ := strconv.ParseInt(checksum[:4], 16, 64)
	daysSinceTurn := (today.Unix()/daySeconds%roundDays - turn%roundDays + roundDays) % roundDays
	return daysSinceTurn < (today.Unix()-previous.Unix())/daySeconds
}

func statOf(folder *asset.Folder, checksum string) (fs.FileInfo, error) {
	file, err := folder.Open(checksum)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return file.Stat()
}
