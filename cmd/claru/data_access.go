package main

import (
	"errors"
	"io/fs"
	"os"
	"os/user"
	"path/filepath"
	"strconv"
	"syscall"

	"claru/internal/msg"
	"claru/store"
)

const root = 0

// runsService reports whether the service is installed, and this is its user or root. Either would
// otherwise get a second, empty catalogue of their own from "claru user add".
func (c *console) runsService() bool {
	owner, known := ownerOf(c.serviceDir)
	return known && (os.Geteuid() == owner || os.Geteuid() == root)
}

// refuseRoot keeps root from leaving files in a catalogue that its owner could then not use.
func (c *console) refuseRoot(dir string) error {
	owned := store.Files(dir)[0]
	if filepath.Clean(dir) == c.serviceDir {
		owned = dir
	}
	owner, known := ownerOf(owned)
	if !known || owner == root || os.Geteuid() != root {
		return nil
	}
	name := "'#" + strconv.Itoa(owner) + "'" // as sudo takes a user who has no name
	if found, err := user.LookupId(strconv.Itoa(owner)); err == nil {
		name = found.Username
	}
	return msg.New("data.not-as-root", msg.Args{Name: dir, Text: name})
}

// checkWritable must not run while the catalogue is open, as closing a file drops SQLite's locks on it.
func checkWritable(dir string) error {
	err := tryWriting(dir)
	// A full disk is let through, so that people can still read.
	if errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.EROFS) || errors.Is(err, syscall.ENOTDIR) {
		return msg.New("data.unwritable", msg.Args{Name: dir, Detail: causeOf(err)})
	}
	return nil
}

func tryWriting(dir string) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	for _, path := range store.Files(dir) {
		if file, err := os.OpenFile(path, os.O_RDWR, 0); err == nil {
			file.Close()
		} else if !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	trial, err := os.CreateTemp(dir, "trial-")
	if err != nil {
		return err
	}
	return errors.Join(trial.Close(), os.Remove(trial.Name()))
}
