package revision_test

import (
	"context"
	"errors"
	"iter"
	"slices"
	"testing"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/revision"
	"claru/store"
)

// stepsAtOnce is how many steps a job saves in one transaction.
const stepsAtOnce = 200

// fixture is a catalogue in which a test runs jobs.
type fixture struct {
	*catalog.Catalog
	t   *testing.T
	dir string
}

func newFixture(t *testing.T) fixture {
	t.Helper()
	t.Parallel()
	return fixture{t: t, dir: t.TempDir()}.opened()
}

// opened stands for another process on the same folder.
func (w fixture) opened() fixture {
	w.t.Helper()
	var err error
	w.Catalog, err = catalog.Open(w.t.Context(), w.dir)
	w.must(err)
	w.t.Cleanup(func() { _ = w.Close() })
	return w
}

func (w fixture) must(err error) {
	w.t.Helper()
	if err != nil {
		w.t.Fatal(err)
	}
}

func (w fixture) taskOf(steps ...revision.Step) job.Task {
	task := job.Task{Title: msg.New("job.list.heading", msg.Args{}), Total: len(steps)}
	return w.Writer.Job(revision.Task{Task: task, Steps: func(context.Context) iter.Seq2[revision.Step, error] {
		return func(yield func(revision.Step, error) bool) {
			for _, step := range steps {
				if !yield(step, nil) {
					return
				}
			}
		}
	}})
}

func additions(count int) []revision.Step {
	record := dc.Record{Profile: engine.Default().DefaultProfile().ID, Values: []dc.Value{{Term: dc.Title, Text: "Boats"}}}
	return slices.Repeat([]revision.Step{{New: record}}, count)
}

func appending(number int64, term dc.Term, text string) revision.Step {
	return revision.Step{Number: number, Revise: func(latest *store.Saved) error {
		latest.Record.Values = append(latest.Record.Values, dc.Value{Term: term, Text: text})
		return nil
	}}
}

func moving(number int64, collection string) revision.Step {
	return revision.Step{Number: number, Revise: func(latest *store.Saved) error {
		latest.Record.Collection = collection
		return nil
	}}
}

func (w fixture) run(steps ...revision.Step) store.Job {
	w.t.Helper()
	job, err := w.Jobs.Run(w.t.Context(), w.taskOf(steps...))
	w.must(err)
	return job
}

func (w fixture) undo(id int64) store.Job {
	w.t.Helper()
	task, err := w.Undoer.Task(w.t.Context(), id, "")
	w.must(err)
	job, err := w.Jobs.Run(w.t.Context(), w.Writer.Job(task))
	w.must(err)
	return job
}

func (w fixture) job(id int64) store.Job {
	w.t.Helper()
	job, err := w.Store.Job(w.t.Context(), id)
	w.must(err)
	return job
}

func (w fixture) latest(number int64) store.Saved {
	w.t.Helper()
	saved, err := w.Store.Record(w.t.Context(), number)
	w.must(err)
	return saved
}

func (w fixture) expectJob(job store.Job, state store.JobState, done, unchanged, skipped int) {
	w.t.Helper()
	if job.State != state || job.Done != done || job.Unchanged != unchanged || job.Skipped != skipped {
		w.t.Errorf("the job is %s with %d done, %d unchanged and %d skipped; want %s with %d, %d and %d",
			job.State, job.Done, job.Unchanged, job.Skipped, state, done, unchanged, skipped)
	}
}

func (w fixture) expectTexts(number int64, want ...string) {
	w.t.Helper()
	var got []string
	for _, v := range w.latest(number).Record.Values {
		got = append(got, v.Text)
	}
	if slices.Sort(got); !slices.Equal(got, want) {
		w.t.Errorf("record %d has %q, want %q", number, got, want)
	}
}

func TestAJobCountsWhatItDid(t *testing.T) {
	w := newFixture(t)
	w.run(additions(2)...)
	w.must(w.Writer.SetBinned(t.Context(), 2, true, "", revision.Consent{}))
	job := w.run(appending(1, dc.Subject, "Maps"), appending(1, dc.Subject, "Turf"), moving(1, ""), moving(2, "A"), moving(9, "A"),
		revision.Step{Source: "row 6", Skip: msg.New("job.skip.binned", msg.Args{})})
	w.expectJob(job, store.Finished, 2, 1, 3)
	w.expectTexts(1, "Boats", "Maps", "Turf")
	w.expectJob(w.undo(job.ID), store.Finished, 1, 0, 0)
	w.expectTexts(1, "Boats")
}

func TestAJobNeverOverwritesASaveThatCameFirst(t *testing.T) {
	w := newFixture(t)
	w.run(additions(1)...)
	step, raced := appending(1, dc.Subject, "Maps"), false
	w.expectJob(w.run(revision.Step{Number: 1, Revise: func(latest *store.Saved) error {
		if !raced {
			raced = true
			w.run(appending(1, dc.Subject, "Turf"))
		}
		return step.Revise(latest)
	}}), store.Finished, 1, 0, 0)
	w.expectTexts(1, "Boats", "Maps", "Turf")
}

