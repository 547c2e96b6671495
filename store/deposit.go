package store

import (
	"context"
	"database/sql"
	"errors"
	"time"
)

// ErrBuiltOn refuses to strike out a deposit while a correction of one of its new records stands.
var ErrBuiltOn = errors.New("a later correction depends on the deposit")

// Deposit is one zip that was made for a repository.
type Deposit struct {
	ID               int64
	Collection       int64
	Made             time.Time
	Author           string
	Struck           time.Time // when it was struck out, if it was
	StruckBy         string
	Token            string // the form that made it, if any
	Added, Corrected int    // records
	Steps            string
}

// DepositEntry is a file in a deposit's zip: an attached file, or else the XML that was sent of a record.
type DepositEntry struct {
	Name   string
	Record int64
	File   string // a checksum
	XML    string // only filled when it is read
}

// Deposits remembers what was sent to a repository.
type Deposits struct{ store *Store }

// Deposits returns the catalogue's deposits.
func (s *Store) Deposits() Deposits { return Deposits{s} }

const selectDeposit = `SELECT id, collection, made, author, struck, struck_by, coalesce(token, ''), added, corrected, steps FROM deposits `

func scanDeposit(row scanner) (d Deposit, err error) {
	err = row.Scan(&d.ID, &d.Collection, (*instant)(&d.Made), &d.Author, (*instant)(&d.Struck), &d.StruckBy, &d.Token,
		&d.Added, &d.Corrected, &d.Steps)
	return d, err
}

// ByID returns a deposit.
func (d Deposits) ByID(ctx context.Context, id int64) (Deposit, error) {
	return queryOne(ctx, d.store.reader, scanDeposit, selectDeposit+`WHERE id = ?`, id)
}

// OfForm returns the deposit that a form made.
func (d Deposits) OfForm(ctx context.Context, token string) (Deposit, error) {
	return queryOne(ctx, d.store.reader, scanDeposit, selectDeposit+`WHERE token = ?`, token)
}

// Holding returns the deposits that were made of some collections or hold records from them, the latest first.
func (d Deposits) Holding(ctx context.Context, collections []int64) ([]Deposit, error) {
	return queryAll(ctx, d.store.reader, scanDeposit, selectDeposit+`
		WHERE collection IN (SELECT value FROM json_each(?1))
			OR id IN (SELECT deposit FROM deposit_records WHERE deposit_records.collection IN (SELECT value FROM json_each(?1)))
		ORDER BY id DESC`, jsonArray(collections))
}

// depositedCollections selects the collections from which something was sent, and has not been struck out.
// They are never removed, since only their pages show what has been withdrawn.
const depositedCollections = `SELECT collection FROM deposits WHERE struck IS NULL
	UNION SELECT collection FROM (` + withStanding + `SELECT collection FROM standing)`

// Add stores a deposit with all that it holds, and returns its id. It gives [ErrStale] if anything has been sent,
// struck out or confirmed since the mark was read.
func (d Deposits) Add(ctx context.Context, seen DepositMark, deposit Deposit, records []Sending, entries []DepositEntry) (id int64, err error) {
	err = d.write(ctx, func(tx *sql.Tx) error {
		mark, err := readDepositMark(ctx, tx)
		if err != nil {
			return err
		}
		if mark.Ledger != seen.Ledger {
			return ErrStale
		}
		id, err = queryOne(ctx, tx, scanValue[int64], `
			INSERT INTO deposits (collection, made, author, token, added, corrected, steps) VALUES (?, ?, ?, ?, ?, ?, ?) RETURNING id`,
			deposit.Collection, deposit.Made.UnixMilli(), deposit.Author, optional(deposit.Token), deposit.Added, deposit.Corrected, deposit.Steps)
		if err != nil {
			return err
		}
		for _, record := range records {
			if err := insertSending(ctx, tx, id, deposit.Made, record); err != nil {
				return err
			}
		}
		return insertEntries(ctx, tx, id, entries)
	})
	return id, err
}

