package catalog

import (
	"context"
	"iter"

	"claru/internal/batch"
	"claru/internal/bulk"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/revision"
	"claru/store"
)

// The first release reached these through web.New, so they stay. Each only forwards: new code uses the fields of Catalog.

// Task is a job that has yet to start.
type Task struct {
	Title  msg.Message
	Author string
	Token  string
	Total  int
	Steps  iter.Seq2[Step, error]
	Close  func()

	rest job.Task
}

func taskFor(ctx context.Context, t revision.Task) Task {
	return Task{Title: t.Title, Author: t.Author, Token: t.Token, Total: t.Total, Steps: t.Steps(ctx), rest: t.Task}
}

func (c *Catalog) jobFor(t Task) job.Task {
	task := t.rest
	task.Title, task.Author, task.Token, task.Total = t.Title, t.Author, t.Token, t.Total
	task.Close = func(ctx context.Context, state store.JobState) (err error) {
		if t.rest.Close != nil {
			err = t.rest.Close(ctx, state)
		}
		if t.Close != nil {
			t.Close()
		}
		return err
	}
	return c.Writer.Job(revision.Task{Task: task, Steps: func(context.Context) iter.Seq2[Step, error] { return t.Steps }})
}

func awaited(started job.Started, err error) error {
	if started.ID != 0 {
		<-started.Ended
	}
	return err
}

// Batch is [bulk.Batches.Task].
func (c *Catalog) Batch(change batch.Change, selection Selection) Task {
	return taskFor(context.Background(), c.Batches.Task(bulk.Order{Change: change, Selection: selection}))
}

// Importing is [importer.Importer.Task].
func (c *Catalog) Importing(ctx context.Context, request Import) Task {
	return taskFor(ctx, c.Importer.Task(request))
}

// Undoing is [revision.Undoer.Task].
func (c *Catalog) Undoing(ctx context.Context, id int64, author string) (Task, error) {
	task, err := c.Undoer.Task(ctx, id, author)
	if err != nil {
		return Task{}, err
	}
	return taskFor(context.WithoutCancel(ctx), task), nil
}

// StartJob is [job.Jobs.Start].
func (c *Catalog) StartJob(ctx context.Context, task Task) (int64, error) {
	started, err := c.Jobs.Start(ctx, c.jobFor(task))
	return started.ID, err
}

// RunJob is [job.Jobs.Run].
func (c *Catalog) RunJob(ctx context.Context, task Task) (store.Job, error) {
	return c.Jobs.Run(ctx, c.jobFor(task))
}

// ChangeSettings is [setup.Setup.ChangeSettings], and waits for the recheck.
func (c *Catalog) ChangeSettings(ctx context.Context, change func(*Settings)) error {
	return awaited(c.Setup.ChangeSettings(ctx, "", change))
}

// AddProfile is [setup.Setup.AddProfile], and waits for the recheck.
func (c *Catalog) AddProfile(ctx context.Context, p *profile.Profile) (replaced bool, err error) {
	replaced, started, err := c.Setup.AddProfile(ctx, "", p)
	return replaced, awaited(started, err)
}

// RemoveProfile is [setup.Setup.RemoveProfile], and waits for the recheck.
func (c *Catalog) RemoveProfile(ctx context.Context, id string) error {
	return awaited(c.Setup.RemoveProfile(ctx, "", id))
}
