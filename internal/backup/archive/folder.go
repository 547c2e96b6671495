package archive

import (
	"errors"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"claru/internal/asset"
	"claru/internal/msg"
)

// SharedFiles returns the one copy of the attached files that the backups in a folder share.
func SharedFiles(dir string) *asset.Folder { return asset.NewFolder(filepath.Join(dir, filesFolder)) }

// SweepSharedFiles removes the files that no backup in a folder needs any longer.
func SweepSharedFiles(dir string, now time.Time) error {
	const longestBackup = 24 * time.Hour // a backup under way copies its files before it has a name
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	needed := map[string]bool{}
	for _, entry := range entries {
		if entry.IsDir() || filepath.Ext(entry.Name()) != ".zip" {
			continue
		}
		files, err := filesOf(filepath.Join(dir, entry.Name()))
		if refusal, _ := errors.AsType[msg.Message](err); refusal.ID == "restore.newer" {
			return nil // there is no telling what it needs
		} else if err != nil && refusal.ID == "" {
			return err
		}
		for _, checksum := range files {
			needed[checksum] = true
		}
	}
	return SharedFiles(dir).Sweep(slices.Collect(maps.Keys(needed)), now, longestBackup)
}

func filesOf(path string) ([]string, error) {
	backup, err := Open(path)
	if err != nil {
		return nil, err
	}
	defer backup.Close()
	return backup.Files()
}
