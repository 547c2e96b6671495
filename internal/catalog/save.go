package catalog

import (
	"context"
	"errors"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/store"
)

// Edit is a form's record on its way into the catalogue.
type Edit struct {
	Record    dc.Record
	Base      int64 // the revision that the form was opened at
	FormToken string
	UserID    int64
	Author    string
	// Choices settles clashes by field id. It counts only while Seen is the latest revision,
	// so that nobody overrules a version which they have not been shown.
	Choices map[string]Choice
	Seen    int64
}

// Outcome says what a save did.
type Outcome struct {
	store.Saved
	MergedWith string // who else's changes were kept too
	Merged     bool
	Unbinned   bool
}

// ClashError means that nothing was saved, because someone else changed the same fields.
type ClashError struct {
	Latest  store.Saved
	Clashes []Clash
}

func (e *ClashError) Error() string { return "someone else changed the same field" }

// ResentError means that nothing was saved, because the form has already created a record with other contents.
type ResentError struct{ Existing store.Saved }

func (e *ResentError) Error() string { return "the form has already created a record" }

// Save stores an edit as a new revision, merged with whatever was saved since its form was opened.
// An edit that changes nothing makes no revision. A new record without an identifier gets its collection's next.
func (c *Catalog) Save(ctx context.Context, l *msg.Locale, edit Edit) (Outcome, error) {
	// Whoever presses Save and closes the tab still means the record to be saved.
	ctx = context.WithoutCancel(ctx)
	for {
		outcome, err := c.trySave(ctx, l, edit)
		if !errors.Is(err, store.ErrStale) {
			return outcome, err
		}
	}
}

func (c *Catalog) trySave(ctx context.Context, l *msg.Locale, edit Edit) (Outcome, error) {
	plan, err := c.plan(ctx, edit)
	switch {
	case err != nil:
		return Outcome{}, err
	case plan.obstacle != nil:
		return Outcome{}, plan.obstacle
	case plan.unchanged:
		return plan.outcome, c.Store.DropDraft(ctx, edit.UserID, edit.FormToken)
	}
	plan.outcome.Saved, err = c.storeChange(ctx, l, plan.change)
	return plan.outcome, err
}

func (c *Catalog) storeChange(ctx context.Context, l *msg.Locale, change store.Change) (store.Saved, error) {
	engine := c.Engine()
	complete := func(identifier string) (store.Change, error) {
		change.Record = engine.WithIdentifier(change.Record, identifier)
		if err := engine.CheckLimits(l, change.Record); err != nil {
			return change, err
		}
		change.Summary = engine.Summarise(change.Record)
		return change, nil
	}
	if change.Record.Number == 0 && engine.awaitsIdentifier(change.Record) {
		return c.Store.SaveNumbered(ctx, change.Record.Collection, complete)
	}
	change, err := complete("")
	if err != nil {
		return store.Saved{}, err
	}
	saved, err := c.Store.Save(ctx, change)
	if err != nil {
		return store.Saved{}, err
	}
	return saved[0], nil
}
