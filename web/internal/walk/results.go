package walk

import (
	"context"
	"slices"

	"claru/internal/habit"
	"claru/internal/ui"
)

// results are what a person's search found when they opened the first record.
// Otherwise saving a record would move it in the order, or out of the results, and Next would skip or repeat.
type results struct {
	habit.Results
	stored bool // they will outlast a restart
	stale  bool // the person has seen the list since
}

func (r results) hold(walk ui.Walk, number int64) bool {
	return r.Walk == walk.Query() && slices.Contains(r.Numbers, number)
}

func (w *Walks) held(user int64) (r results, known bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	r, known = w.byUser[user]
	return r, known
}

func (w *Walks) hold(user int64, r results) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.byUser == nil {
		w.byUser = map[int64]results{}
	}
	w.byUser[user] = r
}

// Forget makes the next form that a person opens search afresh, so that it agrees with the list. It keeps their place.
func (w *Walks) Forget(user int64) {
	r, _ := w.held(user)
	r.stale = true
	w.hold(user, r)
}

// Continue undoes Forget, for a form that was open all the while.
func (w *Walks) Continue(user int64) {
	w.mu.Lock()
	defer w.mu.Unlock()
	r := w.byUser[user]
	if r.Numbers == nil {
		delete(w.byUser, user) // so that the stored results are read
		return
	}
	r.stale = false
	w.byUser[user] = r
}

// resultsWith searches again only if the person's results are stale, are of another search, or lack the record.
func (w *Walks) resultsWith(ctx context.Context, user int64, walk ui.Walk, number int64) ([]int64, error) {
	r, known := w.held(user)
	if !r.stale && r.hold(walk, number) {
		return r.Numbers, nil
	}
	if !known {
		stored, err := w.restore(ctx, user)
		if err != nil || stored.hold(walk, number) {
			return stored.Numbers, err
		}
	}
	numbers, err := w.Finder.Matching(walk.Request).All(ctx)
	if err != nil {
		return nil, err
	}
	w.hold(user, results{Results: habit.Results{Walk: walk.Query(), Numbers: numbers}})
	return numbers, nil
}

// restore takes up the results in which a person last had a place.
func (w *Walks) restore(ctx context.Context, user int64) (results, error) {
	stored, err := w.Habits.Results(ctx, user)
	if err != nil {
		return results{}, err
	}
	r := results{Results: stored, stored: true}
	w.hold(user, r)
	return r, nil
}

// storeResults writes a search's results once, however many steps are taken in them.
func (w *Walks) storeResults(ctx context.Context, user int64, step Step) error {
	r, _ := w.held(user)
	if r.stored && r.Walk == step.Query() {
		return nil
	}
	found := habit.Results{Walk: step.Query(), Numbers: step.numbers}
	if err := w.Habits.SetResults(ctx, user, found); err != nil {
		return err
	}
	w.hold(user, results{Results: found, stored: true})
	return nil
}
