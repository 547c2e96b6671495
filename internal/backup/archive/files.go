package archive

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"strings"
)

func writeFiles(packed *zip.Writer, contents Contents) error {
	list, err := create(packed, fileListName, zip.Deflate, contents.Made)
	if err != nil {
		return err
	}
	if _, err := io.WriteString(list, strings.Join(contents.Files, "\n")); err != nil {
		return err
	}
	for _, checksum := range contents.Files {
		// Most are compressed already, and may be very large.
		entry := func() (io.Writer, error) { return create(packed, filesFolder+checksum, zip.Store, contents.Made) }
		if err := contents.CopyFile(checksum, entry); err != nil {
			return fmt.Errorf("pack file %s: %w", checksum, err)
		}
	}
	return nil
}

// Dir returns the folder that the backup is in.
func (a *Archive) Dir() string { return filepath.Dir(a.path) }

// Files returns the checksums of the files that the backup's database names, whether or not it holds them.
func (a *Archive) Files() ([]string, error) {
	list, err := fs.ReadFile(a.packed, fileListName)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, a.damaged(err)
	}
	return strings.Fields(string(list)), nil
}

// ReadFile passes an attached file's bytes to read. It gives [fs.ErrNotExist] if the backup does not hold them.
func (a *Archive) ReadFile(checksum string, read func(io.Reader) error) error {
	entry, err := a.packed.Open(filesFolder + checksum)
	if err == nil {
		defer entry.Close()
		err = read(entry)
	}
	if errors.Is(err, zip.ErrChecksum) || errors.Is(err, zip.ErrFormat) || errors.Is(err, io.ErrUnexpectedEOF) {
		return a.damaged(err)
	}
	return err
}

// Rewrite writes the backup again, with the files that copyFile supplies.
func (a *Archive) Rewrite(w io.Writer, copyFile func(checksum string, entry func() (io.Writer, error)) error) error {
	files, err := a.Files()
	if err != nil {
		return err
	}
	database, err := a.packed.Open(databaseName)
	if err != nil {
		return a.damaged(err)
	}
	defer database.Close()
	return Write(w, Contents{Made: a.Made, Database: database, Files: files, CopyFile: copyFile})
}
