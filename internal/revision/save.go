package revision

import (
	"cmp"
	"context"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/store"
)

// Edit is a form's record on its way into the catalogue.
type Edit struct {
	Record dc.Record
	Base   int64 // the revision that the form was opened at
	// CollectionID is the collection that the form is in. Without it, the record's name for the collection decides.
	CollectionID int64
	FormToken    string
	Form         store.Form
	UserID       int64
	Author       string
	// Choices settles clashes by field id. A choice holds while the other person's values are as at the revision Seen,
	// so that nobody overrules a version which they have not been shown.
	Choices map[string]Choice
	Seen    int64
	Consent Consent
}

// firstForm returns the token by which the record that the edit creates is known.
func (e Edit) firstForm() string { return cmp.Or(e.Form.First, e.FormToken) }

func (e Edit) change(action store.Action, record dc.Record) store.Change {
	return store.Change{
		Record: record, CollectionID: e.CollectionID, Action: action, Author: e.Author, FormToken: e.FormToken, User: e.UserID, Form: e.Form,
	}
}

// Outcome says what a save did.
type Outcome struct {
	store.Saved
	Before     store.Saved // the record as the save found it, unless it is new
	MergedWith string      // who else's changes were kept too
	Merged     bool
	Unbinned   bool
}

// Questions is all that the cataloguer is asked before an edit is saved, with what they have answered already.
// As an error, it means that nothing was saved because some answer is lacking.
type Questions struct {
	Latest  store.Saved
	Clashes Clashes // with what someone else has saved
	// RemovedCollection names the form's collection, if that has been removed since the form was opened.
	// As the answer, [KeepMine] makes it again, and [KeepTheirs] saves the record in none.
	RemovedCollection string
	Disclosure        []publicity.Item
	Choices           map[string]Choice // those of the edit that still hold
}

func (q *Questions) Error() string { return "the cataloguer must answer first" }

// Questions returns what saving an edit would ask, and saves nothing.
func (w *Writer) Questions(ctx context.Context, edit Edit) (Questions, error) {
	plan, err := w.plan(ctx, w.current.Engine(), edit)
	return plan.questions, err
}

// ResentError means that nothing was saved, because the form has already created a record with other contents.
type ResentError struct{ Existing store.Saved }

func (e *ResentError) Error() string { return "the form has already created a record" }

// Save stores an edit as a new revision, merged with whatever was saved since its form was opened.
// An edit that changes nothing makes no revision. A new record without an identifier gets its collection's next.
func (w *Writer) Save(ctx context.Context, l *msg.Locale, edit Edit) (outcome Outcome, err error) {
	// Whoever presses Save and closes the tab still means the record to be saved.
	ctx = context.WithoutCancel(ctx)
	err = retry(func() (err error) {
		outcome, err = w.trySave(ctx, l, edit)
		return err
	})
	return outcome, err
}

func (w *Writer) trySave(ctx context.Context, l *msg.Locale, edit Edit) (Outcome, error) {
	e := w.current.Engine()
	plan, err := w.plan(ctx, e, edit)
	switch {
	case err != nil:
		return Outcome{}, err
	case plan.obstacle != nil:
		return Outcome{}, plan.obstacle
	case plan.unchanged:
		return plan.outcome, w.closeForm(ctx, edit)
	case plan.change.Record.Number == 0 && e.AwaitsIdentifier(plan.change.Record):
		plan.change.Numbering = numbering(e, l, plan.change)
	}
	saved, err := w.write(ctx, e, l, plan.change)
	if err != nil {
		return Outcome{}, err
	}
	plan.outcome.Saved = saved[0]
	return plan.outcome, nil
}

func (w *Writer) closeForm(ctx context.Context, edit Edit) error {
	return w.store.Forms().Close(ctx, edit.UserID, edit.FormToken, edit.Form)
}
