package box

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"strconv"

	"claru/internal/dc"
	"claru/internal/intake/staging"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/revision"
	"claru/store"
)

// kind is the job that adds a box. Its stored plan is the id of the box's owner.
const kind job.Kind = "box"

// plan is the records as they were previewed. The job saves these, whatever has changed by the time it resumes.
type plan struct {
	CollectionID int64         `json:"collectionId"`
	Records      []plannedItem `json:"records"`
}

type plannedItem struct {
	Source string      `json:"source"`
	Record dc.Record   `json:"record"`
	Skip   msg.Message `json:"skip,omitzero"`
}

// ErrChanged means that nothing was added, because the box would no longer give what its preview showed.
var ErrChanged error = msg.New("box.changed", msg.Args{})

// Start adds a box in the background, if its preview still has the given seal. The box then has its job.
func (b *Boxes) Start(ctx context.Context, box *Box, author, seal string) error {
	ctx = context.WithoutCancel(ctx)
	return b.change(box, func() error {
		preview, err := b.Preview(ctx, box)
		if err != nil {
			return err
		}
		if preview.Seal != seal || preview.Adding == 0 {
			return ErrChanged
		}
		planned := preview.plan()
		if err := staging.Save(box.dir, planName, &planned); err != nil {
			return err
		}
		task := planned.task(0, nil)
		task.Title, task.Author, task.Token = preview.title(), author, box.Token
		task.Kind, task.Plan = kind, strconv.FormatInt(box.owner, 10)
		started, err := b.jobs.Start(ctx, b.writer.Job(task))
		if err != nil {
			return err
		}
		box.Job = started.ID
		return box.saveState()
	})
}

func (p Preview) plan() plan {
	planned := plan{CollectionID: p.Collection.ID}
	for _, item := range p.Items {
		planned.Records = append(planned.Records, plannedItem{Source: item.Source, Record: item.Record, Skip: item.Skip})
	}
	return planned
}

func (p Preview) title() msg.Message {
	return msg.New("box.job", msg.Args{Name: p.Name, Count: p.Files})
}

// task saves the records after those that an earlier attempt has handled, and tells saved of each, if that is set.
func (p plan) task(handled int, saved func(source string, record dc.Record)) revision.Task {
	steps := func(context.Context) iter.Seq2[revision.Step, error] {
		return func(yield func(revision.Step, error) bool) {
			for _, item := range p.Records[min(handled, len(p.Records)):] {
				step := revision.Step{Source: item.Source, Skip: item.Skip, New: item.Record, CollectionID: p.CollectionID, Numbered: true}
				if saved != nil {
					step.Saved = func(stored store.Saved, _ bool) { saved(item.Source, stored.Record) }
				}
				if !yield(step, nil) {
					return
				}
			}
		}
	}
	return revision.Task{Task: job.Task{Total: len(p.Records)}, Steps: steps}
}

func (b *Boxes) resume(_ context.Context, stored store.Job, text string) (job.Task, error) {
	owner, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		return job.Task{}, fmt.Errorf("read the plan of a box of files: %w", err)
	}
	var planned plan
	box, err := b.Find(owner, stored.Token)
	if err == nil {
		err = staging.Load(box.dir, planName, &planned)
	}
	if errors.Is(err, staging.ErrGone) {
		err = msg.New("import.gone", msg.Args{})
	}
	return b.writer.Job(planned.task(stored.Handled(), nil)), err
}
