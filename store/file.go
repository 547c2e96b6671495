package store

import (
	"context"
	"errors"
	"maps"
	"path/filepath"
	"slices"
	"time"

	"claru/internal/asset"
	"claru/internal/msg"
)

const (
	filesFolder = "files"
	// A form left open, or typing held in a browser, may name a file that nothing in the database does.
	unnamedFileLifetime = 30 * 24 * time.Hour
)

func attachedFiles(dir string) *asset.Folder { return asset.NewFolder(filepath.Join(dir, filesFolder)) }

// namedFile is one place where a revision, a draft or a deposit names a file.
type namedFile struct {
	checksum string
	name     string
	record   int64 // zero in the draft of a new record
}

func (f namedFile) fault(cause error) Fault {
	id := "fault.attached.altered"
	if errors.Is(cause, asset.ErrMissing) {
		id = "fault.attached.missing"
	}
	return Fault{Message: msg.New(id, msg.Args{Name: f.name, Number: f.record, Detail: f.checksum})}
}

// namedFiles holds each file once, by its checksum.
type namedFiles map[string]namedFile

func (files namedFiles) checksums() []string { return slices.Sorted(maps.Keys(files)) }

// check returns a fault for each file that test finds missing or altered.
func (files namedFiles) check(test func(checksum string) error) ([]Fault, error) {
	var faults []Fault
	for _, checksum := range files.checksums() {
		if err := test(checksum); asset.IsLost(err) {
			faults = append(faults, files[checksum].fault(err))
		} else if err != nil {
			return faults, err
		}
	}
	return faults, nil
}

// filesNamedIn works on every schema, because a backup is made before an upgrade.
func filesNamedIn(ctx context.Context, db querier) (namedFiles, error) {
	// Drafts are read first, so that one saved in between is found as a revision.
	tables, err := queryAll(ctx, db, scanValue[string], `SELECT name FROM sqlite_schema WHERE name IN ('deposit_records', 'drafts', 'revisions') ORDER BY name`)
	if err != nil {
		return nil, err
	}
	files := namedFiles{}
	for _, table := range tables {
		named, err := queryAll(ctx, db, scanNamedFile, `
			SELECT file.value ->> 'sha256' AS checksum, file.value ->> 'name', coalesce(max(record), 0)
			FROM `+filesIn(table)+`
			GROUP BY checksum`)
		if err != nil {
			return nil, err
		}
		for _, file := range named {
			files[file.checksum] = file
		}
	}
	return files, nil
}

// filesIn joins each row of a table to the files that it names.
func filesIn(table string) string {
	if table == "deposit_records" {
		return table + `, json_each(iif(json_valid(files), files, '[]')) AS file`
	}
	return table + `, json_each(iif(instr(document, '"files":') AND json_valid(document), document, '{}'), '$.files') AS file`
}

func scanNamedFile(row scanner) (f namedFile, err error) {
	err = row.Scan(&f.checksum, &f.name, &f.record)
	return f, err
}

// filesOfDatabase reads a database that nothing else has open.
func filesOfDatabase(ctx context.Context, path string) (namedFiles, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	db := connect(path, 1, "mode=rw")
	defer db.Close()
	return filesNamedIn(ctx, db)
}

// VerifyFiles reads every file that a revision, a draft or a deposit names, and returns a fault for each that is missing or altered.
// It notes what it finds, so that the site names the same files.
func (s *Store) VerifyFiles(ctx context.Context) ([]Fault, error) {
	files, err := filesNamedIn(ctx, s.reader)
	if err != nil {
		return nil, err
	}
	audit := asset.Audit{Folder: s.Attached}
	return files.check(func(checksum string) error { return audit.Check(ctx, checksum) })
}

// SweepFiles removes the bytes that no revision, draft or deposit has named for a long time.
func (s *Store) SweepFiles(ctx context.Context) error {
	files, err := filesNamedIn(ctx, s.reader)
	if err != nil {
		return err
	}
	return s.Attached.Sweep(files.checksums(), s.Now(), unnamedFileLifetime)
}
