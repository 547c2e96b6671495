package store

import (
	"context"
	"database/sql"
	"errors"
	"strings"
)

// Form says more of the open form that a draft or a change comes from. The zero value is a form that continues no draft.
type Form struct {
	// First is the token of the form that the work began in, if this one continues it. Such forms create one record between them.
	First     string
	Continues DraftVersion // the draft that it was opened on
	Pins      []string     // the ids of the pinned fields
	Describes int64        // the collection whose own record it is to make, or 0
}

// DraftVersion is a draft as it was at one time.
type DraftVersion struct{ FormToken, Checksum string }

// Forms answers what is known of forms beyond their drafts.
type Forms struct{ store *Store }

// Forms returns the catalogue's knowledge of forms.
func (s *Store) Forms() Forms { return Forms{s} }

// CreatedBySibling reports whether a record was created by another of the forms that began with the first.
func (f Forms) CreatedBySibling(ctx context.Context, record int64, first, token string) (bool, error) {
	return queryOne(ctx, f.store.reader, scanValue[bool], `
		SELECT EXISTS (SELECT 1 FROM records WHERE number = ? AND form_token = ? AND coalesce(creating_form, form_token) != ?)`,
		record, first, token)
}

// LatestDraft returns a person's latest draft among the forms that began with the first.
func (f Forms) LatestDraft(ctx context.Context, user int64, first string) (Draft, error) {
	return queryOne(ctx, f.store.reader, scanDraft,
		selectDraft+`WHERE user = ? AND coalesce(first_form, form_token) = ? ORDER BY kept DESC LIMIT 1`, user, first)
}

// Pins returns the fields that were pinned when a person saved a record, if that is the last of their run.
func (f Forms) Pins(ctx context.Context, user, record int64) ([]string, error) {
	pins, err := queryOne(ctx, f.store.reader, scanValue[string], `
		SELECT coalesce((SELECT pins FROM runs WHERE user = ? AND record = ?), '')`, user, record)
	return strings.Fields(pins), err
}

// LastSaved returns the record that a person last saved from the form, other than one, or zero if there is none.
func (f Forms) LastSaved(ctx context.Context, user, except int64) (int64, error) {
	return queryOne(ctx, f.store.reader, scanValue[int64], `
		SELECT coalesce((SELECT iif(record = ?, previous, record) FROM last_saves WHERE user = ?), 0)`, except, user)
}

// SetCompact stores the layout in which a person wants the form.
func (f Forms) SetCompact(ctx context.Context, user int64, compact bool) error {
	return execute(unwatched(ctx), f.store.writer, `UPDATE users SET compact = ? WHERE id = ?`, compact, user)
}

// Close forgets a form's draft, and the one that it continues, when the form holds nothing new.
func (f Forms) Close(ctx context.Context, user int64, token string, form Form) error {
	return execute(unwatched(ctx), f.store.writer, `
		DELETE FROM drafts WHERE user = ? AND (form_token = ? OR form_token = ? AND checksum = ?)`,
		user, token, form.Continues.FormToken, form.Continues.Checksum)
}

// dropContinued forgets the draft that a form was opened on, unless its own form has added to it since.
func dropContinued(ctx context.Context, tx *sql.Tx, user int64, draft DraftVersion) error {
	if draft.FormToken == "" {
		return nil
	}
	return execute(ctx, tx, `DELETE FROM drafts WHERE user = ? AND form_token = ? AND checksum = ?`, user, draft.FormToken, draft.Checksum)
}

// endForm drops the drafts that a saved change replaces, and notes its record and its pins.
func endForm(ctx context.Context, tx *sql.Tx, change Change, record int64) error {
	err := errors.Join(
		adoptDescription(ctx, tx, change, record),
		execute(ctx, tx, `DELETE FROM drafts WHERE form_token = ?`, change.FormToken),
		dropContinued(ctx, tx, change.User, change.Form.Continues))
	if err != nil || change.User == 0 {
		return err
	}
	err = execute(ctx, tx, `
		INSERT INTO last_saves (user, record) SELECT id, ? FROM users WHERE id = ?
		ON CONFLICT DO UPDATE SET previous = record, record = excluded.record WHERE record != excluded.record`, record, change.User)
	switch {
	case err != nil:
		return err
	case len(change.Form.Pins) > 0:
		return execute(ctx, tx, `INSERT OR REPLACE INTO runs (user, record, pins) SELECT id, ?, ? FROM users WHERE id = ?`,
			record, strings.Join(change.Form.Pins, " "), change.User)
	case change.Action == Edited:
		return execute(ctx, tx, `DELETE FROM runs WHERE user = ? AND record = ?`, change.User, record)
	}
	return nil
}
