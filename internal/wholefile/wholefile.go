// Package wholefile writes files that appear complete or not at all.
package wholefile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// PartialPrefix starts the name of anything unfinished, which only a crash leaves behind.
const PartialPrefix = ".partial-"

// Options say who may read a file, and what becomes of one that has its name already.
type Options struct {
	Private   bool // for its owner alone, whatever the umask allows
	Overwrite bool // without it, an existing file gives [fs.ErrExist]
}

// Write fills a file beside path, and gives it its name once it is safely on disk.
func Write(path string, options Options, fill func(io.Writer) error) error {
	permissions := fs.FileMode(0o666)
	if options.Private {
		permissions = 0o600
	}
	partial := filepath.Join(filepath.Dir(path), PartialPrefix+rand.Text())
	file, err := os.OpenFile(partial, os.O_CREATE|os.O_EXCL|os.O_WRONLY, permissions)
	if err != nil {
		return err
	}
	defer os.Remove(partial)
	defer file.Close()

	buffered := bufio.NewWriter(file)
	if err := fill(buffered); err != nil {
		return err
	}
	if err := errors.Join(buffered.Flush(), file.Sync(), file.Close()); err != nil {
		return err
	}
	defer SyncFolder(filepath.Dir(path))
	if options.Overwrite {
		return os.Rename(partial, path)
	}
	return nameIfFree(partial, path)
}

// nameIfFree gives the file its name unless that is taken. It makes a link, because a rename would replace an existing file.
func nameIfFree(partial, path string) error {
	if os.Link(partial, path) == nil {
		return nil
	}
	if _, err := os.Lstat(path); err == nil {
		return &fs.PathError{Op: "create", Path: path, Err: fs.ErrExist}
	}
	// Memory sticks and some network drives have no links.
	return os.Rename(partial, path)
}
