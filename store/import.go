package store

import (
	"context"
	"database/sql"
	"io"
	"path/filepath"

	"github.com/gofrs/flock"

	"claru/internal/dc"
)

// Fingerprint stands for the content that a record was imported with.
type Fingerprint [16]byte

// UploadsDir returns the folder in which uploads wait to be imported.
func (s *Store) UploadsDir() string { return filepath.Join(s.dir, "uploads") }

// AwaitTurnToImport lets one import at a time, in any process, decide what the catalogue lacks. Closing ends the turn.
func (s *Store) AwaitTurnToImport(ctx context.Context) (io.Closer, error) {
	lock := flock.New(filepath.Join(s.dir, "importing.lock"))
	_, err := lock.TryLockContext(ctx, lockRetry)
	return lock, err
}

// AddFingerprints takes those of the next few imported records that have none, and returns the number of the last
// record that has one. They come from the stored revisions, so not even a crash leaves a record without.
func (s *Store) AddFingerprints(ctx context.Context, take func(dc.Record) Fingerprint) (last int64, more bool, err error) {
	const atOnce = 2_000
	if last, err = queryOne(ctx, s.reader, scanValue[int64], `SELECT coalesce(max(record), 0) FROM fingerprints`); err != nil {
		return 0, false, err
	}
	var numbers []int64
	var fingerprints []Fingerprint
	for first, err := range queryEach(ctx, s.reader, scanRevision,
		selectRevision+`WHERE record > ? AND revision = 1 AND action = ? ORDER BY record LIMIT ?`, last, string(Imported), atOnce) {
		if err != nil {
			return 0, false, err
		}
		last = first.Record.Number
		numbers, fingerprints = append(numbers, last), append(fingerprints, take(first.Record))
	}
	if len(numbers) == 0 {
		return last, false, nil
	}
	return last, len(numbers) == atOnce, s.write(ctx, func(tx *sql.Tx) error {
		for i, number := range numbers {
			if err := putFingerprint(ctx, tx, number, fingerprints[i]); err != nil {
				return err
			}
		}
		return nil
	})
}

func putFingerprint(ctx context.Context, tx *sql.Tx, record int64, fingerprint Fingerprint) error {
	return execute(ctx, tx, `INSERT OR IGNORE INTO fingerprints SELECT number, ? FROM records WHERE number = ?`, fingerprint[:], record)
}

// CountImported counts the records outside the bin, up to a number, that were imported with the given content.
func (s *Store) CountImported(ctx context.Context, fingerprint Fingerprint, upTo int64) (int, error) {
	return queryOne(ctx, s.reader, scanValue[int], `
		SELECT count(*) FROM fingerprints CROSS JOIN records ON number = record
		WHERE fingerprint = ? AND record <= ? AND NOT binned`, fingerprint[:], upTo)
}
