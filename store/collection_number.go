package store

import (
	"context"
	"database/sql"
	"errors"
	"math"
	"strconv"
	"strings"
	"time"

	"claru/internal/serial"
)

// NextIdentifier returns the identifier that a collection would give now, or "" if it has no pattern.
func (s *Store) NextIdentifier(ctx context.Context, c Collection) (string, error) {
	number, err := nextNumber(ctx, s.reader, c)
	return c.Pattern.Identifier(number), err
}

// SaveNumbered stores the change that complete makes of a collection's next identifier, which is "" if it gives none.
// The counter moves in the same transaction, so that no number is given twice and a failed save uses none.
func (s *Store) SaveNumbered(ctx context.Context, collection string, complete func(identifier string) (Change, error)) (saved Saved, err error) {
	ahead, err := s.lookAhead(ctx, collection)
	if err != nil {
		return saved, err
	}
	err = s.write(ctx, func(tx *sql.Tx) error {
		identifier, err := takeIdentifier(ctx, tx, collection, ahead)
		if err != nil {
			return err
		}
		change, err := complete(identifier)
		if err != nil {
			return err
		}
		saved, err = saveChange(ctx, tx, change, s.Now().Truncate(time.Millisecond))
		if err != nil {
			return err
		}
		return putDerived(ctx, tx, []derived{deriveFor(saved, change.Summary)})
	})
	return saved, err
}

// usedRun says that the numbers after a collection's counter are in use, up to the one before free.
type usedRun struct {
	pattern       serial.Pattern
	counter, free int64
}

// lookAhead passes over the numbers in use before the write lock is taken, since an import may have used thousands.
func (s *Store) lookAhead(ctx context.Context, collection string) (usedRun, error) {
	c, err := collectionNamed(ctx, s.reader, collection)
	if errors.Is(err, ErrNotFound) {
		return usedRun{}, nil
	}
	if err != nil {
		return usedRun{}, err
	}
	free, err := nextNumber(ctx, s.reader, c)
	return usedRun{c.Pattern, c.Counter, free}, err
}

func takeIdentifier(ctx context.Context, tx *sql.Tx, collection string, ahead usedRun) (string, error) {
	c, err := collectionNamed(ctx, tx, collection)
	if errors.Is(err, ErrNotFound) {
		return "", nil
	}
	if err != nil || c.Pattern.IsZero() {
		return "", err
	}
	if c.Pattern == ahead.pattern && c.Counter == ahead.counter {
		c.Counter = ahead.free - 1
	}
	number, err := nextNumber(ctx, tx, c)
	if err != nil {
		return "", err
	}
	err = execute(ctx, tx, `UPDATE collections SET counter = ? WHERE id = ?`, number, c.ID)
	return c.Pattern.Identifier(number), err
}

// nextNumber returns the first number after a collection's counter whose identifier no record has, in any letter case.
// It reads a longer stretch of the index at each turn.
func nextNumber(ctx context.Context, db querier, c Collection) (int64, error) {
	const growth, longestStretch = 16, 1 << 16
	if c.Pattern.IsZero() {
		return 0, nil
	}
	pattern := c.Pattern
	pattern.Before, pattern.After = strings.ToLower(pattern.Before), strings.ToLower(pattern.After)
	number := c.Counter + 1
	for stretch := int64(1); ; stretch = min(stretch*growth, longestStretch) {
		// Identifiers are in the order of their numbers only while those have the same length.
		last := min(number+stretch-1, lastOfSameLength(number, pattern.Digits))
		used, err := identifiersBetween(ctx, db, pattern.Identifier(number), pattern.Identifier(last))
		if err != nil {
			return 0, err
		}
		wanted := pattern.Identifier(number)
		for identifier := range used {
			if identifier == wanted {
				number++
				wanted = pattern.Identifier(number)
			}
		}
		if number <= last {
			return number, nil
		}
	}
}

func lastOfSameLength(number int64, fewestDigits int) int64 {
	digits := max(fewestDigits, len(strconv.FormatInt(number, 10)))
	return int64(math.Pow10(digits)) - 1
}
