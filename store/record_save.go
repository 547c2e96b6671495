package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"time"

	"claru/internal/dc"
)

// ErrStale means that the record has changed since the revision on which a change was based,
// or that the form has already created a record.
var ErrStale = errors.New("the record has changed")

// Action says how a revision came about.
type Action string

// The actions. Their text is stored.
const (
	Created  Action = "created"
	Imported Action = "imported"
	Edited   Action = "edited"
	Restored Action = "restored" // to an earlier revision
	Binned   Action = "binned"
	Unbinned Action = "unbinned"

	Published Action = "published"
	Withdrawn Action = "withdrawn" // from the public

	Approved Action = "approved"
	Returned Action = "returned" // to the volunteer
)

// Change is a record's next revision. A record without a number is new.
type Change struct {
	Record    dc.Record
	Summary   Summary
	Base      int64 // the revision that it follows
	Action    Action
	Author    string
	Job       int64  // the import or batch change that it is part of, if any
	FormToken string // the form that it came from, if any, whose draft it replaces
	User      int64  // whose form that is
	Form      Form
	// CollectionID says which collection the record is in. If there is no such collection, the record's name for it decides,
	// and a name that none has makes a new one.
	CollectionID int64
	Nesting      Nesting
	// Numbering, if set, makes the change that is saved in place of this one.
	Numbering Numbering
	Reserved  Reserved // what the numbering passes over
	// Fingerprint, if set, stands for a new record in place of the one that its first revision would give.
	Fingerprint *Fingerprint

	Review Review // as the change leaves it
	Note   string // to the volunteer, if the record is returned
}

// Save stores all of the changes or none, and returns the records as they now stand.
func (s *Store) Save(ctx context.Context, changes ...Change) ([]Saved, error) {
	ahead, err := s.numberAhead(ctx, changes)
	if err != nil {
		return nil, err
	}
	var saved []Saved
	err = s.write(ctx, func(tx *sql.Tx) (err error) {
		if err := takeIdentifiers(ctx, tx, changes, ahead); err != nil {
			return err
		}
		saved, err = s.saveAll(ctx, tx, changes)
		return err
	})
	if err != nil {
		return nil, err
	}
	return saved, nil
}

func (s *Store) saveAll(ctx context.Context, tx *sql.Tx, changes []Change) (saved []Saved, err error) {
	now := s.Now().Truncate(time.Millisecond)
	saved, summaries := make([]Saved, len(changes)), make([]derived, len(changes))
	for i, change := range changes {
		if saved[i], err = saveChange(ctx, tx, change, now); err != nil {
			return nil, err
		}
		summaries[i] = deriveFor(saved[i], change.Summary)
	}
	return saved, putDerived(ctx, tx, summaries)
}

func saveChange(ctx context.Context, tx *sql.Tx, change Change, now time.Time) (Saved, error) {
	if err := makeLineage(ctx, tx, &change); err != nil {
		return Saved{}, err
	}
	if err := placeInCollection(ctx, tx, &change); err != nil {
		return Saved{}, err
	}
	saved := Saved{Record: change.Record, Modified: now, Author: change.Author, CollectionID: change.CollectionID, Review: change.Review}
	err := advance(ctx, tx, change, &saved)
	if errors.Is(err, sql.ErrNoRows) || errors.Is(err, ErrNotFound) {
		return Saved{}, ErrStale
	}
	if err != nil {
		return Saved{}, fmt.Errorf("save record %d: %w", change.Record.Number, err)
	}
	if err := insertRevision(ctx, tx, saved, change); err != nil {
		return Saved{}, err
	}
	if err := putReview(ctx, tx, saved, change); err != nil {
		return Saved{}, err
	}
	if change.Nesting.Describes {
		if err := describeIfUndescribed(ctx, tx, saved); err != nil {
			return Saved{}, err
		}
	}
	if change.Fingerprint != nil {
		if err := putFingerprint(ctx, tx, saved.Record.Number, *change.Fingerprint); err != nil {
			return Saved{}, err
		}
	}
	if change.FormToken != "" {
		err = endForm(ctx, tx, change, saved.Record.Number)
	}
	return saved, err
}

// advance creates the record or moves it to its next revision. It finds no row when the change is stale.
func advance(ctx context.Context, tx *sql.Tx, change Change, saved *Saved) error {
	if change.Record.Number == 0 {
		return create(ctx, tx, change, saved)
	}
	// Any change but a withdrawal brings a record out of the bin.
	return tx.QueryRowContext(ctx, `
		UPDATE records SET revision = revision + 1, modified = ?, binned = (? OR binned AND ?), collection = ?, published = ?
		WHERE number = ? AND revision = ?
		RETURNING revision, created, binned`,
		saved.Modified.UnixMilli(), change.Action == Binned, change.Action == Withdrawn, optional(change.CollectionID), change.Record.Published,
		change.Record.Number, change.Base).Scan(&saved.Revision, (*instant)(&saved.Created), &saved.Binned)
}

// create does without RETURNING, which costs more than the insertion.
func create(ctx context.Context, tx *sql.Tx, change Change, saved *Saved) error {
	now := saved.Modified.UnixMilli()
	result, err := tx.ExecContext(ctx, `
		INSERT INTO records (revision, created, modified, form_token, collection, published, creating_form)
		VALUES (1, ?1, ?1, ?2, ?3, ?4, nullif(?5, ?2)) ON CONFLICT DO NOTHING`,
		now, optional(cmp.Or(change.Form.First, change.FormToken)), optional(change.CollectionID), change.Record.Published, optional(change.FormToken))
	if err := touchedRow(result, err); err != nil {
		return err
	}
	saved.Revision, saved.Created = 1, time.UnixMilli(now)
	saved.Record.Number, err = result.LastInsertId()
	return err
}

func insertRevision(ctx context.Context, tx *sql.Tx, saved Saved, change Change) error {
	text, err := encode(saved.Record)
	if err != nil {
		return err
	}
	return execute(ctx, tx, `
		INSERT INTO revisions (record, revision, saved, author, action, job, document, collection) VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
		saved.Record.Number, saved.Revision, saved.Modified.UnixMilli(), saved.Author, string(change.Action), optional(change.Job), text,
		optional(saved.CollectionID))
}
