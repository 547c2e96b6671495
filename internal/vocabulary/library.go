package vocabulary

import (
	"context"
	"slices"
	"sync"
	"time"

	"claru/internal/dc"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/store"
)

// Library holds a catalogue's vocabularies. It is safe for concurrent use.
type Library struct {
	store *store.Store
	jobs  *job.Jobs

	naming sync.Mutex // held from reading the vocabularies' details to writing one's

	mutex   sync.Mutex
	recent  []Vocabulary
	expires time.Time
}

// recentFor is how long a form may go without a vocabulary that another process has loaded.
const recentFor = 500 * time.Millisecond

// New returns the library of a store.
func New(db *store.Store, jobs *job.Jobs) *Library { return &Library{store: db, jobs: jobs} }

// All returns the vocabularies in the order in which they were first loaded.
func (l *Library) All(ctx context.Context) ([]Vocabulary, error) {
	stored, err := l.store.Vocabularies().All(ctx)
	all := make([]Vocabulary, len(stored))
	for i, v := range stored {
		all[i] = Vocabulary{
			ID: v.ID, Name: v.Name, Scheme: v.Scheme, Fields: v.Fields, File: v.File, Loaded: v.Loaded,
			Concepts: v.Concepts, OtherLabels: v.OtherLabels, Places: v.Places, edition: v.Edition,
		}
	}
	return all, err
}

// One returns a vocabulary by its id, or [store.ErrNotFound].
func (l *Library) One(ctx context.Context, id int64) (Vocabulary, error) {
	all, err := l.All(ctx)
	if err != nil {
		return Vocabulary{}, err
	}
	v, found := withID(all, id)
	if !found {
		return Vocabulary{}, store.ErrNotFound
	}
	return v, nil
}

func withID(all []Vocabulary, id int64) (Vocabulary, bool) {
	i := slices.IndexFunc(all, func(v Vocabulary) bool { return v.ID == id })
	if i < 0 {
		return Vocabulary{}, false
	}
	return all[i], true
}

// For returns the vocabularies that serve a field. It is cheap enough to ask of every field of a form,
// and if the store cannot be read it answers as it last did.
func (l *Library) For(ctx context.Context, field dc.Term) []Vocabulary {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if now := time.Now(); now.After(l.expires) {
		if all, err := l.All(ctx); err == nil {
			l.recent, l.expires = all, now.Add(recentFor)
		}
	}
	var serving []Vocabulary
	for _, v := range l.recent {
		if v.Serves(field) {
			serving = append(serving, v)
		}
	}
	return serving
}

// changed makes For look again.
func (l *Library) changed() {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.expires = time.Time{}
}

var errNoFields error = msg.New("library.fields.needed", msg.Args{})

// Remove deletes a vocabulary. Records keep the terms that they took from it.
func (l *Library) Remove(ctx context.Context, id int64) error {
	if err := l.store.Vocabularies().Remove(ctx, id); err != nil {
		return err
	}
	l.changed()
	return l.Sweep(ctx)
}

// Sweep clears away the editions that are out of use, such as one whose loading ended in a crash.
func (l *Library) Sweep(ctx context.Context) error {
	editions := l.store.Editions()
	abandoned, err := editions.Abandoned(ctx)
	if err != nil || len(abandoned) == 0 {
		return err
	}
	for _, edition := range abandoned {
		if err := paced(ctx, func(ctx context.Context) (bool, error) { return editions.ClearSome(ctx, edition) }); err != nil {
			return err
		}
	}
	return paced(ctx, editions.CompactSome)
}

// paced repeats a transaction until it reports that it is done, and lets other saves in between.
func paced(ctx context.Context, step func(context.Context) (done bool, err error)) (err error) {
	var pace job.Pacer
	for done := false; !done && err == nil; {
		err = pace.Write(ctx, func() (err error) {
			done, err = step(ctx)
			return err
		})
	}
	return err
}

// distinct returns the first of each item, in order.
func distinct[T comparable](items []T) []T {
	seen := make(map[T]bool, len(items))
	var kept []T
	for _, item := range items {
		if !seen[item] {
			seen[item], kept = true, append(kept, item)
		}
	}
	return kept
}
