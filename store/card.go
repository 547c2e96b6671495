package store

import (
	"context"
	"database/sql"
	"iter"

	"claru/internal/search"
)

func putCard(ctx context.Context, tx *sql.Tx, d derived) error {
	return execute(ctx, tx, `INSERT OR REPLACE INTO cards (record, modified, card) VALUES (?, ?, CAST(? AS BLOB))`,
		d.number, d.modified.UnixMilli(), string(d.Card))
}

// Cards yields the cards that were written after a change, in the order of their writing.
func (s *Store) Cards(ctx context.Context, after int64) iter.Seq2[search.Update, error] {
	return queryEach(ctx, s.reader, func(row scanner) (u search.Update, err error) {
		err = row.Scan(&u.Change, &u.Number, &u.Modified, (*string)(&u.Card), &u.Collection)
		return u, err
	}, `
		SELECT change, record, cards.modified, card, coalesce(collection, 0) FROM cards LEFT JOIN records ON number = record
		WHERE change > ? ORDER BY change`, after)
}
