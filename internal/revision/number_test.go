package revision_test

import (
	"errors"
	"fmt"
	"sync"
	"testing"

	"claru/internal/engine"
	"claru/internal/revision"
	"claru/internal/serial"
	"claru/store"
)

// numbering makes a collection whose identifiers are PH-1, PH-2 and so on.
func (w fixture) numbering(name string) store.Collection {
	w.t.Helper()
	w.run(numberedIn(name, 1, "first")...)
	collection, err := w.Collections.Named(w.t.Context(), name)
	w.must(err)
	collection.Pattern = serial.Pattern{Before: "PH-", Digits: 1}
	w.must(w.Collections.Update(w.t.Context(), collection, false))
	return collection
}

func numberedIn(collection string, count int, identifiers ...string) []revision.Step {
	steps := additions(count)
	for i := range steps {
		steps[i].Numbered, steps[i].New.Collection = true, collection
	}
	for i, identifier := range identifiers {
		steps[i].New = engine.Default().WithIdentifier(steps[i].New, identifier)
	}
	return steps
}

func (w fixture) expectIdentifiers(first int64, want ...string) {
	w.t.Helper()
	for i, identifier := range want {
		number := first + int64(i)
		if got := engine.FirstIdentifier(w.latest(number).Record); got != identifier {
			w.t.Errorf("record %d is %q, want %q", number, got, identifier)
		}
	}
}

func TestNumberedStepsPassOverWhatTheirNeighboursBring(t *testing.T) {
	w := newFixture(t)
	w.numbering("Quays")
	w.numbering("Piers")
	steps := append(numberedIn("Quays", 4, "", "", "ph-1", "PH-3"), numberedIn("Piers", 1)[0], numberedIn("Boats", 1)[0], numberedIn("", 1)[0])
	w.expectJob(w.run(steps...), store.Finished, 7, 0, 0)
	w.expectIdentifiers(3, "PH-2", "PH-4", "ph-1", "PH-3", "PH-5", "", "")
}

func TestNumberedStepsReviseInTheirOrderAndAreUndone(t *testing.T) {
	w := newFixture(t)
	w.numbering("Quays")
	w.run(additions(4)...)
	w.run(moving(2, "Quays"), moving(3, "Quays"), moving(5, "Boats"))
	moved := moving(4, "Quays")
	moved.Numbered = true
	only := func(number int64) revision.Step { return revision.Step{Number: number, Numbered: true} }
	job := w.run(only(1), only(3), only(2), moved, only(5), only(2))
	w.expectJob(job, store.Finished, 3, 3, 0)
	w.expectIdentifiers(1, "first", "PH-2", "PH-1", "PH-3", "")
	w.expectJob(w.undo(job.ID), store.Finished, 3, 0, 0)
	w.expectIdentifiers(1, "first", "", "", "", "")
}

func TestNumberingFollowsARenamedCollectionAndAStopUsesNoNumber(t *testing.T) {
	w := newFixture(t)
	collection := w.numbering("Quays")
	w.must(w.Collections.Rename(t.Context(), collection.ID, "Piers"))
	steps := numberedIn("Quays", stepsAtOnce+5)
	for i := range steps {
		steps[i].CollectionID = collection.ID
	}
	steps[0].Saved = func(store.Saved, bool) { w.must(w.Store.StopJob(t.Context(), 2)) }
	if _, err := w.Jobs.Run(t.Context(), w.taskOf(steps...)); !errors.Is(err, store.ErrStopped) {
		t.Errorf("the error is %v", err)
	}
	w.run(steps[1])
	w.expectIdentifiers(stepsAtOnce+1, fmt.Sprint("PH-", stepsAtOnce), fmt.Sprint("PH-", stepsAtOnce+1))
}

func TestJobsAtTheSameTimeGiveNoNumberTwice(t *testing.T) {
	const jobs, each = 4, 30
	w := newFixture(t)
	w.numbering("Quays")
	var running sync.WaitGroup
	for range jobs {
		other := w.opened()
		running.Go(func() { other.run(numberedIn("Quays", each)...) })
	}
	running.Wait()
	for i := range int64(jobs * each) {
		w.expectIdentifiers(i+2, fmt.Sprint("PH-", i+1))
	}
}
