package store

import (
	"context"
	"crypto/sha256"
	"database/sql"
	"errors"
	"fmt"
	"strings"
	"time"

	"claru/internal/dc"
)

// Draft is what one person has typed into one form and not yet saved.
type Draft struct {
	User      int64
	FormToken string
	Record    dc.Record // without a number if it is new, or if its record has since been emptied from the bin
	Base      int64     // the revision that the form was opened at
	Kept      time.Time
	// CollectionID says which collection the form is in, which may be gone. Without it, the record's name for it decides.
	CollectionID int64

	Form     Form   // its Continues is not stored
	Checksum string // tells this version of the draft from others; the store sets it
}

// Version returns the draft as it is now.
func (d Draft) Version() DraftVersion { return DraftVersion{d.FormToken, d.Checksum} }

const selectDraft = `SELECT document, coalesce(record, 0), user, form_token, base, kept,
	coalesce(collection, 0), (SELECT name FROM collections WHERE id = collection), coalesce(first_form, ''), checksum, pins, describes FROM drafts `

func scanDraft(row scanner) (d Draft, err error) {
	var pins string
	err = row.Scan((*document)(&d.Record), &d.Record.Number, &d.User, &d.FormToken, &d.Base, (*instant)(&d.Kept),
		&d.CollectionID, (*presentName)(&d.Record.Collection), &d.Form.First, &d.Checksum, &pins, &d.Form.Describes)
	if pins != "" {
		d.Form.Pins = strings.Fields(pins)
	}
	return d, err
}

// KeepDraft stores a draft in place of the form's earlier one, and of any that it continues, and returns the time at which it did.
func (s *Store) KeepDraft(ctx context.Context, d Draft) (time.Time, error) {
	text, err := encode(d.Record)
	if err != nil {
		return time.Time{}, err
	}
	const upsert = `
		INSERT OR REPLACE INTO drafts (user, form_token, record, base, kept, document, collection, first_form, checksum, pins, describes)
		VALUES (?, ?, (SELECT number FROM records WHERE number = ?), ?, ?, ?, coalesce(?, (SELECT id FROM collections WHERE name = ?)), ?, ?, ?, ?)`
	ctx, now := unwatched(ctx), s.Now()
	values := []any{
		d.User, d.FormToken, d.Record.Number, d.Base, now.UnixMilli(), text, optional(d.CollectionID), d.Record.Collection,
		optional(d.Form.First), fmt.Sprintf("%.12x", sha256.Sum256([]byte(text))), strings.Join(d.Form.Pins, " "), d.Form.Describes,
	}
	if d.Form.Continues.FormToken == "" {
		return now, execute(ctx, s.writer, upsert, values...) // one statement needs no transaction, and typing waits for this
	}
	return now, s.write(ctx, func(tx *sql.Tx) error {
		return errors.Join(dropContinued(ctx, tx, d.User, d.Form.Continues), execute(ctx, tx, upsert, values...))
	})
}

// Draft returns a person's draft of one form.
func (s *Store) Draft(ctx context.Context, user int64, formToken string) (Draft, error) {
	return queryOne(ctx, s.reader, scanDraft, selectDraft+`WHERE user = ? AND form_token = ?`, user, formToken)
}

// Drafts returns all of a person's drafts, the latest first.
func (s *Store) Drafts(ctx context.Context, user int64) ([]Draft, error) {
	return queryAll(ctx, s.reader, scanDraft, selectDraft+`WHERE user = ? ORDER BY kept DESC`, user)
}

// DraftsOf returns a person's drafts of one record, or of new records if its number is zero, the latest first.
func (s *Store) DraftsOf(ctx context.Context, user, record int64) ([]Draft, error) {
	return queryAll(ctx, s.reader, scanDraft,
		selectDraft+`WHERE user = ? AND record IS ? ORDER BY kept DESC`, user, optional(record))
}

// DropDraft forgets a draft, if there is one.
func (s *Store) DropDraft(ctx context.Context, user int64, formToken string) error {
	return execute(unwatched(ctx), s.writer, `DELETE FROM drafts WHERE user = ? AND form_token = ?`, user, formToken)
}
