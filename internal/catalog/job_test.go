package catalog

import (
	"context"
	"errors"
	"slices"
	"testing"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/store"
)

// workshop is a catalogue in which a test runs jobs.
type workshop struct {
	*Catalog
	t   *testing.T
	dir string
}

func newWorkshop(t *testing.T) workshop {
	t.Helper()
	t.Parallel()
	return workshop{t: t, dir: t.TempDir()}.opened()
}

// opened stands for another process on the same folder.
func (w workshop) opened() workshop {
	w.t.Helper()
	var err error
	w.Catalog, err = Open(w.t.Context(), w.dir)
	w.must(err)
	w.t.Cleanup(func() { _ = w.Close() })
	return w
}

func (w workshop) must(err error) {
	w.t.Helper()
	if err != nil {
		w.t.Fatal(err)
	}
}

func taskOf(steps ...Step) Task {
	return Task{Title: msg.New("job.list.heading", msg.Args{}), Total: len(steps), Steps: func(yield func(Step, error) bool) {
		for _, step := range steps {
			if !yield(step, nil) {
				return
			}
		}
	}}
}

func additions(count int) []Step {
	record := dc.Record{Profile: DefaultEngine().DefaultProfile().ID, Values: []dc.Value{{Term: dc.Title, Text: "Boats"}}}
	return slices.Repeat([]Step{{New: record}}, count)
}

func appending(number int64, term dc.Term, text string) Step {
	return Step{Number: number, Revise: func(latest *store.Saved) error {
		latest.Record.Values = append(latest.Record.Values, dc.Value{Term: term, Text: text})
		return nil
	}}
}

func moving(number int64, collection string) Step {
	return Step{Number: number, Revise: func(latest *store.Saved) error {
		latest.Record.Collection = collection
		return nil
	}}
}

func (w workshop) run(steps ...Step) store.Job {
	w.t.Helper()
	job, err := w.RunJob(w.t.Context(), taskOf(steps...))
	w.must(err)
	return job
}

func (w workshop) undo(id int64) store.Job {
	w.t.Helper()
	task, err := w.Undoing(w.t.Context(), id, "")
	w.must(err)
	job, err := w.RunJob(w.t.Context(), task)
	w.must(err)
	return job
}

func (w workshop) job(id int64) store.Job {
	w.t.Helper()
	job, err := w.Store.Job(w.t.Context(), id)
	w.must(err)
	return job
}

func (w workshop) latest(number int64) store.Saved {
	w.t.Helper()
	saved, err := w.Store.Record(w.t.Context(), number)
	w.must(err)
	return saved
}

func (w workshop) expectJob(job store.Job, state store.JobState, done, unchanged, skipped int) {
	w.t.Helper()
	if job.State != state || job.Done != done || job.Unchanged != unchanged || job.Skipped != skipped {
		w.t.Errorf("the job is %s with %d done, %d unchanged and %d skipped; want %s with %d, %d and %d",
			job.State, job.Done, job.Unchanged, job.Skipped, state, done, unchanged, skipped)
	}
}

func (w workshop) expectTexts(number int64, want ...string) {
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
	w := newWorkshop(t)
	w.run(additions(2)...)
	w.must(w.SetBinned(t.Context(), 2, true, ""))
	job := w.run(appending(1, dc.Subject, "Maps"), appending(1, dc.Subject, "Turf"), moving(1, ""), moving(2, "A"), moving(9, "A"),
		Step{Source: "row 6", Skip: errInBin})
	w.expectJob(job, store.Finished, 2, 1, 3)
	w.expectTexts(1, "Boats", "Maps", "Turf")
	w.expectJob(w.undo(job.ID), store.Finished, 1, 0, 0)
	w.expectTexts(1, "Boats")
}

func TestAJobNeverOverwritesASaveThatCameFirst(t *testing.T) {
	w := newWorkshop(t)
	w.run(additions(1)...)
	step, raced := appending(1, dc.Subject, "Maps"), false
	w.expectJob(w.run(Step{Number: 1, Revise: func(latest *store.Saved) error {
		if !raced {
			raced = true
			w.run(appending(1, dc.Subject, "Turf"))
		}
		return step.Revise(latest)
	}}), store.Finished, 1, 0, 0)
	w.expectTexts(1, "Boats", "Maps", "Turf")
}

