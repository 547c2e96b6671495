package catalog

import (
	"context"
	"errors"
	"io"

	"claru/internal/intake"
	"claru/internal/msg"
	"claru/store"
)

// Import is a batch of files on its way into the catalogue.
type Import struct {
	Inputs  []intake.Input
	Choices intake.Choices
	Author  string
	Token   string // of the form that asks for it, if any
	Total   int    // as a survey counted the records

	Saved func(record Sourced, isNew bool) // if set, is told of each record once it is on disk
	Ended func()                           // if set, is called once the inputs are no longer needed; never for a job that does not start
}

func (i Import) title() msg.Message {
	if len(i.Inputs) == 1 {
		return msg.New("import.job", msg.Args{Name: i.Inputs[0].Name})
	}
	return msg.New("import.job.several", msg.Args{Name: i.Inputs[0].Name, Count: len(i.Inputs) - 1})
}

// Importing returns the task that reads the inputs and saves their records. The context must last as long as the job.
func (c *Catalog) Importing(ctx context.Context, request Import) Task {
	job := &importJob{Import: request, catalog: c}
	steps := func(yield func(Step, error) bool) {
		if err := job.run(ctx, yield); err != nil && !errors.Is(err, errEnough) {
			yield(Step{}, err)
		}
	}
	return Task{
		Title: request.title(), Author: request.Author, Token: request.Token, Total: request.Total,
		Steps: steps, Close: func() { job.close(ctx) },
	}
}

// errEnough ends a reading whose records are no longer wanted.
var errEnough = errors.New("no more records are wanted")

type importJob struct {
	Import
	catalog  *Catalog
	turn     io.Closer
	complete bool
}

func (j *importJob) run(ctx context.Context, yield func(Step, error) bool) (err error) {
	if j.turn, err = j.catalog.Store.AwaitTurnToImport(ctx); err != nil {
		return err
	}
	planner, err := j.catalog.planner(ctx, j.Choices)
	if err != nil {
		return err
	}
	batch, err := planner.OpenBatch(ctx, j.Inputs, j.Choices)
	if err != nil {
		return err
	}
	defer batch.Close()
	err = batch.Read(ctx, intake.Visitor{
		Note:  func(string, msg.Message) {}, // the survey has shown them
		Fault: func(fault error) error { return fault },
		Record: func(item intake.Item) error {
			plan, err := planner.plan(ctx, item)
			if err == nil {
				err = planner.storeFiles(ctx, &plan)
			}
			if err == nil && !yield(j.stepFor(planner, plan), nil) {
				return errEnough
			}
			return err
		},
	})
	j.complete = err == nil
	return err
}

func (j *importJob) stepFor(planner *planner, plan importPlan) Step {
	step := Step{Source: msg.English().Format("label.in-file", msg.Args{Name: plan.File, Number: int64(plan.Ordinal)})}
	switch plan.Verdict {
	case intake.Add:
		step.New = plan.Record
	case intake.Edit:
		step.Number, step.New = plan.Before.Number, plan.edited
		step.Revise = func(latest *store.Saved) (err error) {
			latest.Record, err = planner.applyEdits(plan.exported, plan.edited, latest.Record)
			return err
		}
	case intake.Unchanged:
		step.Number, step.reachesBin, step.Revise = plan.Before.Number, true, func(*store.Saved) error { return nil }
	default:
		step.Number, step.Skip = plan.Before.Number, plan.refusal
	}
	if j.Saved != nil {
		source := Sourced{File: plan.File, Ordinal: plan.Ordinal}
		step.Saved = func(saved store.Saved, _ bool) {
			source.Record = saved.Record
			j.Saved(source, saved.Revision == 1)
		}
	}
	return step
}

func (j *importJob) close(ctx context.Context) {
	if j.turn == nil {
		return
	}
	if j.complete {
		_, _ = j.catalog.takeFingerprints(ctx) // this only spares the next import the wait
	}
	_ = j.turn.Close()
	if j.Ended != nil {
		j.Ended()
	}
}
