package catalog

import (
	"context"
	"time"

	"claru/store"
)

// KeepDraft stores an edit as its form's draft and says when. An edit that holds nothing which
// is not in the catalogue already needs no draft, and gives the zero time.
func (c *Catalog) KeepDraft(ctx context.Context, edit Edit) (time.Time, error) {
	edit.Choices = nil
	plan, err := c.plan(ctx, edit)
	if err != nil {
		return time.Time{}, err
	}
	if plan.unchanged || edit.Record.Number == 0 && edit.Record.Empty() {
		return time.Time{}, c.Store.DropDraft(ctx, edit.UserID, edit.FormToken)
	}
	return c.Store.KeepDraft(ctx, store.Draft{User: edit.UserID, FormToken: edit.FormToken, Record: edit.Record, Base: edit.Base})
}
