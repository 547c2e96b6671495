// Package box makes records of a box of scans: files that have no list, and so must speak for themselves.
// A box gathers its files over any number of requests, shows what they would become, and is then added as a job.
package box

import (
	"crypto/rand"
	"errors"
	"os"
	"slices"
	"sync"

	"claru/internal/collection"
	"claru/internal/engine"
	"claru/internal/intake/staging"
	"claru/internal/job"
	"claru/internal/revision"
	"claru/store"
)

// Boxes keeps the boxes that people are filling, and adds them to a catalogue.
type Boxes struct {
	store       *store.Store
	current     *engine.Current
	collections *collection.Collections
	writer      *revision.Writer
	jobs        *job.Jobs

	// changing keeps a file or a choice from slipping into a box between its last preview and its job.
	changing sync.Mutex
}

// New returns a catalogue's boxes, and tells its jobs how the adding of one is resumed.
func New(db *store.Store, current *engine.Current, collections *collection.Collections, w *revision.Writer, jobs *job.Jobs) *Boxes {
	b := &Boxes{store: db, current: current, collections: collections, writer: w, jobs: jobs}
	jobs.Handle(kind, b.resume)
	return b
}

func (b *Boxes) area() staging.Area { return staging.Area(b.store.UploadsDir()) }

// Begin makes an empty box for a person.
func (b *Boxes) Begin(owner int64, choices Choices) (*Box, error) {
	box := &Box{Token: rand.Text(), owner: owner, State: State{Begun: b.store.Now(), Choices: choices}}
	var err error
	if box.dir, err = b.area().Folder(owner, box.Token); err != nil {
		return nil, err
	}
	if err := os.MkdirAll(box.dir, 0o700); err != nil {
		return nil, err
	}
	return box, box.saveState()
}

// Find returns one of a person's own boxes, or [staging.ErrGone].
func (b *Boxes) Find(owner int64, token string) (*Box, error) {
	dir, err := b.area().Folder(owner, token)
	if err != nil {
		return nil, err
	}
	box := &Box{Token: token, owner: owner, dir: dir}
	return box, box.loadState()
}

// Waiting returns a person's boxes that have not been added, the newest first.
func (b *Boxes) Waiting(owner int64) (boxes []*Box) {
	for _, token := range b.area().Tokens(owner) {
		if box, err := b.Find(owner, token); err == nil && box.Job == 0 {
			boxes = append(boxes, box)
		}
	}
	slices.SortFunc(boxes, func(x, y *Box) int { return y.Begun.Compare(x.Begun) })
	return boxes
}

// ErrAdded means that a box can no longer be changed, because its job has begun.
var ErrAdded = errors.New("the box has been added")

// change does something to a box as it now stands, unless it has been added.
func (b *Boxes) change(box *Box, do func() error) error {
	b.changing.Lock()
	defer b.changing.Unlock()
	if err := box.loadState(); err != nil {
		return err
	}
	if box.Job != 0 {
		return ErrAdded
	}
	return do()
}

// Choose changes what is to be made of a box's files.
func (b *Boxes) Choose(box *Box, choose func(*Choices)) error {
	return b.change(box, func() error {
		choose(&box.Choices)
		return box.saveState()
	})
}

// Discard forgets a box. Its files are swept away in time, like any that no record has.
func (b *Boxes) Discard(box *Box) error {
	return b.change(box, func() error { return os.RemoveAll(box.dir) })
}
