package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/serial"
)

// NextIdentifier returns the identifier that a collection would give now, or "" if it has no pattern.
func (s *Store) NextIdentifier(ctx context.Context, c Collection) (string, error) {
	return s.Forecast(nil).Next(ctx, c)
}

// Numbering completes a change with its collection's next identifier, which is "" if the collection gives none.
// It is called before the write lock is taken, and again with the lock if someone else has taken that identifier.
type Numbering func(identifier string) (Change, error)

// SaveNumbered stores the change that complete makes of a collection's next identifier.
func (s *Store) SaveNumbered(ctx context.Context, collection string, complete func(identifier string) (Change, error)) (Saved, error) {
	found, err := s.Collection(ctx, collection)
	if err != nil && !errors.Is(err, ErrNotFound) {
		return Saved{}, err
	}
	saved, err := s.Save(ctx, Change{Record: dc.Record{Collection: collection}, CollectionID: found.ID, Numbering: complete})
	if err != nil {
		return Saved{}, err
	}
	return saved[0], nil
}

// CollectionOf returns the collection that a change would put its record in, or the zero one if there is none yet.
// Its Pattern is the one that would number that record, which for the collection's own record is none.
func (s *Store) CollectionOf(ctx context.Context, change Change) (Collection, error) {
	return collectionOf(ctx, s.reader, change)
}

func collectionOf(ctx context.Context, db querier, change Change) (Collection, error) {
	if change.Record.Collection == "" {
		return Collection{}, nil
	}
	c, err := oneCollection(ctx, db, whereChangeGoes, change.CollectionID, change.Record.Collection, change.Job)
	if errors.Is(err, ErrNotFound) {
		return Collection{}, nil
	}
	c.Pattern = c.PatternInUse()
	if change.describes(c) {
		c.Pattern, c.Code = serial.Pattern{}, ""
	}
	return c, err
}

// Reserved holds the identifiers of records that are yet to be saved, so that none is given to another.
type Reserved map[string]bool

// Add reserves a record's identifiers.
func (r Reserved) Add(record dc.Record) {
	for _, identifier := range identifiersOf(record) {
		r[identifier] = true
	}
}

// Forecast tells which identifiers some records would get if they were saved now, one after another. It uses up none.
type Forecast struct {
	numberer *numberer
	reserved Reserved
}

// Forecast starts a forecast that passes over the reserved identifiers.
func (s *Store) Forecast(reserved Reserved) Forecast {
	return Forecast{newNumberer(s.reader, nil, nil), reserved}
}

// Next returns the identifier of a collection's next record, or "" if it has no pattern.
func (f Forecast) Next(ctx context.Context, c Collection) (string, error) {
	c.Pattern = c.PatternInUse()
	if c.Pattern.IsZero() {
		return "", nil
	}
	c.Counter = max(c.Counter, f.numberer.counters[c.ID])
	number, err := f.numberer.take(ctx, c, f.reserved)
	return c.Pattern.Identifier(number), err
}

// numbered is a change as its numbering completed it.
type numbered struct {
	Change
	pattern         serial.Pattern
	counter, number int64 // the numbers between these two are in use
}

// numberAhead numbers some changes as the catalogue now stands, and moves no counter. That leaves little to do
// with the write lock, even where an import has used thousands of numbers.
func (s *Store) numberAhead(ctx context.Context, changes []Change) (map[int]numbered, error) {
	return newNumberer(s.reader, changes, nil).numberAll(ctx)
}

// takeIdentifiers completes the changes that ask for an identifier. The counters move in the transaction that
// saves them, so that no number is given twice and a failed save uses none.
func takeIdentifiers(ctx context.Context, tx *sql.Tx, changes []Change, ahead map[int]numbered) error {
	n := newNumberer(tx, changes, ahead)
	all, err := n.numberAll(ctx)
	if err != nil {
		return err
	}
	for i, given := range all {
		given.Job = cmp.Or(given.Job, changes[i].Job)
		changes[i] = given.Change
	}
	for id, counter := range n.counters {
		if err := execute(ctx, tx, `UPDATE collections SET counter = ? WHERE id = ?`, counter, id); err != nil {
			return err
		}
	}
	return nil
}

// numberer finds the identifiers for the changes of one transaction, in their order.
type numberer struct {
	db       querier
	changes  []Change
	ahead    map[int]numbered
	counters map[int64]int64 // the last number given, by collection
	unsaved  Reserved        // what the changes bring or were given
}

func newNumberer(db querier, changes []Change, ahead map[int]numbered) *numberer {
	return &numberer{db: db, changes: changes, ahead: ahead, counters: map[int64]int64{}, unsaved: Reserved{}}
}

// numberAll returns the changes that have a numbering, by their positions.
func (n *numberer) numberAll(ctx context.Context) (all map[int]numbered, err error) {
	if !slices.ContainsFunc(n.changes, func(c Change) bool { return c.Numbering != nil }) {
		return all, nil
	}
	for _, change := range n.changes {
		n.unsaved.Add(change.Record)
	}
	all = map[int]numbered{}
	for i, change := range n.changes {
		if change.Numbering == nil {
			continue
		}
		all[i], err = n.number(ctx, change, n.ahead[i])
		if err != nil {
			return nil, err
		}
	}
	return all, nil
}

func (n *numberer) number(ctx context.Context, change Change, ahead numbered) (given numbered, err error) {
	c, err := collectionOf(ctx, n.db, change)
	if err != nil {
		return given, err
	}
	if c.Pattern.IsZero() {
		given.Change, err = change.Numbering("")
		return given, err
	}
	c.Counter = max(c.Counter, n.counters[c.ID])
	given.pattern, given.counter = c.Pattern, c.Counter
	if c.Pattern == ahead.pattern && ahead.counter <= c.Counter {
		c.Counter = max(c.Counter, ahead.number-1)
	}
	given.number, err = n.take(ctx, c, change.Reserved)
	if err != nil {
		return given, err
	}
	if c.Pattern == ahead.pattern && given.number == ahead.number {
		given.Change = ahead.Change
		return given, nil
	}
	given.Change, err = change.Numbering(c.Pattern.Identifier(given.number))
	return given, err
}

// take uses up a collection's first number that is free both in the catalogue and among the changes, and is neither
// reserved nor the reference code of a collection below.
func (n *numberer) take(ctx context.Context, c Collection, reserved Reserved) (int64, error) {
	below, err := referencesBelow(ctx, n.db, c)
	if err != nil {
		return 0, err
	}
	identifier := func(number int64) string { return strings.ToLower(c.Pattern.Identifier(number)) }
	for {
		for next := identifier(c.Counter + 1); n.unsaved[next] || reserved[next] || below[next]; next = identifier(c.Counter + 1) {
			c.Counter++
		}
		number, err := nextNumber(ctx, n.db, c)
		if err != nil {
			return 0, err
		}
		if number == c.Counter+1 {
			n.unsaved[identifier(number)], n.counters[c.ID] = true, number
			return number, nil
		}
		c.Counter = number - 1
	}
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