func TestUndoKeepsLaterWork(t *testing.T) {
	w := newWorkshop(t)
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
	w := newWorkshop(t)
	other, steps := w.opened(), additions(stepsAtOnce+5)
	steps[0].Saved = func(store.Saved, bool) {
		w.expectJob(other.job(1), store.Running, stepsAtOnce, 0, 0)
		if _, err := other.Undoing(t.Context(), 1, ""); !errors.Is(err, ErrCannotUndo) {
			t.Errorf("undoing a running job: %v", err)
		}
		w.must(other.Store.StopJob(t.Context(), 1))
	}
	job, err := w.RunJob(t.Context(), taskOf(steps...))
	if !errors.Is(err, store.ErrStopped) {
		t.Errorf("the error is %v", err)
	}
	w.expectJob(job, store.Stopped, stepsAtOnce, 0, 0)
	w.expectJob(w.undo(job.ID), store.Finished, stepsAtOnce, 0, 0)
}

func TestAnInterruptedUndoResumesWhereItWas(t *testing.T) {
	w := newWorkshop(t)
	job := w.run(additions(stepsAtOnce + 5)...)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	task, err := w.Undoing(ctx, job.ID, "")
	w.must(err)
	steps := task.Steps
	task.Steps = func(yield func(Step, error) bool) {
		for step, err := range steps {
			if step.Saved = func(store.Saved, bool) { cancel() }; !yield(step, err) {
				return
			}
		}
	}
	first, _ := w.RunJob(ctx, task)
	w.expectJob(first, store.Interrupted, stepsAtOnce, 0, 0)

	w.must(w.SetBinned(t.Context(), 1, false, ""))
	w.expectJob(w.undo(job.ID), store.Finished, stepsAtOnce+5, 0, 0)
	if again := w.undo(job.ID); again.ID != first.ID || w.latest(1).Binned {
		t.Errorf("undoing again gave job %d after %d; record 1, which was brought back, in the bin: %t", again.ID, first.ID, w.latest(1).Binned)
	}
}

func TestClosingInterruptsAJobInTheBackground(t *testing.T) {
	w := newWorkshop(t)
	steps, begun := additions(100*stepsAtOnce), make(chan struct{})
	steps[0].Saved = func(store.Saved, bool) { close(begun) }
	id, err := w.StartJob(t.Context(), taskOf(steps...))
	w.must(err)
	<-begun
	w.must(w.Close())
	w = w.opened()
	_, stored, err := w.Store.List(t.Context(), store.Listing{})
	w.must(err)
	w.expectJob(w.job(id), store.Interrupted, stored, 0, 0)
}

func TestAFormStartsOneJob(t *testing.T) {
	w := newWorkshop(t)
	task, closed := taskOf(additions(1)...), 0
	task.Token, task.Close = "form", func() { closed++ }
	for range 2 {
		job, err := w.RunJob(t.Context(), task)
		if err != nil || job.ID != 1 || job.Done != 1 {
			t.Errorf("job %d has done %d (%v), want job 1 with 1", job.ID, job.Done, err)
		}
	}
	if closed != 2 {
		t.Errorf("the task was closed %d times, want 2", closed)
	}
}

func TestAFaultEndsOnlyItsJob(t *testing.T) {
	w := newWorkshop(t)
	w.run(additions(1)...)
	job, _ := w.RunJob(t.Context(), taskOf(Step{Number: 1, Revise: func(*store.Saved) error { panic("fault") }}))
	if w.expectJob(job, store.Failed, 0, 0, 0); job.Failure.Args.Detail != "panic: fault" {
		t.Errorf("the failure is %v", job.Failure)
	}
}

func TestUndoFollowsARenamedCollection(t *testing.T) {
	w := newWorkshop(t)
	w.run(additions(1)...)
	w.run(moving(1, "Quays"))
	moved := w.run(moving(1, "Piers"))
	for _, name := range []string{"Quays", "Piers"} {
		collection, err := w.CollectionNamed(t.Context(), name)
		w.must(err)
		w.must(w.RenameCollection(t.Context(), collection.ID, "Old "+name, ""))
	}
	w.expectJob(w.undo(moved.ID), store.Finished, 1, 0, 0)
	if got := w.latest(1).Record.Collection; got != "Old Quays" {
		t.Errorf("record 1 is in %q, want Old Quays", got)
	}
}
