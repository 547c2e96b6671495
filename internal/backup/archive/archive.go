// Package archive is the layout of a backup: a zip that holds a manifest, the database and perhaps the attached files.
package archive

import (
	"archive/zip"
	"compress/flate"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"time"

	"claru/internal/msg"
)

const (
	manifestName = "manifest.json"
	databaseName = "claru.db"
	fileListName = "files.txt" // the checksum of each file that the database names, one a line
	filesFolder  = "files/"

	program = "claru"
	// layout goes up when a backup holds something that an earlier program would leave unrestored.
	layout = 2

	maxManifestBytes = 1 << 20
)

type manifest struct {
	Program string    `json:"program"`
	Layout  int       `json:"layout"`
	Made    time.Time `json:"made"`
}

// Contents is what goes into a backup.
type Contents struct {
	Made     time.Time
	Database io.Reader // which nothing is writing to
	Files    []string  // the checksums that the database names
	// CopyFile writes a file's bytes to what entry returns, if the backup is to hold them.
	CopyFile func(checksum string, entry func() (io.Writer, error)) error
}

// Write packs a backup.
func Write(w io.Writer, contents Contents) error {
	made := contents.Made
	packed := zip.NewWriter(w)
	// The server makes backups between requests, so time counts for more than size.
	packed.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		return flate.NewWriter(w, flate.BestSpeed)
	})
	entry, err := create(packed, manifestName, zip.Deflate, made)
	if err != nil {
		return err
	}
	if err := json.NewEncoder(entry).Encode(manifest{program, layout, made.Truncate(time.Second)}); err != nil {
		return err
	}
	entry, err = create(packed, databaseName, zip.Deflate, made)
	if err != nil {
		return err
	}
	if _, err := io.Copy(entry, contents.Database); err != nil {
		return fmt.Errorf("pack the database: %w", err)
	}
	if err := writeFiles(packed, contents); err != nil {
		return err
	}
	return packed.Close()
}

func create(packed *zip.Writer, name string, method uint16, made time.Time) (io.Writer, error) {
	header := &zip.FileHeader{Name: name, Method: method, Modified: made}
	header.SetMode(0o600)
	return packed.CreateHeader(header)
}

// Archive is a backup opened for reading.
type Archive struct {
	Made time.Time

	path   string
	packed *zip.ReadCloser
}

// Open opens a backup that this program can restore.
func Open(path string) (*Archive, error) {
	packed, err := zip.OpenReader(path)
	if _, unopened := errors.AsType[*fs.PathError](err); unopened {
		return nil, err
	}
	if err != nil {
		return nil, msg.New("restore.not-a-backup", msg.Args{Name: path})
	}
	found, err := readManifest(packed)
	switch {
	case err != nil || found.Program != program:
		err = msg.New("restore.not-a-backup", msg.Args{Name: path})
	case found.Layout > layout:
		err = msg.New("restore.newer", msg.Args{Name: path})
	default:
		return &Archive{Made: found.Made, path: path, packed: packed}, nil
	}
	_ = packed.Close()
	return nil, err
}

func readManifest(packed fs.FS) (found manifest, err error) {
	entry, err := packed.Open(manifestName)
	if err != nil {
		return found, err
	}
	defer entry.Close()
	err = json.NewDecoder(io.LimitReader(entry, maxManifestBytes)).Decode(&found)
	return found, err
}

// Close releases the file.
func (a *Archive) Close() error { return a.packed.Close() }

// ExtractDatabase unpacks the database, and fails if it does not match its checksum.
func (a *Archive) ExtractDatabase(w io.Writer) error {
	entry, err := a.packed.Open(databaseName)
	if err != nil {
		return a.damaged(err)
	}
	defer entry.Close()
	size, err := io.Copy(w, entry)
	if _, fromDisk := errors.AsType[*os.PathError](err); fromDisk {
		return err
	}
	if err == nil && size == 0 {
		err = io.ErrUnexpectedEOF // SQLite would take an empty file for a new catalogue
	}
	if err != nil {
		return a.damaged(err)
	}
	return nil
}

func (a *Archive) damaged(cause error) error {
	return msg.New("restore.damaged", msg.Args{Name: a.path, Detail: cause.Error()})
}
