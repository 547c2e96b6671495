package importer

import (
	"context"
	"errors"
	"io"
	"iter"

	"claru/internal/exporter"
	"claru/internal/intake"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/revision"
	"claru/store"
)

// Import is a batch of files on its way into the catalogue.
type Import struct {
	Inputs  []intake.Input
	Choices intake.Choices
	Author  string
	Token   string           // of the form that asks for it, if any
	Total   int              // as a survey counted the records
	Remarks []*intake.Remark // what that survey noted, to be kept with the job

	Saved   func(record exporter.Sourced, isNew bool) // if set, is told of each record once it is on disk
	Unready func()                                    // if set, is called for each new record that is on disk and not ready
	Ended   func()                                    // if set, is called once the inputs are no longer needed; never for a job that does not start

	handled  int    // the records that an earlier attempt has dealt with
	finished func() // if set, is called once every record has been
}

// jobTitle begins the id of every import's title.
const jobTitle = "import.job"

func (i Import) title() msg.Message {
	if len(i.Inputs) == 1 {
		return msg.New("import.job", msg.Args{Name: i.Inputs[0].Name})
	}
	return msg.New("import.job.several", msg.Args{Name: i.Inputs[0].Name, Count: len(i.Inputs) - 1})
}

// Task returns the task that reads the inputs and saves their records.
func (i *Importer) Task(request Import) revision.Task {
	return (&importJob{Import: request, importer: i}).task()
}

// job is [Importer.Task] as a job that keeps its notes.
func (i *Importer) job(request Import) job.Task {
	j := &importJob{Import: request, importer: i}
	task := i.writer.Job(j.task())
	save := task.Work
	task.Work = func(ctx context.Context, run *job.Run) error {
		j.id = run.ID()
		if err := j.keepNotes(ctx, notesOf(j.Remarks)); err != nil {
			return err
		}
		return save(ctx, run)
	}
	return task
}

func (j *importJob) task() revision.Task {
	steps := func(ctx context.Context) iter.Seq2[revision.Step, error] {
		return func(yield func(revision.Step, error) bool) {
			if err := j.run(ctx, yield); err != nil && !errors.Is(err, errEnough) {
				yield(revision.Step{}, err)
			}
		}
	}
	task := job.Task{Title: j.title(), Author: j.Author, Token: j.Token, Total: j.Total, Close: j.close}
	return revision.Task{Task: task, Steps: steps, Ahead: true}
}

// errEnough ends a reading whose records are no longer wanted.
var errEnough = errors.New("no more records are wanted")

type importJob struct {
	Import
	importer *Importer
	turn     io.Closer
	id       int64 // zero for a task that is run by someone else
}

func (j *importJob) run(ctx context.Context, yield func(revision.Step, error) bool) (err error) {
	j.turn, err = j.importer.store.AwaitTurnToImport(ctx)
	if err != nil {
		return err
	}
	planner, err := j.importer.As(j.Author).planner(ctx, j.Choices)
	if err != nil {
		return err
	}
	batch, err := planner.open(ctx, j.Inputs)
	if err != nil {
		return err
	}
	defer batch.Close()
	handled := j.handled
	return batch.Read(ctx, intake.Visitor{
		Note:  func(string, msg.Message) {}, // the survey has shown them
		Fault: func(fault error) error { return fault },
		Record: func(item intake.Item) error {
			// A record that was handled before is planned again all the same, because later ones are compared with it.
			plan, err := planner.plan(ctx, item)
			if err == nil && handled > 0 {
				handled--
				return ctx.Err()
			}
			if err == nil {
				err = j.prepare(ctx, planner, item, &plan)
			}
			if err == nil && !yield(j.stepFor(planner, plan), nil) {
				return errEnough
			}
			return err
		},
	})
}

// prepare does what must come before a record is saved.
func (j *importJob) prepare(ctx context.Context, planner *planner, item intake.Item, plan *importPlan) error {
	if reasons := planner.unsettled(item, plan.Profile); len(reasons) > 0 {
		return reasons[0]
	}
	surveyed := len(plan.notes)
	if err := planner.storeFiles(ctx, plan); err != nil {
		return err
	}
	var notes []store.JobNote
	for _, note := range plan.notes[surveyed:] {
		notes = append(notes, store.JobNote{File: plan.File, Ordinal: plan.Ordinal, Message: note, Count: 1})
	}
	return j.keepNotes(ctx, notes)
}

func (j *importJob) stepFor(planner *planner, plan importPlan) revision.Step {
	step := revision.Step{Source: msg.English().Format("label.in-file", msg.Args{Name: plan.File, Number: int64(plan.Ordinal)})}
	switch plan.Verdict {
	case intake.Add:
		step.New, step.CollectionID = plan.Record, planner.collections.id(plan.Record.Collection)
		step.Nesting = plan.nesting
		planner.completeStep(&step, plan)
	case intake.Edit:
		step.Number, step.New, step.Consent = plan.Before.Number, plan.edited, planner.consent()
		step.Revise = func(latest *store.Saved) (err error) {
			latest.Record, err = planner.applyEdits(plan.exported, plan.edited, latest.Record)
			return err
		}
	case intake.Unchanged:
		step.Number, step.ReachesBin, step.Revise = plan.Before.Number, true, func(*store.Saved) error { return nil }
	default:
		step.Number, step.Skip = plan.Before.Number, plan.refusal
	}
	if j.Saved != nil {
		source := exporter.Sourced{File: plan.File, Ordinal: plan.Ordinal}
		step.Saved = func(saved store.Saved, ready bool) {
			source.Record = saved.Record
			j.Saved(source, saved.Revision == 1)
			if j.Unready != nil && saved.Revision == 1 && !ready {
				j.Unready()
			}
		}
	}
	return step
}

func (j *importJob) close(_ context.Context, state store.JobState) error {
	if j.turn == nil {
		return nil
	}
	_ = j.turn.Close() // the system releases the lock in any case
	if j.Ended != nil {
		j.Ended()
	}
	if j.finished != nil && state == store.Finished {
		j.finished()
	}
	return nil
}
