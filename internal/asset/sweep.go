package asset

import (
	"errors"
	"io/fs"
	"os"
	"slices"
	"strings"
	"time"

	"claru/internal/dc"
	"claru/internal/wholefile"
)

// Sweep removes each file that every sweep for the length of the delay has found unnamed,
// and what a crash left unfinished.
func (f *Folder) Sweep(named []string, now time.Time, delay time.Duration) error {
	wholefile.RemoveAbandoned(f.dir, now)
	named = slices.Sorted(slices.Values(named))
	return f.each(func(checksum string) error {
		if _, isNamed := slices.BinarySearch(named, checksum); isNamed {
			return removeIfThere(f.path(checksum) + unnamedSuffix)
		}
		return f.retire(f.path(checksum), now, delay)
	})
}

func (f *Folder) retire(path string, now time.Time, delay time.Duration) error {
	f.naming.Lock()
	defer f.naming.Unlock()
	mark := path + unnamedSuffix
	info, err := os.Stat(mark)
	if errors.Is(err, fs.ErrNotExist) {
		return errors.Join(os.WriteFile(mark, nil, 0o600), os.Chtimes(mark, now, now))
	}
	if err != nil || now.Sub(info.ModTime()) < delay {
		return err
	}
	return errors.Join(removeIfThere(path+previewSuffix), removeIfThere(path), removeIfThere(mark))
}

// each visits the stored files. Anything else in the folder is not ours to touch.
func (f *Folder) each(visit func(checksum string) error) error {
	// The pattern is apart from the folder's own name, which may hold brackets.
	paths, err := fs.Glob(os.DirFS(f.dir), "??/*")
	for _, path := range paths {
		if prefix, name, _ := strings.Cut(path, "/"); dc.IsChecksum(name) && strings.HasPrefix(name, prefix) {
			err = errors.Join(err, visit(name))
		}
	}
	return err
}
