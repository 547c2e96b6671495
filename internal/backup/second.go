package backup

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"claru/internal/msg"
	"claru/internal/wholefile"
	"claru/store"
)

// oldAfter leaves time for a disk that is plugged in once a week.
const oldAfter = 7 * 24 * time.Hour

// Second keeps a whole copy of the catalogue in a folder that an administrator has chosen, such as a USB disk.
type Second struct {
	db      *store.Store
	keep    int
	offered func() []string
	state   keptState[secondState]
	asked   chan chan struct{} // a request for a copy, which is closed once that has been tried

	mu      sync.Mutex
	cancel  context.CancelFunc // not nil while a copy is being made
	failure *Failure
}

type secondState struct {
	// Name is that of the catalogue's own folder inside the chosen one. It is made only on choosing,
	// so finding it there shows that the disk is plugged in.
	Name   string    `json:"name"`
	Folder string    `json:"folder"` // empty if none is chosen
	Chosen time.Time `json:"chosen"`
	Good   time.Time `json:"good,omitzero"`
	Lacks  int       `json:"lacks,omitzero"`
}

func (s secondState) dir() string { return filepath.Join(s.Folder, s.Name) }

// SecondStatus is how things stand with the second folder.
type SecondStatus struct {
	Offered  []string
	Folder   string // the chosen one, or ""
	Dir      string // where in it the copies are
	SameDisk bool
	Good     time.Time // when the last good copy was made, or zero
	Lacks    int       // how many attached files had no sound copy to put in it
	Copying  bool
	Problem  msg.Message // what stands in the way of the next copy; its ID is empty if nothing does
}

// Status looks at the disk, to say whether it is there now.
func (s *Second) Status() SecondStatus {
	state := s.state.get()
	status := SecondStatus{Offered: s.offered(), Folder: state.Folder}
	if state.Folder == "" {
		return status
	}
	status.Dir, status.Good, status.Lacks = state.dir(), state.Good, state.Lacks
	if err := s.reach(state); err != nil {
		status.Problem = explain(state.Folder, err)
		return status
	}
	status.SameDisk = s.onOwnDisk(state.Folder)
	s.mu.Lock()
	defer s.mu.Unlock()
	status.Copying = s.cancel != nil || len(s.asked) > 0
	if s.failure != nil && !status.Copying {
		status.Problem = explain(state.Folder, s.failure.Cause)
	}
	return status
}

// Warning says so if the last good copy is old.
func (s *Second) Warning() (warning msg.Message, old bool) {
	state := s.state.get()
	switch {
	case state.Folder == "":
		return msg.Message{}, false
	case state.Good.IsZero():
		return msg.New("safeguard.warning.never", msg.Args{}), s.db.Now().Sub(state.Chosen) > 24*time.Hour
	}
	return msg.New("safeguard.warning.old", msg.Args{}), s.db.Now().Sub(state.Good) > oldAfter
}

// ErrSameDisk marks the refusal of a folder that may be the empty place where a disk belongs.
var ErrSameDisk = errors.New("the folder is on this computer's own disk")

// Choose makes one of the offered folders the second folder. A refusal holds a [msg.Message].
func (s *Second) Choose(folder string, evenOnOwnDisk bool) error {
	if !slices.Contains(s.offered(), folder) {
		return problem("not-offered", folder)
	}
	if !isFolder(folder) {
		return problem("no-folder", folder)
	}
	if s.onOwnDisk(folder) && !evenOnOwnDisk {
		return errors.Join(problem("same-disk", folder), ErrSameDisk)
	}
	name := cmp.Or(s.state.get().Name, "claru-"+strings.ToLower(rand.Text()[:10]))
	if err := os.Mkdir(filepath.Join(folder, name), 0o700); err != nil && !errors.Is(err, fs.ErrExist) {
		return explain(folder, err)
	}
	wholefile.SyncFolder(folder)
	return s.changeFolder(name, folder)
}

// Stop ends the copying, and leaves the copies as they are.
func (s *Second) Stop() error { return s.changeFolder(s.state.get().Name, "") }

func (s *Second) changeFolder(name, folder string) error {
	if s.state.get().Folder == folder {
		return nil
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.cancel != nil {
		s.cancel()
	}
	s.failure = nil
	return s.state.change(func(state *secondState) { *state = secondState{Name: name, Folder: folder, Chosen: s.db.Now()} })
}

// CopyNow asks for a copy, and waits for it until ctx ends. The copy carries on after that.
func (s *Second) CopyNow(ctx context.Context) {
	tried := make(chan struct{})
	select {
	case s.asked <- tried:
	default: // one has been asked for already
		return
	}
	select {
	case <-tried:
	case <-ctx.Done():
	}
}

// reach says why the chosen folder cannot be used now.
func (s *Second) reach(state secondState) error {
	_, err := os.Stat(state.dir())
	switch {
	case errors.Is(err, fs.ErrPermission):
		return err
	case err != nil:
		return problem("unplugged", state.Folder)
	case !slices.Contains(s.offered(), state.Folder):
		return problem("not-offered", state.Folder)
	}
	return nil
}

func (s *Second) onOwnDisk(folder string) bool {
	return sameDisk(folder, filepath.Dir(s.db.BackupDir())) || sameDisk(folder, systemFolder())
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
