package asset

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"claru/internal/dc"
	"claru/internal/wholefile"
)

// Sweep removes each file that has been missing from used at every sweep for the length of the delay.
// It also removes what a crash left unfinished.
func (f *Folder) Sweep(used []string, now time.Time, delay time.Duration) error {
	wholefile.RemoveAbandoned(f.dir, now)
	subfolders, _ := fs.Glob(os.DirFS(f.dir), "??") // the pattern is valid
	for _, name := range subfolders {
		wholefile.RemoveAbandoned(filepath.Join(f.dir, name), now)
	}
	used = slices.Sorted(slices.Values(used))
	return f.eachFile(func(checksum string) error {
		if _, isUsed := slices.BinarySearch(used, checksum); isUsed {
			return removeIfThere(f.path(checksum) + unusedSuffix)
		}
		return f.markOrRemove(f.path(checksum), now, delay)
	})
}

func (f *Folder) markOrRemove(path string, now time.Time, delay time.Duration) error {
	f.mu.Lock()
	defer f.mu.Unlock()
	mark := path + unusedSuffix
	info, err := os.Stat(mark)
	if errors.Is(err, fs.ErrNotExist) {
		return errors.Join(os.WriteFile(mark, nil, 0o600), os.Chtimes(mark, now, now))
	}
	if err != nil || now.Sub(info.ModTime()) < delay {
		return err
	}
	return errors.Join(removeDerived(path), removeIfThere(path), removeIfThere(mark))
}

// eachFile visits the stored files, and ignores anything else in the folder.
func (f *Folder) eachFile(visit func(checksum string) error) error {
	// The folder's own name is kept out of the pattern, because it may hold brackets.
	paths, err := fs.Glob(os.DirFS(f.dir), "??/*")
	for _, path := range paths {
		if prefix, name, _ := strings.Cut(path, "/"); dc.IsChecksum(name) && strings.HasPrefix(name, prefix) {
			err = errors.Join(err, visit(name))
		}
	}
	return err
}
