package store

import (
	"context"

	"claru/internal/dc"
)

// PicturedSince returns, in rising order, the records with a picture that have changed after a change number, and the
// number to ask with next. It includes those that only wait for their date.
func (p Public) PicturedSince(ctx context.Context, after int64) (numbers []int64, last int64, err error) {
	last, err = queryOne(ctx, p.store.reader, scanValue[int64], `SELECT coalesce(max(change), 0) FROM public_cards`)
	if err != nil || last == after {
		return nil, after, err
	}
	// An index would give the order, but by reading the records that have not changed too.
	numbers, err = queryAll(ctx, p.store.reader, scanValue[int64], `
		SELECT record FROM public_cards NOT INDEXED WHERE change > ? AND change <= ? AND pictured ORDER BY record`, after, last)
	if err != nil {
		return nil, after, err
	}
	return numbers, last, nil
}

// Files returns the files that strangers get of a record, or will when its date comes. A withdrawn one is not found.
func (p Public) Files(ctx context.Context, number int64) ([]dc.File, error) {
	return queryOne(ctx, p.store.reader, func(row scanner) ([]dc.File, error) {
		var record dc.Record
		err := row.Scan((*document)(&record))
		return record.Files, err
	}, `SELECT document FROM public_documents WHERE record = ?`, number)
}
