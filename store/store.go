// Package store keeps the catalogue in SQLite. It holds all of the program's SQL.
package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"claru/internal/asset"
)

// ErrNotFound is returned for a row that does not exist.
var ErrNotFound = errors.New("not found")

const (
	databaseName = "claru.db"

	// Taking the write lock at BEGIN makes a second writer wait, where it would otherwise fail midway.
	// It sets no timeout, which leaves the waiting to [whileBusy].
	writerOptions = "_txlock=immediate&_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)"
	readerOptions = "_pragma=query_only(1)&_pragma=cache_size(-1000)" // in KiB; the system caches the file too
)

// Store is an open catalogue. It is safe for concurrent use, also by several processes.
type Store struct {
	// Now is the clock; tests replace it.
	Now func() time.Time
	// Attached holds the bytes of the attached files.
	Attached *asset.Folder

	dir    string
	inUse  *flock.Flock
	writer *sql.DB
	reader *sql.DB
}

// Exists reports whether a data folder holds a catalogue. One that cannot be looked into might.
func Exists(dir string) bool {
	info, err := os.Stat(databasePath(dir))
	if err != nil {
		return !errors.Is(err, os.ErrNotExist)
	}
	return info.Size() > 0 // SQLite would take a file that has lost all its bytes for a new catalogue
}

// Files returns the paths of the files that make up an open catalogue, the database first.
func Files(dir string) []string {
	database := databasePath(dir)
	return []string{database, database + "-wal", database + "-shm", filepath.Join(dir, inUseLockName)}
}

// Open opens the catalogue in a data folder, creating or migrating it as needed.
func Open(ctx context.Context, dir string) (*Store, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, err
	}
	s := &Store{Now: time.Now, Attached: attachedFiles(dir), dir: dir}
	s.inUse, err = shareFolder(ctx, dir)
	if err != nil {
		return nil, fmt.Errorf("lock the data folder: %w", err)
	}
	s.writer = connectWith(databasePath(dir), 1, writerOptions)
	s.reader = connect(databasePath(dir), max(4, runtime.NumCPU()), readerOptions)
	if err := s.migrate(ctx); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// Close releases the database.
func (s *Store) Close() error {
	return errors.Join(s.reader.Close(), s.writer.Close(), s.inUse.Close())
}

func databasePath(dir string) string { return filepath.Join(dir, databaseName) }

// Ping reports whether the database can be read.
func (s *Store) Ping(ctx context.Context) error {
	var tables int
	return s.reader.QueryRowContext(ctx, `SELECT count(*) FROM sqlite_schema`).Scan(&tables)
}

// createPrivately makes the file before SQLite does, which then gives its journal the same permissions.
func createPrivately(path string) error {
	// Closing any descriptor of an open database would drop this process's locks on it.
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if errors.Is(err, os.ErrExist) {
		return nil
	}
	if err != nil {
		return err
	}
	return file.Close()
}

func connect(path string, connections int, options string) *sql.DB {
	return connectWith(path, connections, fmt.Sprintf("_pragma=busy_timeout(%d)&%s", longestWait.Milliseconds(), options))
}

func connectWith(path string, connections int, options string) *sql.DB {
	address := url.URL{
		Scheme:   "file",
		Path:     "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"),
		RawQuery: "_pragma=foreign_keys(1)&" + options,
	}
	db := sql.OpenDB(connector{address.String()})
	db.SetMaxOpenConns(connections)
	db.SetMaxIdleConns(connections)
	return db
}

// write runs work in one transaction, which is on disk when write returns nil.
func (s *Store) write(ctx context.Context, work func(*sql.Tx) error) error {
	tx, err := s.writer.BeginTx(ctx, nil)
	if err != nil {
		return fmt.Errorf("begin writing: %w", err)
	}
	defer tx.Rollback()
	if err := work(tx); err != nil {
		return err
	}
	return failed("COMMIT", tx.Commit())
}
