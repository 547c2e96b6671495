// Package bulk makes one change to many records, after a preview. Package batch says what it does to each.
package bulk

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"net/url"
	"slices"

	"claru/internal/batch"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/finder"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/revision"
	"claru/internal/sets"
	"claru/internal/vocabulary"
	"claru/store"
)

// kind is the job that makes one change to many records.
const kind job.Kind = "batch"

// Batches previews changes to many records, and makes them.
type Batches struct {
	store   *store.Store
	current *engine.Current
	finder  *finder.Finder
	writer  *revision.Writer
	jobs    *job.Jobs

	vocabularies *vocabulary.Library
}

// New returns a catalogue's batch changes, and tells its jobs how one is resumed.
func New(db *store.Store, current *engine.Current, f *finder.Finder, w *revision.Writer, jobs *job.Jobs, vocabularies *vocabulary.Library) *Batches {
	b := &Batches{db, current, f, w, jobs, vocabularies}
	jobs.Handle(kind, b.resume)
	return b
}

// Order is a change that someone has previewed and asked for.
type Order struct {
	Change    batch.Change
	Selection Selection
	Baseline  Baseline
	Agreed    bool // to what the preview said would be shown
	Author    string
	Token     string // of the form that asks for it
}

// plan is the stored form of an order.
type plan struct {
	Change     url.Values `json:"change"`
	Collection int64      `json:"collection,omitempty"` // the one that a move is to
	Changing   string     `json:"changing"`
	Refused    string     `json:"refused"`
	Baseline   Baseline   `json:"baseline"`
	Disclosing string     `json:"disclosing,omitempty"`
	Agreed     bool       `json:"agreed,omitempty"`
}

// Start makes a change in the background, and returns its job's id.
func (b *Batches) Start(ctx context.Context, order Order) (int64, error) {
	collection, err := b.destination(ctx, order.Change)
	if err != nil {
		return 0, err
	}
	// A plan keeps the numbers in order, so the job must take them in order to be able to carry on.
	sorted := func(numbers []int64) []int64 { return slices.Sorted(slices.Values(numbers)) }
	chosen := Selection{sorted(order.Selection.Changing), sorted(order.Selection.Refused), sorted(order.Selection.Disclosing)}
	order.Selection = chosen
	stored, err := json.Marshal(plan{
		Change: order.Change.Values(), Collection: collection, Agreed: order.Agreed, Baseline: order.Baseline,
		Changing: batch.PackNumbers(chosen.Changing), Refused: batch.PackNumbers(chosen.Refused), Disclosing: batch.PackNumbers(chosen.Disclosing),
	})
	if err != nil {
		return 0, err
	}
	task := b.task(order, collection, 0)
	task.Kind, task.Plan = kind, string(stored)
	started, err := b.jobs.Start(ctx, b.writer.Job(task))
	return started.ID, err
}

// Task returns the task that changes the records that a preview showed, each as it then stands. It cannot be resumed.
func (b *Batches) Task(order Order) revision.Task { return b.task(order, 0, 0) }

func (b *Batches) destination(ctx context.Context, change batch.Change) (int64, error) {
	if change.Action != batch.Move || change.Collection == "" {
		return 0, nil
	}
	collection, err := b.store.Collection(ctx, change.Collection)
	return collection.ID, err
}

func (b *Batches) resume(_ context.Context, stored store.Job, text string) (job.Task, error) {
	var p plan
	err := json.Unmarshal([]byte(text), &p)
	changing, changingErr := batch.UnpackNumbers(p.Changing)
	refused, refusedErr := batch.UnpackNumbers(p.Refused)
	disclosing, disclosingErr := batch.UnpackNumbers(p.Disclosing)
	if err := errors.Join(err, changingErr, refusedErr, disclosingErr); err != nil {
		return job.Task{}, fmt.Errorf("read the plan of a batch change: %w", err)
	}
	order := Order{Change: batch.Read(p.Change), Selection: Selection{changing, refused, disclosing}, Agreed: p.Agreed, Baseline: p.Baseline, Author: stored.Author}
	return b.writer.Job(b.task(order, p.Collection, stored.Handled())), nil
}

// task leaves out the first few records, which an earlier attempt has handled.
func (b *Batches) task(order Order, collection int64, handled int) revision.Task {
	disclosing, numbered := sets.Of(order.Selection.Disclosing), order.Change.Action == batch.Number
	numbers := slices.Concat(order.Selection.Changing, order.Selection.Disclosing, order.Selection.Refused)
	allowed := len(numbers) - len(order.Selection.Refused)
	if numbered {
		slices.Sort(numbers[:allowed])
	}
	steps := func(ctx context.Context) iter.Seq2[revision.Step, error] {
		revise := b.ifAsPreviewed(ctx, order, b.reviser(ctx, order.Change, collection))
		return func(yield func(revision.Step, error) bool) {
			for i := handled; i < len(numbers); i++ {
				step := revision.Step{Number: numbers[i], Revise: revise, Consent: consentOf(order.Change), Numbered: numbered}
				switch {
				case i >= allowed, disclosing[step.Number] && !order.Agreed:
					step.Revise = b.refuser(ctx, step)
				case disclosing[step.Number]:
					step.Consent.Rest = revision.Show
				}
				if !yield(step, nil) {
					return
				}
			}
		}
	}
	return revision.Task{Task: job.Task{Title: order.Change.Title(), Author: order.Author, Token: order.Token, Total: len(numbers)}, Steps: steps}
}

func consentOf(change batch.Change) revision.Consent {
	if change.Action == batch.Publish {
		return revision.ToPublishWith(change.Files)
	}
	return revision.Consent{}
}

// reviser makes the change to one record. A move goes to the collection with the id, if one is given, whatever that is called by then.
func (b *Batches) reviser(ctx context.Context, change batch.Change, collection int64) revision.Reviser {
	match := b.matcher(ctx)
	return func(latest *store.Saved) error {
		if change.Action == batch.Number {
			return b.checkNumberable(ctx, *latest)
		}
		if collection != 0 {
			name, err := b.store.Labels().Of(ctx, collection)
			if errors.Is(err, store.ErrNotFound) {
				return msg.New("job.skip.collection-removed", msg.Args{Name: change.Collection})
			}
			latest.CollectionID, latest.Record.Collection = collection, name
			return err
		}
		e := b.current.Engine()
		publishable := func(record dc.Record) error { return publicity.Obstacle(e, record) }
		latest.Binned = change.Action == batch.Bin
		return change.Apply(batch.Rules{Profiles: e.Profiles, Check: e.Check, CheckPublishable: publishable, Match: match, Files: b.store.Attached}, &latest.Record)
	}
}

// refuser lists a record that the preview refused with its reason, and leaves it alone even if it could be changed by now.
func (b *Batches) refuser(ctx context.Context, step revision.Step) revision.Reviser {
	return func(latest *store.Saved) error {
		result, err := b.try(ctx, b.store.Forecast(nil), step, *latest)
		switch {
		case err != nil:
			return err
		case result.Skipped():
			return result.Skip.Reason
		}
		return msg.New("batch.cannot.at-preview", msg.Args{})
	}
}
