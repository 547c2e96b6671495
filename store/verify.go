package store

import (
	"context"
	"database/sql"
	"errors"
	"math"
	"time"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"claru/internal/dc"
	"claru/internal/msg"
)

// Fault is something wrong with the stored catalogue.
type Fault struct {
	Message msg.Message
	Derived bool // it lies in a derived table, so reindexing mends it
}

// IsDamage reports whether an error came from a database file that is corrupt, or is no database.
func IsDamage(err error) bool {
	failure, ok := errors.AsType[*sqlite.Error](err)
	if !ok {
		return false
	}
	const primaryCodeMask = 0xff
	code := failure.Code() & primaryCodeMask
	return code == sqlite3.SQLITE_CORRUPT || code == sqlite3.SQLITE_NOTADB
}

// Verify returns every fault of the database as it stands at one moment.
func (s *Store) Verify(ctx context.Context, summarise func(dc.Record) Summary) ([]Fault, error) {
	tx, err := s.reader.BeginTx(ctx, &sql.TxOptions{ReadOnly: true})
	if err != nil {
		return nil, err
	}
	defer tx.Rollback()

	v := verifier{tx: tx, summarise: summarise, now: s.Now()}
	err = v.checkFile(ctx)
	// What the other checks read from a broken file would mean nothing.
	if err == nil && len(v.faults) == 0 {
		err = errors.Join(v.checkReferences(ctx), v.checkHistories(ctx), v.checkDocuments(ctx),
			v.checkDerived(ctx, 0, math.MaxInt64), v.checkStrays(ctx), v.checkStrayPublications(ctx))
	}
	if IsDamage(err) {
		v.report("fault.file", msg.Args{Detail: err.Error()})
		err = nil
	}
	return v.faults, err
}

type verifier struct {
	tx        *sql.Tx
	summarise func(dc.Record) Summary
	now       time.Time
	faults    []Fault
}

func (v *verifier) report(id string, args msg.Args) {
	v.faults = append(v.faults, Fault{Message: msg.New(id, args)})
}

func (v *verifier) reportDerived(id string, record int64) {
	v.faults = append(v.faults, Fault{Message: msg.New(id, msg.Args{Number: record}), Derived: true})
}

// each visits the rows of a query one by one, so that a large catalogue takes little memory.
func (v *verifier) each(ctx context.Context, query string, visit func(scanner) error, args ...any) error {
	rows, err := v.tx.QueryContext(ctx, query, args...)
	if err != nil {
		return failed(query, err)
	}
	defer rows.Close()
	for rows.Next() {
		if err := visit(rows); err != nil {
			return err
		}
	}
	return rows.Err()
}
