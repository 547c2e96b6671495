package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"strings"
	"time"

	"claru/internal/dc"
	"claru/internal/search"
)

// NextIdentifier returns the identifier that a collection would give now, or "" if it has no pattern.
func (s *Store) NextIdentifier(ctx context.Context, c Collection) (string, error) {
	number, err := nextNumber(ctx, s.reader, c)
	return c.Pattern.Identifier(number), err
}

// SaveNumbered stores the change that complete makes of a collection's next identifier, which is "" if it gives none.
// The counter moves in the same transaction, so that no number is given twice and a failed save uses none.
func (s *Store) SaveNumbered(ctx context.Context, collection string, complete func(identifier string) (Change, error)) (saved Saved, err error) {
	err = s.write(ctx, func(tx *sql.Tx) error {
		identifier, err := takeIdentifier(ctx, tx, collection)
		if err != nil {
			return err
		}
		change, err := complete(identifier)
		if err != nil {
			return err
		}
		if saved, err = saveChange(ctx, tx, change, s.Now().Truncate(time.Millisecond)); err != nil {
			return err
		}
		return putDerived(ctx, tx, []derived{deriveFor(saved, change.Summary)})
	})
	return saved, err
}

func takeIdentifier(ctx context.Context, tx *sql.Tx, collection string) (string, error) {
	c, err := collectionNamed(ctx, tx, collection)
	if errors.Is(err, ErrNotFound) {
		return "", nil
	}
	if err != nil || c.Pattern.IsZero() {
		return "", err
	}
	number, err := nextNumber(ctx, tx, c)
	if err != nil {
		return "", err
	}
	_, err = tx.ExecContext(ctx, `UPDATE collections SET counter = ? WHERE id = ?`, number, c.ID)
	return c.Pattern.Identifier(number), err
}

// nextNumber passes over identifiers that a record has already, in any letter case.
// It asks about more at each turn, since an import may have used thousands.
func nextNumber(ctx context.Context, db querier, c Collection) (int64, error) {
	const mostAtOnce = 256
	if c.Pattern.IsZero() {
		return 0, nil
	}
	used := identifiers{}
	if err := used.addBinned(ctx, db, c.Pattern.Before); err != nil {
		return 0, err
	}
	for first, count := c.Counter+1, int64(1); ; first, count = first+count, min(count*4, mostAtOnce) {
		candidates := make([]string, count)
		for i := range count {
			candidates[i] = c.Pattern.Identifier(first + i)
		}
		if err := used.addResembling(ctx, db, candidates); err != nil {
			return 0, err
		}
		for i := range count {
			if !used[strings.ToLower(candidates[i])] {
				return first + i, nil
			}
		}
	}
}

// identifiers is a set of them, in lower case.
type identifiers map[string]bool

// addBinned reads the bin, which is not in the index of words but whose records may come back.
func (set identifiers) addBinned(ctx context.Context, db querier, beginning string) error {
	quoted, err := json.Marshal(beginning)
	if err != nil {
		return err
	}
	return set.add(ctx, db, `WHERE binned = 1 AND instr(lower(document), lower(?))`, string(quoted[:len(quoted)-1]))
}

func (set identifiers) addResembling(ctx context.Context, db querier, candidates []string) error {
	phrases := make([]search.Phrase, len(candidates))
	for i, text := range candidates {
		phrases[i] = search.Phrase{Spellings: [][]string{strings.Fields(search.Fold(text))}, Columns: []string{"identifier", "other"}}
	}
	return set.add(ctx, db, `WHERE number IN (SELECT rowid FROM words(?))`, expression(phrases, " OR "))
}

func (set identifiers) add(ctx context.Context, db querier, condition, argument string) error {
	for saved, err := range queryEach(ctx, db, scanSaved, selectSaved+condition, argument) {
		if err != nil {
			return err
		}
		for _, v := range saved.Record.Values {
			// A profile's own term may be an identifier too.
			if element := v.Term.Element(); element == dc.Identifier || element == "" {
				set[strings.ToLower(v.Text)] = true
			}
		}
	}
	return nil
}
