package revision

import (
	"context"
	"errors"
	"slices"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/engine"
	"claru/internal/publicity"
	"claru/internal/sets"
	"claru/store"
)

// plan is what saving an edit would do.
type plan struct {
	change    store.Change
	outcome   Outcome
	unchanged bool // the catalogue already holds all that the edit says
	questions Questions
	obstacle  error // what the cataloguer must answer first
}

// planner works out the plan of one edit.
type planner struct {
	store  *store.Store
	engine *engine.Engine
	edit   Edit
	author author

	collectionRemoved bool
}

func (w *Writer) plan(ctx context.Context, e *engine.Engine, edit Edit) (plan, error) {
	by, err := authorNamed(ctx, w.store, edit.Author)
	if err != nil {
		return plan{}, err
	}
	p := planner{store: w.store, engine: e, edit: edit, author: by}
	p.edit.Record = e.WithInstitution(edit.Record)
	publicity.TraceViewingPositions(w.store.Attached, &p.edit.Record)
	if by.volunteer {
		p.edit.Form.Describes = 0 // what they typed is kept, as an ordinary record
	}
	if err := p.findCollection(ctx); err != nil {
		return plan{}, err
	}
	if edit.Record.Number == 0 {
		return p.creation(ctx)
	}
	latest, err := by.open(ctx, w.store, edit.Record.Number)
	if errors.Is(err, store.ErrNotFound) {
		// The record was emptied from the bin while its form was open: the typing becomes a new one.
		p.edit.Record.Number = 0
		return p.creation(ctx)
	}
	if err != nil {
		return plan{}, err
	}
	return p.update(ctx, latest)
}

// findCollection gives the edit the id and the present name of its collection.
func (p *planner) findCollection(ctx context.Context) (err error) {
	edit := &p.edit
	switch {
	case edit.Record.Collection == "":
		edit.CollectionID = 0
	case edit.CollectionID != 0:
		p.collectionRemoved, err = nameCollection(ctx, p.store, edit.CollectionID, &edit.Record)
	default:
		collection, err := p.store.Collection(ctx, edit.Record.Collection)
		if err != nil {
			return unlessNotFound(err)
		}
		edit.CollectionID, edit.Record.Collection = collection.ID, collection.Name
	}
	return err
}

// settleCollection asks before a change puts a record into a collection that has been removed.
func (p *planner) settleCollection(plan *plan) (unanswered bool) {
	change := &plan.change
	if !p.collectionRemoved || change.CollectionID != p.edit.CollectionID {
		return false
	}
	plan.questions.RemovedCollection = change.Record.Collection
	switch p.edit.Choices[editor.RemovedCollectionChoice] {
	case KeepMine:
	case KeepTheirs:
		change.Record.Collection = ""
	default:
		return true
	}
	change.CollectionID = 0
	return false
}

func (p *planner) creation(ctx context.Context) (plan, error) {
	edit := &p.edit
	edit.Record.Published = false
	existing, err := p.store.RecordOfForm(ctx, edit.firstForm())
	if errors.Is(err, store.ErrNotFound) {
		plan := plan{change: edit.change(store.Created, edit.Record), questions: Questions{Choices: edit.Choices}}
		plan.change.Review = p.author.reviewAfter(p.engine, store.Saved{}, edit.Record)
		if p.settleCollection(&plan) {
			plan.obstacle = &plan.questions
		}
		return plan, nil
	}
	if err != nil {
		return plan{}, err
	}
	first, err := readRevision(ctx, p.store, existing.Record.Number, 1)
	if err != nil {
		return plan{}, err
	}
	if err := p.keepGivenIdentifier(ctx); err != nil {
		return plan{}, err
	}
	if p.collectionRemoved && edit.Choices[editor.RemovedCollectionChoice] == KeepTheirs {
		edit.Record.Collection = ""
	}
	if Same(p.engine, edit.Record, first.Record) {
		return plan{outcome: Outcome{Saved: existing}, unchanged: true}, nil
	}
	return plan{obstacle: &ResentError{Existing: existing}}, nil
}

