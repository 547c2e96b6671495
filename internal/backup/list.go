package backup

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"claru/internal/backup/archive"
	"claru/store"
)

const dailyNameLayout = "daily-2006-01-02.zip"

// File is one daily backup.
type File struct {
	Name  string
	Made  time.Time
	Bytes int64
}

// List returns the daily backups, the latest first. Other files in their folder are ignored.
func (d *Daily) List() ([]File, error) { return list(d.Store.BackupDir()) }

// Latest returns the path of a data folder's latest daily backup, or "" if it finds none.
func Latest(dataDir string) string {
	dir := store.BackupDirOf(dataDir)
	if files, _ := list(dir); len(files) > 0 {
		return filepath.Join(dir, files[0].Name)
	}
	return ""
}

func list(dir string) ([]File, error) {
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var files []File
	for _, entry := range slices.Backward(entries) {
		if info, err := entry.Info(); err == nil && isDailyName(entry.Name()) && info.Mode().IsRegular() {
			files = append(files, File{Name: entry.Name(), Made: info.ModTime(), Bytes: info.Size()})
		}
	}
	return files, err
}

// listUpTo ignores any backup dated after today, so that a wrong clock cannot displace real ones.
func listUpTo(dir string, now time.Time) ([]File, error) {
	files, err := list(dir)
	return slices.DeleteFunc(files, func(f File) bool { return f.Name > now.Format(dailyNameLayout) }), err
}

// Open opens a daily backup. Any other name gives [fs.ErrNotExist].
func (d *Daily) Open(name string) (*archive.Archive, error) {
	if !isDailyName(name) {
		return nil, fs.ErrNotExist
	}
	return archive.Open(filepath.Join(d.Store.BackupDir(), name))
}

func isDailyName(name string) bool {
	_, err := time.Parse(dailyNameLayout, name)
	return err == nil
}
