package store

import (
	"context"

	"claru/internal/dc"
)

// LocalList is the institution's own terms for a field, as they are stored.
type LocalList struct {
	Term    dc.Term
	Entries string
}

// LocalLists returns every local list.
func (s *Store) LocalLists(ctx context.Context) ([]LocalList, error) {
	return queryAll(ctx, s.reader, func(row scanner) (list LocalList, err error) {
		err = row.Scan(&list.Term, &list.Entries)
		return list, err
	}, `SELECT term, entries FROM local_lists`)
}

// SetLocalList stores a list in place of any for the same term.
func (s *Store) SetLocalList(ctx context.Context, list LocalList) error {
	return execute(ctx, s.writer, `INSERT OR REPLACE INTO local_lists (term, entries) VALUES (?, ?)`, string(list.Term), list.Entries)
}

// RemoveLocalList forgets a term's list, if it has one.
func (s *Store) RemoveLocalList(ctx context.Context, term dc.Term) error {
	return execute(ctx, s.writer, `DELETE FROM local_lists WHERE term = ?`, string(term))
}
