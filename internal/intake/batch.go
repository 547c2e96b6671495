package intake

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/natural"
)

// MaxGigabytes is the limit of an imported file, also once it is unpacked.
const MaxGigabytes = 1

// MaxBytes is [MaxGigabytes] in bytes.
const MaxBytes = MaxGigabytes << 30

// Input is a file, a folder or a zip on disk.
type Input struct {
	Name     string // what its owner calls it
	Path     string
	ToAttach bool // it is not to be read for records, whatever it holds
}

// Batch is everything that is imported together. It is not safe for concurrent use.
type Batch struct {
	reader Reader
	files  []*File
	faults []error
	zips   []io.Closer
	named  []fs.FileInfo // so that an input given twice is read once
	onDisk []fs.FileInfo
	index  fileIndex
	sheets []*Sheet

	borneOut map[string]int // for a file's folders, how many of them some record has named rightly

	tierNames map[string]int // see [Tier.name]

	onlyScans bool
}

// Open lists the inputs and tells the files of records from the rest. What cannot be read is reported by [Batch.Read].
// The caller must close the batch.
func Open(ctx context.Context, inputs []Input, reader Reader) (*Batch, error) {
	b := &Batch{reader: reader, borneOut: map[string]int{}, tierNames: map[string]int{}}
	for _, input := range inputs {
		earlier := len(b.files)
		if err := b.add(filepath.ToSlash(input.Name), input.Path); err != nil {
			b.faults = append(b.faults, err)
		}
		for _, f := range b.files[earlier:] {
			f.input = &input
			if input.ToAttach {
				f.kind = attachment
			}
		}
	}
	b.findLayouts()
	b.findBags()
	b.findPreserved()
	if err := b.recogniseAll(ctx); err != nil {
		return nil, errors.Join(err, b.Close())
	}
	if len(b.faults) == 0 && !slices.ContainsFunc(b.files, (*File).holdsRecords) {
		for i, input := range inputs {
			if i == 0 || !input.ToAttach {
				b.faults = append(b.faults, msg.New("input.no-files", msg.Args{Name: input.Name}))
			}
		}
	}
	b.index = indexFiles(b.files)
	return b, nil
}

// Close releases the batch's zips.
func (b *Batch) Close() (err error) {
	for _, zip := range b.zips {
		err = errors.Join(err, zip.Close())
	}
	return err
}

// OnDisk identifies the files that the batch reads, so that nothing is written over them.
func (b *Batch) OnDisk() []fs.FileInfo { return b.onDisk }

func (b *Batch) add(name, location string) error {
	info, err := os.Stat(location)
	switch {
	case err != nil:
		return cannotOpen(name, err)
	case slices.ContainsFunc(b.named, func(other fs.FileInfo) bool { return os.SameFile(info, other) }):
		return nil
	}
	b.named = append(b.named, info)
	if info.IsDir() {
		return b.addFolder(name, location)
	}
	file := b.fileAt(name, location, info)
	file.named = true
	if isZip, err := b.addIfZip(file, location); isZip || err != nil {
		return err
	}
	b.files = append(b.files, file)
	return nil
}

func (b *Batch) fileAt(name, location string, info fs.FileInfo) *File {
	b.onDisk = append(b.onDisk, info)
	open := func() (io.ReadCloser, error) { return os.Open(location) }
	return &File{Name: name, Size: info.Size(), open: open, limitMB: MaxBytes >> 20}
}

func (b *Batch) addFolder(name, location string) error {
	var files []*File
	err := fs.WalkDir(os.DirFS(location), ".", func(within string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return cannotOpen(path.Join(name, within), err)
		case within != "." && isJunk(entry.Name()) && entry.IsDir():
			return fs.SkipDir
		case isJunk(entry.Name()) || entry.IsDir():
			return nil
		}
		at := filepath.Join(location, within)
		info, err := os.Stat(at)
		if err != nil {
			return cannotOpen(path.Join(name, within), err)
		}
		if info.Mode().IsRegular() {
			files = append(files, b.fileAt(path.Join(name, within), at, info))
		}
		return nil
	})
	if err == nil {
		b.addInOrder(files)
	}
	return err
}

// addInOrder puts record before record-2, and that before record-10.
func (b *Batch) addInOrder(files []*File) {
	natural.Sort(files, func(f *File) string { return dc.WithoutExtension(f.Name) })
	b.files = append(b.files, files...)
}
