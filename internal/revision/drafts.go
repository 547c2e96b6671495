package revision

import (
	"context"
	"errors"
	"time"

	"claru/store"
)

// Drafts keeps what people have typed and not yet saved.
type Drafts struct{ writer *Writer }

// NewDrafts returns the drafts of the forms that a writer saves.
func NewDrafts(w *Writer) *Drafts { return &Drafts{w} }

// Keep stores an edit as its form's draft and says when. An edit that holds nothing which
// is not in the catalogue already needs no draft, and gives the zero time.
func (d *Drafts) Keep(ctx context.Context, edit Edit) (time.Time, error) {
	edit.Choices, edit.Consent = nil, Consent{} // an answer drops nothing until the save
	plan, err := d.writer.plan(ctx, d.writer.current.Engine(), edit)
	if err != nil {
		return time.Time{}, err
	}
	if plan.unchanged || edit.Record.Number == 0 && edit.Record.Empty() {
		return time.Time{}, d.writer.closeForm(ctx, edit)
	}
	return d.KeepAnyway(ctx, edit)
}

// KeepAnyway stores an edit as its form's draft even if it holds nothing new, so that files can be added to it.
func (d *Drafts) KeepAnyway(ctx context.Context, edit Edit) (time.Time, error) {
	return d.writer.store.KeepDraft(ctx, store.Draft{
		User: edit.UserID, FormToken: edit.FormToken, Record: edit.Record, Base: edit.Base, CollectionID: edit.CollectionID, Form: edit.Form,
	})
}

// Draft returns a person's draft of one form. If another form has taken that over, it returns the latest draft of
// the work, which began in the form with the token first.
func (d *Drafts) Draft(ctx context.Context, user int64, formToken, first string) (store.Draft, error) {
	draft, err := d.writer.store.Draft(ctx, user, formToken)
	if errors.Is(err, store.ErrNotFound) {
		return d.writer.store.Forms().LatestDraft(ctx, user, first)
	}
	return draft, err
}

// All returns a person's drafts, the latest first.
func (d *Drafts) All(ctx context.Context, user int64) ([]store.Draft, error) {
	return d.writer.store.Drafts(ctx, user)
}

// Of returns a person's drafts of one record, or of new records if its number is zero, the latest first.
func (d *Drafts) Of(ctx context.Context, user, record int64) ([]store.Draft, error) {
	return d.writer.store.DraftsOf(ctx, user, record)
}

// Drop forgets a draft, if there is one.
func (d *Drafts) Drop(ctx context.Context, user int64, formToken string) error {
	return d.writer.store.DropDraft(ctx, user, formToken)
}
