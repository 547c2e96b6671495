package importer

import (
	"cmp"
	"context"
	"errors"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/finder"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/store"
)

// planner decides what becomes of each record of one batch. The preview and the import both ask it, so they agree.
type planner struct {
	*engine.Engine
	store   *store.Store // nil where there is no catalogue yet
	finder  *finder.Finder
	choices intake.Choices
	author  string

	lastImported int64                     // the last record of an earlier import
	copiesLeft   map[store.Fingerprint]int // of those in the catalogue, which no record of the batch has been paired with
	collections  *collections
	met          map[int64]bool // the catalogue's records that the batch has spoken of
	reserved     store.Reserved // the identifiers that the batch brings, if it is to be numbered
	forecast     store.Forecast

	accessChecked sheetInProfile
}

// importPlan is what becomes of one record.
type importPlan struct {
	intake.Outcome
	notes   []msg.Message
	refusal msg.Message
	nesting store.Nesting

	exported, edited dc.Record               // a record of the catalogue as it left, and as it came back
	arriving         map[string]*intake.File // files not yet stored, by what stands in for their checksums
	listsFiles       bool                    // with their checksums, and so with any transcripts
	typed            []dc.Value              // the values that the catalogue did not supply, before any is split
	unpublished      bool
	renumbered       bool

	arrived              dc.Record // a new record before its collection adds anything
	fillable, numberable bool      // by its collection, whether or not that was chosen
}

func newPlanner(e *engine.Engine, choices intake.Choices) *planner {
	return &planner{
		Engine: e, choices: choices,
		copiesLeft: map[store.Fingerprint]int{}, collections: newCollections(nil, nil), met: map[int64]bool{},
	}
}

func (i *Importer) planner(ctx context.Context, choices intake.Choices) (p *planner, err error) {
	p = newPlanner(i.current.Engine(), choices)
	p.store, p.finder, p.author = i.store, i.finder, i.author
	present, presentErr := i.store.Collections(ctx)
	former, formerErr := i.store.Labels().Former(ctx)
	if err := errors.Join(presentErr, formerErr); err != nil {
		return nil, err
	}
	p.collections = newCollections(present, former)
	p.choices = p.collections.settle(choices)
	p.lastImported, err = i.takeFingerprints(ctx)
	return p, err
}

func (p *planner) plan(ctx context.Context, item intake.Item) (importPlan, error) {
	plan := importPlan{Outcome: intake.Outcome{File: item.File, Ordinal: item.Ordinal}, notes: item.Notes, listsFiles: len(item.Record.Files) > 0}
	latest, exported, err := p.findExported(ctx, item)
	switch {
	case errors.Is(err, store.ErrNotFound):
		plan.renumbered = item.Record.Number != 0 && !p.choices.Again
		err = p.planAddition(ctx, &plan, item)
	case err == nil:
		err = p.planEdit(ctx, &plan, item, exported, latest)
	}
	plan.Profile = p.ProfileOf(plan.Record)
	p.noteDoubt(&plan)
	return plan, err
}

func (p *planner) planAddition(ctx context.Context, plan *importPlan, item intake.Item) error {
	record := p.Shape(item.Entry, p.choices)
	record.Number, record.Files = 0, p.filesFor(plan, item, nil)
	plan.nesting = store.Nesting{Lineage: p.nesting(item.Tier), Describes: item.Describes}
	if line := plan.nesting.Lineage; len(line) > 0 {
		record.Collection = line[len(line)-1].Name
	}
	record.Collection = p.collections.spelling(record.Collection)
	plan.arrived, plan.typed = record, item.Record.Values
	record = p.WithInstitution(record)
	record.Published = false
	plan.Record, plan.unpublished = record, item.Record.Published
	p.noteUnknownProfile(plan, record)
	if err := p.CheckLimits(msg.English(), record); err != nil {
		plan.refuse(err)
		return nil
	}
	duplicate, err := p.isDuplicate(ctx, record)
	if item.Describes && p.collections.of(record).Record == 0 {
		duplicate = false // two series may be described alike, and each needs its record
	}
	if duplicate {
		plan.Verdict, plan.refusal = intake.Duplicate, msg.New("import.skip.duplicate", msg.Args{})
	}
	if duplicate || err != nil {
		return err
	}
	bare, err := p.cameWithoutFiles(ctx, record)
	if err != nil {
		return err
	}
	if bare {
		plan.note(msg.New("import.second-copy", msg.Args{}))
	}
	err = p.complete(ctx, plan)
	plan.Record.Published = p.publishes(plan.Record)
	plan.unpublished = plan.unpublished && !plan.Record.Published
	return err
}

func (p *planner) noteUnknownProfile(plan *importPlan, record dc.Record) {
	if used := p.ProfileOf(record).ID; used != record.Profile {
		plan.note(msg.New("input.profile-stands-in", msg.Args{From: record.Profile, To: used}))
	}
}

func (p *planner) publishes(record dc.Record) bool {
	if !p.choices.Publish || publicity.Obstacle(p.Engine, record) != nil {
		return false
	}
	_, doubted := publicity.Doubt(p.Engine, record)
	return !doubted
}

// noteDoubt says why a record that could be in public is left for a person to publish.
func (p *planner) noteDoubt(plan *importPlan) {
	if !p.choices.Publish || plan.Record.Published || plan.Verdict == intake.Refuse || plan.Verdict == intake.Duplicate {
		return
	}
	if v, doubted := publicity.Doubt(p.Engine, plan.Record); doubted && publicity.Obstacle(p.Engine, plan.Record) == nil {
		plan.note(msg.New("import.doubted", msg.Args{Text: dc.Excerpt(cmp.Or(v.Text, v.URI), 80)}))
	}
}

func (plan *importPlan) note(note msg.Message) { plan.notes = append(plan.notes, note) }

func (plan *importPlan) refuse(reason error) {
	plan.Verdict = intake.Refuse
	plan.refusal, _ = errors.AsType[msg.Message](reason)
	plan.note(plan.refusal)
}