func (p *planner) update(ctx context.Context, latest store.Saved) (plan, error) {
	edit := &p.edit
	if err := p.keepGivenIdentifier(ctx); err != nil {
		return plan{}, err
	}
	base, err := p.base(ctx, latest)
	if err != nil {
		return plan{}, err
	}
	edit.Record.Published = base.Published // a form neither publishes nor withdraws
	plan := plan{questions: Questions{Latest: latest}}
	merged, unsettled, err := p.merge(ctx, base, &plan.questions)
	if err != nil {
		return plan, err
	}
	plan.outcome = Outcome{Saved: latest, Before: latest, Merged: !Same(p.engine, edit.Record, merged), MergedWith: latest.Author}
	plan.change = edit.change(store.Edited, merged)
	plan.change.Base = latest.Revision
	if merged.Collection == latest.Record.Collection {
		plan.change.CollectionID = latest.CollectionID
	}
	homeless := p.settleCollection(&plan)
	if !Same(p.engine, plan.change.Record, latest.Record) {
		plan.questions.Disclosure, err = p.disclosure(ctx, base, latest, plan.change.Record)
	}
	unconsented := edit.Consent.settle(plan.questions.Disclosure, &plan.change.Record)
	if unsettled || homeless || unconsented {
		plan.obstacle = &plan.questions
		return plan, err
	}
	plan.change.Review = p.author.reviewAfter(p.engine, latest, plan.change.Record)
	// Saving a returned record sends it back for review, even if its volunteer finds nothing to mend.
	plan.unchanged = Same(p.engine, plan.change.Record, latest.Record) && plan.change.Review.Returned == latest.Review.Returned
	plan.outcome.Unbinned = latest.Binned && !plan.unchanged
	return plan, err
}

// base returns the record as it was when the form was opened. With no such revision it is empty, so that every difference is a clash.
func (p *planner) base(ctx context.Context, latest store.Saved) (dc.Record, error) {
	if p.edit.Base == 1 {
		// A form that is saved over its sibling's record never showed what the sibling added, and so has removed none of it.
		bySibling, err := p.store.Forms().CreatedBySibling(ctx, latest.Record.Number, p.edit.firstForm(), p.edit.FormToken)
		if err != nil || bySibling {
			return inCommon(p.edit.Record, latest.Record), err
		}
	}
	if p.edit.Base == latest.Revision {
		return latest.Record, nil
	}
	base, err := readRevision(ctx, p.store, latest.Record.Number, p.edit.Base)
	if base.removed && base.CollectionID == p.edit.CollectionID {
		base.Record.Collection = p.edit.Record.Collection // the form may know it by a later name
	}
	return base.Record, unlessNotFound(err)
}

// inCommon returns a record of the values that two have in common.
func inCommon(a, b dc.Record) dc.Record {
	inB := sets.Of(b.Values)
	return dc.Record{Values: slices.DeleteFunc(slices.Clone(a.Values), func(v dc.Value) bool { return !inB[v] })}
}

// keepGivenIdentifier adds to a form that is sent again the identifier that its first save was given, and that it never showed.
func (p *planner) keepGivenIdentifier(ctx context.Context) error {
	if !p.engine.AwaitsIdentifier(p.edit.Record) {
		return nil
	}
	created, err := p.store.RecordOfForm(ctx, p.edit.firstForm())
	if err != nil {
		return unlessNotFound(err)
	}
	first, err := p.store.Revision(ctx, created.Record.Number, 1)
	if err != nil {
		return err
	}
	collection, err := p.store.CollectionByID(ctx, first.CollectionID)
	if err != nil {
		return unlessNotFound(err)
	}
	for _, v := range p.engine.GivenIdentifiers(first.Record, collection.PatternInUse()) {
		p.edit.Record = p.engine.WithIdentifier(p.edit.Record, v.Text)
	}
	return nil
}
