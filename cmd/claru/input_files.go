package main

import (
	"archive/zip"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"claru/internal/format"
	"claru/internal/msg"
)

const maxUnpackedGigabytes = 1

func (r *reading) readArgument(name string) error {
	if name == standardStream {
		return r.readRecords(r.word("input.standard", msg.Args{}), r.in)
	}
	file, err := os.Open(name)
	if err != nil {
		return r.cannotOpen(name, err)
	}
	defer file.Close()
	info, err := file.Stat()
	switch {
	case err != nil:
		return r.cannotOpen(name, err)
	case info.IsDir():
		return r.readTree(name, os.DirFS(name), func(path string) error { return r.readArgument(filepath.Join(name, path)) })
	case !info.Mode().IsRegular():
		return r.readRecords(name, interruptible{r.ctx, file})
	}
	r.opened = append(r.opened, info)
	if isZip(file) {
		return r.readZip(file, info.Size())
	}
	return r.readRecords(name, file)
}

func isZip(file *os.File) bool {
	var signature [2]byte
	_, err := file.ReadAt(signature[:], 0)
	return err == nil && string(signature[:]) == "PK"
}

func (r *reading) readZip(file *os.File, size int64) error {
	packed, err := zip.NewReader(file, size)
	if err != nil {
		return r.cannotOpen(file.Name(), err)
	}
	// The sizes can be believed: the zip reader fails on an entry that outgrows its own.
	room := uint64(maxUnpackedGigabytes << 30)
	for _, entry := range packed.File {
		if entry.UncompressedSize64 > room {
			return r.giveUp(msg.New("input.zip-too-large", msg.Args{Name: file.Name(), Count: maxUnpackedGigabytes}))
		}
		room -= entry.UncompressedSize64
	}
	return r.readTree(file.Name(), packed, func(path string) error {
		name := filepath.Join(file.Name(), path)
		entry, err := packed.Open(path)
		if err != nil {
			return r.cannotOpen(name, err)
		}
		defer entry.Close()
		return r.readRecords(name, entry)
	})
}

// readTree reads the record files of a folder or a zip, where they often lie among scans and notes.
func (r *reading) readTree(name string, tree fs.FS, readFile func(path string) error) error {
	paths, others, err := recordFiles(tree)
	switch {
	case err != nil:
		return r.giveUp(msg.New("input.cannot-open", msg.Args{Name: name, Detail: err.Error()}))
	case len(paths) == 0:
		return r.giveUp(msg.New("input.no-files", msg.Args{Name: name, Detail: strings.Join(recordExtensions(), ", ")}))
	case len(others) > 0:
		r.say("input.passed-over", msg.Args{Name: name, Count: len(others), Text: others[0]})
	}
	for _, path := range paths {
		if err := readFile(path); err != nil {
			return err
		}
	}
	return nil
}

// recordFiles sorts a tree's files by their extensions, and puts record-2 before record-10.
func recordFiles(tree fs.FS) (records, others []string, err error) {
	extensions := recordExtensions()
	err = fs.WalkDir(tree, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == "." {
			return err
		}
		hidden := strings.HasPrefix(entry.Name(), ".") || entry.Name() == "__MACOSX"
		switch {
		case hidden && entry.IsDir():
			return fs.SkipDir
		case hidden || entry.IsDir():
		case slices.Contains(extensions, strings.ToLower(filepath.Ext(path))):
			records = append(records, path)
		default:
			others = append(others, path)
		}
		return nil
	})
	collate.New(language.Und, collate.Numeric).SortStrings(records)
	return records, others, err
}

func recordExtensions() []string {
	extensions := []string{".jsonl", ".htm", ".xhtml", ".rdf"} // what other tools call the same formats
	for _, f := range format.All() {
		if !f.WriteOnly {
			extensions = append(extensions, f.Extension)
		}
	}
	slices.Sort(extensions)
	return slices.Compact(extensions)
}

func (r *reading) cannotOpen(name string, err error) error {
	return r.giveUp(msg.New("input.cannot-open", msg.Args{Name: name, Detail: causeOf(err)}))
}

// causeOf leaves out the system call and the path, which may be that of a temporary file.
func causeOf(err error) string {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return err.Error()
}
