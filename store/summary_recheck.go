package store

import (
	"context"
	"database/sql"
	"fmt"

	"claru/internal/dc"
)

// Scope picks the records that a change of settings or profiles may bear on. The zero Scope picks none.
// A job's plan holds it, so its JSON is stored data.
type Scope struct {
	All       bool     `json:"all,omitempty"`
	Profiles  []string `json:"profiles,omitempty"`
	Published bool     `json:"published,omitempty"`
	// PublishedWith picks the published records that have, or had, a value with one of these terms.
	PublishedWith []dc.Term `json:"publishedWith,omitempty"`
	// With picks any record that has, or had, a value whose term starts with one of these. It reads every record.
	With []string `json:"with,omitempty"`
}

// Summaries finds and rebuilds what is derived from particular records.
type Summaries struct{ store *Store }

// Summaries returns the derived tables.
func (s *Store) Summaries() Summaries { return Summaries{s} }

// Concerned returns the numbers of the records in a scope, in the bin or out of it, in order.
func (s Summaries) Concerned(ctx context.Context, scope Scope) ([]int64, error) {
	if scope.All {
		return queryAll(ctx, s.store.reader, scanValue[int64], `SELECT number FROM records ORDER BY number`)
	}
	return queryAll(ctx, s.store.reader, scanValue[int64], `
		SELECT record FROM summaries WHERE profile IN (SELECT value FROM json_each(?1))
		UNION
		SELECT number FROM records WHERE published AND (?2 OR EXISTS (
			SELECT 1 FROM json_each(?3) CROSS JOIN revisions ON record = number AND revisions.revision = records.revision
			WHERE instr(document, '"' || value)))
		UNION
		SELECT number FROM json_each(?4) CROSS JOIN records CROSS JOIN revisions ON record = number AND revisions.revision = records.revision
		WHERE instr(document, '"' || value)
		ORDER BY 1`, jsonArray(scope.Profiles), scope.Published, jsonArray(scope.PublishedWith), jsonArray(scope.With))
}

// Stale returns those of the records whose derived rows are not what summarise gives. It takes no write lock.
func (s Summaries) Stale(ctx context.Context, numbers []int64, summarise func(dc.Record) Summary) (stale []int64, err error) {
	tx, err := s.store.reader.BeginTx(ctx, &sql.TxOptions{ReadOnly: true})
	if err != nil {
		return nil, fmt.Errorf("begin reading: %w", err)
	}
	defer tx.Rollback()
	for _, number := range numbers {
		v := verifier{tx: tx, summarise: summarise, now: s.store.Now()}
		if err := v.checkDerived(unwatched(ctx), number, number); err != nil {
			return nil, err
		}
		if len(v.faults) > 0 {
			stale = append(stale, number)
		}
	}
	return stale, nil
}

// Rebuild derives the rows of some records again, in one transaction.
func (s Summaries) Rebuild(ctx context.Context, numbers []int64, summarise func(dc.Record) Summary) error {
	return s.store.write(ctx, func(tx *sql.Tx) error {
		_, err := s.store.rebuild(ctx, tx, numbers, summarise)
		return err
	})
}
