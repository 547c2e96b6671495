package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"time"

	"claru/internal/dc"
)

// querier is a pool or a transaction.
type querier interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
}

// scanner is one row of a result.
type scanner interface{ Scan(columns ...any) error }

func queryOne[T any](ctx context.Context, db querier, scan func(scanner) (T, error), query string, args ...any) (T, error) {
	item, err := scan(db.QueryRowContext(unwatched(ctx), query, args...))
	if errors.Is(err, sql.ErrNoRows) {
		return item, ErrNotFound
	}
	return item, failed(query, err)
}

// failed says which statement an error came from, by its first words. The text of a statement never holds data.
func failed(statement string, err error) error {
	if err == nil {
		return nil
	}
	const shown = 90
	return fmt.Errorf("run %q: %w", dc.Excerpt(statement, shown), err)
}

// executor is the writing pool or a transaction.
type executor interface {
	ExecContext(ctx context.Context, statement string, args ...any) (sql.Result, error)
}

func execute(ctx context.Context, db executor, statement string, args ...any) error {
	_, err := db.ExecContext(ctx, statement, args...)
	return failed(statement, err)
}

// executeOnRow returns [ErrNotFound] if the statement touched no row.
func executeOnRow(ctx context.Context, db executor, statement string, args ...any) error {
	result, err := db.ExecContext(ctx, statement, args...)
	return touchedRow(result, failed(statement, err))
}

// touchedRow turns the result of a statement that touched no row into [ErrNotFound].
func touchedRow(result sql.Result, err error) error {
	if err != nil {
		return err
	}
	rows, err := result.RowsAffected()
	if err == nil && rows == 0 {
		return ErrNotFound
	}
	return err
}

// zeroIfNone takes a row that was not found for the zero value.
func zeroIfNone[T any](value T, err error) (T, error) {
	if errors.Is(err, ErrNotFound) {
		return value, nil
	}
	return value, err
}

func queryAll[T any](ctx context.Context, db querier, scan func(scanner) (T, error), query string, args ...any) ([]T, error) {
	var items []T
	for item, err := range queryEach(unwatched(ctx), db, scan, query, args...) {
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, nil
}

// unwatched lets a short query run to its end once begun. Watching for a cancellation
// takes two goroutines, which cost more than most queries do.
func unwatched(ctx context.Context) context.Context {
	if ctx.Err() != nil {
		return ctx
	}
	return context.WithoutCancel(ctx)
}

// queryEach holds a connection until the last row. An error ends the sequence.
func queryEach[T any](ctx context.Context, db querier, scan func(scanner) (T, error), query string, args ...any) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		var none T
		rows, err := db.QueryContext(ctx, query, args...)
		if err != nil {
			yield(none, failed(query, err))
			return
		}
		defer rows.Close()
		for rows.Next() {
			item, err := scan(rows)
			if !yield(item, failed(query, err)) || err != nil {
				return
			}
		}
		if err := rows.Err(); err != nil {
			yield(none, failed(query, err))
		}
	}
}

func scanValue[T any](row scanner) (value T, err error) {
	err = row.Scan(&value)
	return value, err
}

// instant reads a time, which is stored as milliseconds since 1970. NULL is the zero time.
type instant time.Time

func (t *instant) Scan(column any) error {
	var milliseconds sql.NullInt64
	err := milliseconds.Scan(column)
	if milliseconds.Valid {
		*t = instant(time.UnixMilli(milliseconds.Int64))
	}
	return err
}

// document reads a record, which is stored in the json format without its number.
type document dc.Record

func (d *document) Scan(column any) error {
	text, ok := column.(string)
	if !ok {
		return fmt.Errorf("a record is stored as %T", column)
	}
	return json.Unmarshal([]byte(text), (*dc.Record)(d))
}

func encode(record dc.Record) (string, error) {
	record.Number = 0
	data, err := json.Marshal(record)
	return string(data), err
}

// optional stores a zero value as NULL.
func optional[T comparable](value T) sql.Null[T] {
	var zero T
	return sql.Null[T]{V: value, Valid: value != zero}
}

// presentName reads a collection's name over the one in a document. NULL, for a collection that is gone, leaves that.
type presentName string

func (n *presentName) Scan(column any) error {
	if name, exists := column.(string); exists {
		*n = presentName(name)
	}
	return nil
}
