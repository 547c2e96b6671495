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

// serviceAdvice returns a sentence for someone who got their own folder but may have meant the service's, or else "".
func (c *console) serviceAdvice(dir string) string {
	owner, installed := ownerOf(c.serviceDir)
	if !installed || c.dataFlag != "" || dir == c.serviceDir {
		return ""
	}
	return " " + c.translate("data.service", msg.Args{Name: c.serviceDir, Text: sudoName(owner)})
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
	return msg.New("data.not-as-root", msg.Args{Name: dir, Text: sudoName(owner)})
}

// sudoName names a user as sudo takes them, which is by number if they have no name.
func sudoName(id int) string {
	if found, err := user.LookupId(strconv.Itoa(id)); err == nil {
		return found.Username
	}
	return "'#" + strconv.Itoa(id) + "'"
}

// checkWritable must not run while the catalogue is open, as closing a file drops SQLite's locks on it.
func checkWritable(dir string) error { return unwritable(dir, tryWriting(dir)) }

// unwritable returns a message if the error means that this user cannot write to the folder, and otherwise nil.
func unwritable(dir string, err error) error {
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
