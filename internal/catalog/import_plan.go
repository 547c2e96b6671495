package catalog

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"claru/internal/dc"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/store"
)

// planner decides what becomes of each record of one batch. The preview and the import both ask it, so they agree.
type planner struct {
	*Engine
	store   *store.Store // nil where there is no catalogue yet
	choices intake.Choices

	lastImported int64                     // the last record of an earlier import
	copiesLeft   map[store.Fingerprint]int // of those in the catalogue, which no record of the batch has been paired with
	collections  map[string]string         // the names in use, by their exact and their lower-case spelling
	met          map[int64]bool            // the catalogue's records that the batch has spoken of
}

// importPlan is what becomes of one record.
type importPlan struct {
	intake.Outcome
	notes   []msg.Message
	refusal msg.Message

	exported, edited dc.Record               // a record of the catalogue as it left, and as it came back
	arriving         map[string]*intake.File // files not yet stored, by what stands in for their checksums
	unpublished      bool
	renumbered       bool
}

func (e *Engine) planner(choices intake.Choices) *planner {
	return &planner{
		Engine: e, choices: choices,
		copiesLeft: map[store.Fingerprint]int{}, collections: map[string]string{}, met: map[int64]bool{},
	}
}

func (c *Catalog) planner(ctx context.Context, choices intake.Choices) (p *planner, err error) {
	p = c.Engine().planner(choices)
	p.store = c.Store
	collections, err := c.Store.Collections(ctx)
	if err != nil {
		return nil, err
	}
	for _, collection := range collections {
		p.collections[collection.Name] = collection.Name
		p.collectionCalled(collection.Name)
	}
	p.lastImported, err = c.takeFingerprints(ctx)
	return p, err
}

func (p *planner) plan(ctx context.Context, item intake.Item) (importPlan, error) {
	plan := importPlan{Outcome: intake.Outcome{File: item.File, Ordinal: item.Ordinal}, notes: item.Notes}
	latest, exported, err := p.findExported(ctx, item)
	switch {
	case errors.Is(err, store.ErrNotFound):
		plan.renumbered = item.Record.Number != 0 && !p.choices.Again
		err = p.planAddition(ctx, &plan, item)
	case err == nil:
		p.planEdit(&plan, item, exported, latest)
	}
	plan.Profile = p.ProfileOf(plan.Record)
	return plan, err
}

func (p *planner) planAddition(ctx context.Context, plan *importPlan, item intake.Item) error {
	record := p.withInstitution(p.Shape(item.Entry, p.choices))
	record.Number, record.Files = 0, p.filesFor(plan, item, nil)
	record.Collection = p.collectionCalled(record.Collection)
	record.Published = p.publishes(record)
	plan.Record, plan.unpublished = record, item.Record.Published && !record.Published
	if used := p.ProfileOf(record).ID; used != record.Profile {
		plan.note(msg.New("input.profile-stands-in", msg.Args{From: record.Profile, To: used}))
	}
	if err := p.CheckLimits(msg.English(), record); err != nil {
		plan.refuse(err)
		return nil
	}
	duplicate, err := p.isDuplicate(ctx, record)
	if duplicate {
		plan.Verdict, plan.refusal = intake.Duplicate, msg.New("import.skip.duplicate", msg.Args{})
	}
	if duplicate || err != nil {
		return err
	}
	bare, err := p.cameWithoutFiles(ctx, record)
	if bare {
		plan.note(msg.New("import.second-copy", msg.Args{}))
	}
	return err
}

func (p *planner) publishes(record dc.Record) bool {
	return p.choices.Publish && p.CheckPublishable(record) == nil
}

// collectionCalled keeps a difference of letter case from starting a second collection.
func (p *planner) collectionCalled(name string) string {
	name = dc.OneLine(name)
	lower := strings.ToLower(name)
	p.collections[lower] = cmp.Or(p.collections[lower], name)
	return cmp.Or(p.collections[name], p.collections[lower])
}

func (plan *importPlan) note(note msg.Message) { plan.notes = append(plan.notes, note) }

func (plan *importPlan) refuse(reason error) {
	plan.Verdict = intake.Refuse
	plan.refusal, _ = errors.AsType[msg.Message](reason)
	plan.note(plan.refusal)
}