func TestUndoKeepsLaterWork(t *testing.T) {
	w := newFixture(t)
	added := w.run(additions(5)...)
	changed := w.run(appending(1, dc.Subject, "Maps"), appending(2, dc.Subject, "Maps"), appending(3, dc.Subject, "Maps"), moving(4, "A"))
	w.run(appending(2, dc.Creator, "Lee"), appending(3, dc.Subject, "Turf"), moving(4, "B"))

	w.expectJob(w.undo(changed.ID), store.Finished, 2, 0, 2)
	w.expectTexts(1, "Boats")
	w.expectTexts(2, "Boats", "Lee")
	w.expectTexts(3, "Boats", "Maps", "Turf")
	if got := w.latest(4).Record.Collection; got != "B" {
		t.Errorf("record 4 is in %q, want B", got)
	}

	w.expectJob(w.undo(added.ID), store.Finished, 2, 0, 3)
	for i, want := range []bool{true, false, false, false, true} {
		if got := w.latest(int64(i + 1)).Binned; got != want {
			t.Errorf("record %d in the bin: %t, want %t", i+1, got, want)
		}
	}
}

func TestAJobIsStoppedFromAnotherProcessAndUndone(t *testing.T) {
	w := newFixture(t)
	other, steps := w.opened(), additions(stepsAtOnce+5)
	steps[0].Saved = func(store.Saved, bool) {
		w.expectJob(other.job(1), store.Running, stepsAtOnce, 0, 0)
		if _, err := other.Undoer.Task(t.Context(), 1, ""); !errors.Is(err, revision.ErrCannotUndo) {
			t.Errorf("undoing a running job: %v", err)
		}
		w.must(other.Store.StopJob(t.Context(), 1))
	}
	job, err := w.Jobs.Run(t.Context(), w.taskOf(steps...))
	if !errors.Is(err, store.ErrStopped) {
		t.Errorf("the error is %v", err)
	}
	w.expectJob(job, store.Stopped, stepsAtOnce, 0, 0)
	w.expectJob(w.undo(job.ID), store.Finished, stepsAtOnce, 0, 0)
}

func TestAnInterruptedUndoResumesWhereItWas(t *testing.T) {
	w := newFixture(t)
	job := w.run(additions(stepsAtOnce + 5)...)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	task, err := w.Undoer.Task(ctx, job.ID, "")
	w.must(err)
	steps := task.Steps
	task.Steps = func(ctx context.Context) iter.Seq2[revision.Step, error] {
		return func(yield func(revision.Step, error) bool) {
			for step, err := range steps(ctx) {
				step.Saved = func(store.Saved, bool) { cancel() }
				if !yield(step, err) {
					return
				}
			}
		}
	}
	first, _ := w.Jobs.Run(ctx, w.Writer.Job(task))
	w.expectJob(first, store.Interrupted, stepsAtOnce, 0, 0)

	w.must(w.Writer.SetBinned(t.Context(), 1, false, "", revision.Consent{}))
	w.expectJob(w.undo(job.ID), store.Finished, stepsAtOnce+5, 0, 0)
	if again := w.undo(job.ID); again.ID != first.ID || w.latest(1).Binned {
		t.Errorf("undoing again gave job %d after %d; record 1, which was brought back, in the bin: %t", again.ID, first.ID, w.latest(1).Binned)
	}
}

func TestClosingInterruptsAJobInTheBackground(t *testing.T) {
	w := newFixture(t)
	steps, begun := additions(100*stepsAtOnce), make(chan struct{})
	steps[0].Saved = func(store.Saved, bool) { close(begun) }
	started, err := w.Jobs.Start(t.Context(), w.taskOf(steps...))
	w.must(err)
	<-begun
	w.must(w.Close())
	w = w.opened()
	_, stored, err := w.Store.List(t.Context(), store.Listing{})
	w.must(err)
	w.expectJob(w.job(started.ID), store.Interrupted, stored, 0, 0)
}

func TestAFormStartsOneJob(t *testing.T) {
	w := newFixture(t)
	task, closed := w.taskOf(additions(1)...), 0
	task.Token, task.Close = "form", func(context.Context, store.JobState) error {
		closed++
		return nil
	}
	for range 2 {
		job, err := w.Jobs.Run(t.Context(), task)
		if err != nil || job.ID != 1 || job.Done != 1 {
			t.Errorf("job %d has done %d (%v), want job 1 with 1", job.ID, job.Done, err)
		}
	}
	if closed != 2 {
		t.Errorf("the task was closed %d times, want 2", closed)
	}
}

func TestAFaultEndsOnlyItsJob(t *testing.T) {
	w := newFixture(t)
	w.run(additions(1)...)
	job, _ := w.Jobs.Run(t.Context(), w.taskOf(revision.Step{Number: 1, Revise: func(*store.Saved) error { panic("fault") }}))
	w.expectJob(job, store.Failed, 0, 0, 0)
	if job.Failure.Args.Detail != "panic: fault" {
		t.Errorf("the failure is %v", job.Failure)
	}
}

func TestUndoFollowsARenamedCollection(t *testing.T) {
	w := newFixture(t)
	w.run(additions(1)...)
	w.run(moving(1, "Quays"))
	moved := w.run(moving(1, "Piers"))
	for _, name := range []string{"Quays", "Piers"} {
		collection, err := w.Collections.Named(t.Context(), name)
		w.must(err)
		w.must(w.Collections.Rename(t.Context(), collection.ID, "Old "+name))
	}
	w.expectJob(w.undo(moved.ID), store.Finished, 1, 0, 0)
	if got := w.latest(1).Record.Collection; got != "Old Quays" {
		t.Errorf("record 1 is in %q, want Old Quays", got)
	}
}