func insertEntries(ctx context.Context, tx *sql.Tx, deposit int64, entries []DepositEntry) error {
	for position, entry := range entries {
		err := execute(ctx, tx, `INSERT INTO deposit_entries (deposit, position, name, record, file) VALUES (?, ?, ?, ?, ?)`,
			deposit, position, entry.Name, entry.Record, entry.File)
		if err != nil {
			return err
		}
	}
	return nil
}

// Entries returns a run of the files in a deposit's zip.
func (d Deposits) Entries(ctx context.Context, deposit int64, offset, limit int) ([]DepositEntry, error) {
	return queryAll(ctx, d.store.reader, func(row scanner) (e DepositEntry, err error) {
		err = row.Scan(&e.Name, &e.Record, &e.File, &e.XML)
		return e, err
	}, `
		SELECT name, record, file, iif(file = '', xml, '') FROM deposit_entries JOIN deposit_records USING (deposit, record)
		WHERE deposit = ? AND position >= ? ORDER BY position LIMIT ?`, deposit, offset, limit)
}

// Strike makes a deposit count as never sent. Striking it again changes nothing.
func (d Deposits) Strike(ctx context.Context, id int64, author string) error {
	return d.write(ctx, func(tx *sql.Tx) error {
		deposit, err := queryOne(ctx, tx, scanDeposit, selectDeposit+`WHERE id = ?`, id)
		if err != nil || !deposit.Struck.IsZero() {
			return err
		}
		builtOn, err := queryOne(ctx, tx, scanValue[bool], withStanding+`
			SELECT EXISTS (SELECT 1 FROM deposit_records AS own JOIN standing USING (record)
				WHERE own.deposit = ? AND NOT own.correction AND standing.id > own.id)`, id)
		if err != nil {
			return err
		}
		if builtOn {
			return ErrBuiltOn
		}
		return execute(ctx, tx, `UPDATE deposits SET struck = ?, struck_by = ? WHERE id = ?`, d.store.Now().UnixMilli(), author, id)
	})
}

// Confirm notes that a record may be sent in spite of a restriction, which is given by its digest.
func (d Deposits) Confirm(ctx context.Context, record, restriction int64, author string) error {
	return d.write(ctx, func(tx *sql.Tx) error {
		return execute(ctx, tx, `INSERT OR REPLACE INTO deposit_confirmations (record, restriction, author, confirmed) VALUES (?, ?, ?, ?)`,
			record, restriction, author, d.store.Now().UnixMilli())
	})
}

// Unconfirm takes a confirmation back.
func (d Deposits) Unconfirm(ctx context.Context, record int64) error {
	return d.write(ctx, func(tx *sql.Tx) error {
		return execute(ctx, tx, `DELETE FROM deposit_confirmations WHERE record = ?`, record)
	})
}

// DepositMark tells whether anything that bears on deposits has happened, in any process. Its numbers only rise.
type DepositMark struct {
	Ledger int64 // rises when something is sent, struck out or confirmed
	Saves  int64 // rises when a record is saved
}

// Mark returns the present mark.
func (d Deposits) Mark(ctx context.Context) (DepositMark, error) {
	return readDepositMark(ctx, d.store.reader)
}

func readDepositMark(ctx context.Context, db querier) (DepositMark, error) {
	return queryOne(ctx, db, func(row scanner) (m DepositMark, err error) {
		err = row.Scan(&m.Ledger, &m.Saves)
		return m, err
	}, `SELECT coalesce((SELECT CAST(value AS INTEGER) FROM settings WHERE name = 'deposit-ledger'), 0), coalesce((SELECT max(change) FROM cards), 0)`)
}

// write raises the ledger's mark in the transaction of the work.
func (d Deposits) write(ctx context.Context, work func(*sql.Tx) error) error {
	return d.store.write(ctx, func(tx *sql.Tx) error {
		if err := work(tx); err != nil {
			return err
		}
		return execute(ctx, tx, `
			INSERT INTO settings (name, value) VALUES ('deposit-ledger', '1') ON CONFLICT DO UPDATE SET value = CAST(value + 1 AS TEXT)`)
	})
}
