package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"time"

	"claru/internal/dc"
)

// Sending is a record as it goes, or went, to a repository.
type Sending struct {
	Record     int64
	Revision   int64
	Collection int64
	Correction bool // the repository had the record already
	Digest     int64
	Title      string
	XML        string
	Files      []dc.File
}

// withStanding names the sendings that have not been struck out.
const withStanding = `WITH standing AS NOT MATERIALIZED (
	SELECT * FROM deposit_records WHERE deposit IS NULL OR deposit NOT IN (SELECT id FROM deposits WHERE struck IS NOT NULL)) `

const sendingColumns = `record, revision, collection, correction, digest, title, xml, files`

func scanSending(row scanner) (s Sending, err error) {
	var files []byte
	if err := row.Scan(&s.Record, &s.Revision, &s.Collection, &s.Correction, &s.Digest, &s.Title, &s.XML, &files); err != nil {
		return s, err
	}
	err = json.Unmarshal(files, &s.Files)
	return s, err
}

func insertSending(ctx context.Context, tx *sql.Tx, deposit int64, sent time.Time, s Sending) error {
	files, err := json.Marshal(append([]dc.File{}, s.Files...))
	if err != nil {
		return err
	}
	return execute(ctx, tx, `INSERT INTO deposit_records (deposit, sent, `+sendingColumns+`) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
		optional(deposit), sent.UnixMilli(), s.Record, s.Revision, s.Collection, s.Correction, s.Digest, s.Title, s.XML, string(files))
}

// AddDirect stores a correction that was sent outside any deposit.
func (d Deposits) AddDirect(ctx context.Context, s Sending) error {
	return d.write(ctx, func(tx *sql.Tx) error { return insertSending(ctx, tx, 0, d.store.Now(), s) })
}

// LastSent returns what the repository has of a record, or [ErrNotFound] if it has nothing.
func (d Deposits) LastSent(ctx context.Context, record int64) (Sending, error) {
	return queryOne(ctx, d.store.reader, scanSending, withStanding+`SELECT `+sendingColumns+` FROM standing WHERE record = ? ORDER BY id DESC LIMIT 1`, record)
}

// Sendings returns a run of the records in a deposit, by number.
func (d Deposits) Sendings(ctx context.Context, deposit int64, offset, limit int) ([]Sending, error) {
	return queryAll(ctx, d.store.reader, scanSending,
		`SELECT `+sendingColumns+` FROM deposit_records WHERE deposit = ? ORDER BY record LIMIT ? OFFSET ?`, deposit, limit, offset)
}
