// Package walk remembers the search results that each person is going through in the form.
package walk

import (
	"slices"
	"sync"
)

// Walks remembers the results that each person is going through, as they stood when the first was opened.
// Otherwise saving a record would move it in the order, or out of the results, and Next would skip or repeat.
type Walks struct {
	mu     sync.Mutex
	byUser map[int64]walk
}

type walk struct {
	query   string
	numbers []int64
}

// Forget ends a person's walk.
func (w *Walks) Forget(user int64) {
	w.mu.Lock()
	defer w.mu.Unlock()
	delete(w.byUser, user)
}

// Results returns the records of a person's walk. It searches again only if the person's walk is of another search, or lacks the record.
func (w *Walks) Results(user int64, query string, number int64, find func() ([]int64, error)) ([]int64, error) {
	w.mu.Lock()
	known := w.byUser[user]
	w.mu.Unlock()
	if known.query == query && slices.Contains(known.numbers, number) {
		return known.numbers, nil
	}
	numbers, err := find()
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.byUser == nil {
		w.byUser = map[int64]walk{}
	}
	w.byUser[user] = walk{query, numbers}
	return numbers, err
}
