package store

import (
	"context"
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
}

const selectDraft = `SELECT document, coalesce(record, 0), user, form_token, base, kept,
	coalesce(collection, 0), (SELECT name FROM collections WHERE id = collection) FROM drafts `

func scanDraft(row scanner) (d Draft, err error) {
	err = row.Scan((*document)(&d.Record), &d.Record.Number, &d.User, &d.FormToken, &d.Base, (*instant)(&d.Kept),
		&d.CollectionID, (*presentName)(&d.Record.Collection))
	return d, err
}

// KeepDraft stores a draft in place of the form's earlier one, and returns the time at which it did.
func (s *Store) KeepDraft(ctx context.Context, d Draft) (time.Time, error) {
	text, err := encode(d.Record)
	if err != nil {
		return time.Time{}, err
	}
	now := s.Now()
	err = execute(unwatched(ctx), s.writer, `
		INSERT INTO drafts (user, form_token, record, base, kept, document, collection)
		VALUES (?, ?, (SELECT number FROM records WHERE number = ?), ?, ?, ?, coalesce(?, (SELECT id FROM collections WHERE name = ?)))
		ON CONFLICT DO UPDATE SET
			record = excluded.record, base = excluded.base, kept = excluded.kept, document = excluded.document, collection = excluded.collection`,
		d.User, d.FormToken, d.Record.Number, d.Base, now.UnixMilli(), text, optional(d.CollectionID), d.Record.Collection)
	return now, err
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
