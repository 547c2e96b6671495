package catalog

import (
	"context"
	"errors"

	"claru/store"
)

// plan is what saving an edit would do.
type plan struct {
	change    store.Change
	outcome   Outcome
	unchanged bool  // the catalogue already holds all that the edit says
	obstacle  error // a question that the cataloguer must answer first
}

func (c *Catalog) plan(ctx context.Context, edit Edit) (plan, error) {
	edit.Record = c.Engine().withInstitution(edit.Record)
	if err := c.followRename(ctx, &edit.Record); err != nil {
		return plan{}, err
	}
	if edit.Record.Number != 0 {
		latest, err := c.Store.Record(ctx, edit.Record.Number)
		if err == nil {
			return c.planUpdate(ctx, edit, latest)
		}
		if !errors.Is(err, store.ErrNotFound) {
			return plan{}, err
		}
		// The record was emptied from the bin while its form was open: the typing becomes a new one.
		edit.Record.Number = 0
	}
	return c.planCreation(ctx, edit)
}

func (c *Catalog) planCreation(ctx context.Context, edit Edit) (plan, error) {
	edit.Record.Published = false
	existing, err := c.Store.RecordOfForm(ctx, edit.FormToken)
	if errors.Is(err, store.ErrNotFound) {
		return plan{change: store.Change{Record: edit.Record, Action: store.Created, Author: edit.Author, FormToken: edit.FormToken}}, nil
	}
	if err != nil {
		return plan{}, err
	}
	first, err := c.Store.Revision(ctx, existing.Record.Number, 1)
	if err != nil {
		return plan{}, err
	}
	if err := c.followRename(ctx, &first.Record); err != nil {
		return plan{}, err
	}
	if err := c.keepGivenIdentifier(ctx, &edit); err != nil {
		return plan{}, err
	}
	if same(c.Engine().ProfileOf(edit.Record), edit.Record, first.Record) {
		return plan{outcome: Outcome{Saved: existing}, unchanged: true}, nil
	}
	return plan{obstacle: &ResentError{Existing: existing}}, nil
}

func (c *Catalog) planUpdate(ctx context.Context, edit Edit, latest store.Saved) (plan, error) {
	if err := c.keepGivenIdentifier(ctx, &edit); err != nil {
		return plan{}, err
	}
	base := latest.Record
	if edit.Base != latest.Revision {
		// With no such revision the base is empty, so that every difference is a clash.
		revision, err := c.Store.Revision(ctx, latest.Record.Number, edit.Base)
		if err != nil && !errors.Is(err, store.ErrNotFound) {
			return plan{}, err
		}
		base = revision.Record
	}
	edit.Record.Published = base.Published // a form neither publishes nor withdraws
	if edit.Seen != latest.Revision {
		edit.Choices = nil
	}
	p := c.Engine().ProfileOf(edit.Record)
	merged, clashes := merge(p, base, edit.Record, latest.Record, edit.Choices)
	if len(clashes) > 0 {
		return plan{obstacle: &ClashError{Latest: latest, Clashes: clashes}}, nil
	}
	unchanged := same(p, merged, latest.Record)
	return plan{
		change:    store.Change{Record: merged, Base: latest.Revision, Action: store.Edited, Author: edit.Author, FormToken: edit.FormToken},
		unchanged: unchanged,
		outcome: Outcome{
			Saved:      latest,
			Merged:     !same(p, merged, edit.Record),
			MergedWith: latest.Author,
			Unbinned:   latest.Binned && !unchanged,
		},
	}, nil
}
