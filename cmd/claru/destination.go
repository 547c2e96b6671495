package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"claru/internal/msg"
	"claru/internal/wholefile"
	"claru/store"
)

// fileSet compares files by identity, whatever path or link leads to them.
type fileSet []fs.FileInfo

func (s fileSet) contains(file fs.FileInfo) bool {
	return slices.ContainsFunc(s, func(member fs.FileInfo) bool { return os.SameFile(member, file) })
}

// dataFiles returns the database and the files that belong with it.
func (c *console) dataFiles() fileSet {
	dir, _ := c.dataDir() // it has been opened by now
	var files fileSet
	for _, path := range store.Files(dir) {
		if info, err := os.Stat(path); err == nil {
			files = append(files, info)
		}
	}
	return files
}

// destination writes a command's files whole or not at all, and replaces one only if asked to.
type destination struct {
	*console
	overwrite bool
	private   bool
	sources   fileSet // never replaced, even when asked
}

func (d destination) check(path string) error {
	switch info, err := os.Stat(path); {
	case err != nil:
		return nil //nolint:nilerr // nothing is in the way, and writing will name any other fault
	case info.IsDir():
		return msg.New("output.is-folder", msg.Args{Name: path})
	case d.sources.contains(info):
		return msg.New("output.is-source", msg.Args{Name: path})
	case info.Mode().IsRegular() && !d.overwrite:
		return msg.New("output.exists", msg.Args{Name: path})
	}
	return nil
}

func (d destination) write(path string, fill func(io.Writer) error) error {
	if path == standardStream {
		return fill(d.out)
	}
	if err := d.check(path); err != nil {
		return err
	}
	var err error
	if info, statErr := os.Stat(path); statErr == nil && !info.Mode().IsRegular() {
		err = writeDevice(path, fill)
	} else {
		err = wholefile.Write(followLinks(path), wholefile.Options{Overwrite: d.overwrite, Private: d.private}, fill)
	}
	return cannotWrite(path, err)
}

func (d destination) makeFolder(path string) error {
	return cannotWrite(path, os.MkdirAll(path, 0o777))
}

// followLinks makes overwriting replace the file that a link leads to, and not the link.
func followLinks(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// writeDevice writes into a pipe or a device, which must not be replaced by a file.
func writeDevice(path string, fill func(io.Writer) error) error {
	device, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return errors.Join(fill(device), device.Close())
}

func cannotWrite(path string, err error) error {
	if _, fromDisk := errors.AsType[*fs.PathError](err); fromDisk {
		unwritten := msg.New("output.cannot-write", msg.Args{Name: path, Detail: causeOf(err)})
		if _, full := store.FullDisk(err); full {
			return errors.Join(unwritten, err)
		}
		return unwritten
	}
	return err
}
