package catalog

import (
	"context"
	"slices"

	"claru/internal/batch"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/search"
	"claru/store"
)

// Selection is the records that a preview showed, and so all that its change may touch.
type Selection struct {
	Changing []int64
	Refused  []int64
}

// BatchPreview says what a batch change would do.
type BatchPreview struct {
	Selection
	Unchanged int
	Spoiled   int          // ready records that would no longer be
	Examples  []BatchPair  // the first few that would change
	Refusals  []store.Skip // the first few that cannot
}

// BatchPair is a record before and after a change.
type BatchPair struct{ Before, After dc.Record }

// PreviewBatch tries a change on every record of a search, just as the job will, and saves nothing.
func (c *Catalog) PreviewBatch(ctx context.Context, request search.Request, change batch.Change) (preview BatchPreview, err error) {
	numbers, err := c.reachedBy(ctx, request, change)
	if err != nil {
		return preview, err
	}
	engine := c.Engine()
	for some := range slices.Chunk(numbers, stepsAtOnce) {
		records, err := c.Store.Numbered(ctx, some)
		if err != nil {
			return preview, err
		}
		for _, latest := range records {
			preview.add(engine, latest, engine.batchStep(change, latest.Record.Number))
		}
	}
	return preview, nil
}

// reachedBy spares a merge the records that have none of its spellings.
func (c *Catalog) reachedBy(ctx context.Context, request search.Request, change batch.Change) (numbers []int64, err error) {
	if change.Action != batch.Merge {
		return c.Matching(request).All(ctx)
	}
	for _, text := range append([]string{change.Text}, change.Find...) {
		found, err := c.Matching(request.With(search.Filter{Kind: search.Kind(change.Field), Text: text})).All(ctx)
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, found...)
	}
	slices.Sort(numbers)
	return slices.Compact(numbers), nil
}

func (p *BatchPreview) add(engine *Engine, latest store.Saved, step Step) {
	const mostExamples, mostRefusals = 5, 10
	change, err := engine.changeFor(step, latest)
	switch {
	case err != nil:
		if p.Refused = append(p.Refused, step.Number); len(p.Refusals) < mostRefusals {
			skip, _ := skipFor(step, err)
			p.Refusals = append(p.Refusals, skip)
		}
	case change == nil:
		p.Unchanged++
	default:
		if p.Changing = append(p.Changing, step.Number); len(p.Examples) < mostExamples {
			p.Examples = append(p.Examples, BatchPair{latest.Record, change.Record})
		}
		if !dc.Ready(engine.Check(change.Record)) && dc.Ready(engine.Check(latest.Record)) {
			p.Spoiled++
		}
	}
}

// Batch returns the task that makes a change to the records that its preview showed. Each is changed as it then stands.
func (c *Catalog) Batch(change batch.Change, selection Selection) Task {
	steps := func(yield func(Step, error) bool) {
		for _, number := range selection.Changing {
			if !yield(c.Engine().batchStep(change, number), nil) {
				return
			}
		}
		for _, number := range selection.Refused {
			if !yield(onlyForItsReason(c.Engine(), change, number), nil) {
				return
			}
		}
	}
	return Task{Title: change.Title(), Total: len(selection.Changing) + len(selection.Refused), Steps: steps}
}

func (e *Engine) batchStep(change batch.Change, number int64) Step {
	return Step{Number: number, Revise: func(latest *store.Saved) error {
		latest.Binned = change.Action == batch.Bin
		return change.Apply(batch.Rules{Profiles: e.Profiles, Check: e.Check, CheckPublishable: e.CheckPublishable}, &latest.Record)
	}}
}

// onlyForItsReason lists a record that the preview refused, and leaves it alone even if it could be changed by now.
func onlyForItsReason(engine *Engine, change batch.Change, number int64) Step {
	return Step{Number: number, Revise: func(latest *store.Saved) error {
		if _, err := engine.changeFor(engine.batchStep(change, number), *latest); err != nil {
			return err
		}
		return msg.New("batch.cannot.at-preview", msg.Args{})
	}}
}
