// Package walk leads a person through search results, or the records that a job added, and keeps their place.
package walk

import (
	"context"
	"errors"
	"iter"
	"net/url"
	"slices"
	"sync"

	"claru/internal/dc"
	"claru/internal/finder"
	"claru/internal/habit"
	"claru/internal/job"
	"claru/internal/revision"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/store"
	"claru/web/internal/visit"
)

// Walks knows which records each person is going through.
type Walks struct {
	Records *revision.Records
	Finder  *finder.Finder
	Jobs    *job.Jobs
	Habits  *habit.Habits

	mu     sync.Mutex
	byUser map[int64]results
}

// Read returns the walk that a value of [ui.WalkParameter] names.
func Read(query string) ui.Walk {
	values, _ := url.ParseQuery(query) // the parts that can be read are returned in any case
	if id := visit.Number(values.Get(ui.WalkJobParameter)); id > 0 {
		return ui.Walk{Job: id}
	}
	return ui.Walk{Request: search.ReadRequest(values)}
}

// Step is a record in a walk. The zero value says that the record is in none.
type Step struct {
	ui.Walk
	Number         int64
	Previous, Next dc.Record // without a number at either end
	numbers        []int64
}

// Position counts from one.
func (s Step) Position() int { return slices.Index(s.numbers, s.Number) + 1 }

// Total is the number of records in the walk.
func (s Step) Total() int { return len(s.numbers) }

// StepAt places a record in a walk. Its neighbours are the nearest that are not in the bin.
func (w *Walks) StepAt(ctx context.Context, user int64, walk ui.Walk, number int64) (Step, error) {
	numbers, err := w.numbersOf(ctx, user, walk, number)
	i := slices.Index(numbers, number)
	if err != nil || i < 0 {
		return Step{}, err
	}
	step := Step{Walk: walk, Number: number, numbers: numbers}
	step.Previous, err = w.firstPresent(ctx, slices.Backward(numbers[:i]))
	if err != nil {
		return Step{}, err
	}
	step.Next, err = w.firstPresent(ctx, slices.All(numbers[i+1:]))
	if err != nil {
		return Step{}, err
	}
	return step, nil
}

func (w *Walks) numbersOf(ctx context.Context, user int64, walk ui.Walk, number int64) ([]int64, error) {
	if walk.Job != 0 {
		return w.Jobs.Added(ctx, walk.Job, number)
	}
	return w.resultsWith(ctx, user, walk, number)
}

// firstPresent returns the first record that is neither in the bin nor gone, or else the zero record.
func (w *Walks) firstPresent(ctx context.Context, numbers iter.Seq2[int, int64]) (dc.Record, error) {
	for _, number := range numbers {
		saved, err := w.Records.Record(ctx, number)
		if errors.Is(err, store.ErrNotFound) || err == nil && saved.Binned {
			continue
		}
		return saved.Record, err
	}
	return dc.Record{}, nil
}
