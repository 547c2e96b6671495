package setup

import (
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/recheck"
	"claru/internal/sets"
	"claru/internal/setting"
)

const (
	profilesName    = "profiles"
	onceManagedName = "once-managed"
	maxOwnProfiles  = 50
)

// ErrTooManyProfiles refuses one profile more than an institution may have.
var ErrTooManyProfiles error = msg.New("profile.too-many", msg.Args{Count: maxOwnProfiles})

// ErrProfileChanged refuses to replace a profile that someone else has just changed.
var ErrProfileChanged error = msg.New("profile-editor.just-changed", msg.Args{})

// profileFiles is the stored form of an institution's profiles: each one's file, by its id.
type profileFiles map[string]string

// AddProfile stores a profile that [engine.ReadProfile] returned, in place of any with its id, and puts it to use.
// It returns the job that checks the records concerned again, if there are any.
func (s *Setup) AddProfile(ctx context.Context, author string, p *profile.Profile) (replaced bool, rechecking job.Started, err error) {
	s.changing.Lock()
	defer s.changing.Unlock()
	files, err := s.storedProfiles(ctx)
	if err != nil {
		return false, rechecking, err
	}
	_, replaced = files[p.ID]
	rechecking, err = s.putProfile(ctx, files, author, p)
	return replaced, rechecking, err
}

// ReplaceProfile is [Setup.AddProfile] for someone who has seen the file that has the id, or that none has.
func (s *Setup) ReplaceProfile(ctx context.Context, author string, seen []byte, p *profile.Profile) (job.Started, error) {
	s.changing.Lock()
	defer s.changing.Unlock()
	files, err := s.storedProfiles(ctx)
	if err != nil {
		return job.Started{}, err
	}
	if files[p.ID] != string(seen) {
		return job.Started{}, ErrProfileChanged
	}
	return s.putProfile(ctx, files, author, p)
}

func (s *Setup) putProfile(ctx context.Context, files profileFiles, author string, p *profile.Profile) (job.Started, error) {
	if _, replaces := files[p.ID]; !replaces && len(files) >= maxOwnProfiles {
		return job.Started{}, ErrTooManyProfiles
	}
	files[p.ID] = string(p.File())
	return s.storeProfiles(ctx, files, author, p.ID, p)
}

// RemoveProfile takes a profile off offer. Its records keep their values and its id, so they return to it if it does.
func (s *Setup) RemoveProfile(ctx context.Context, author, id string) (job.Started, error) {
	s.changing.Lock()
	defer s.changing.Unlock()
	files, err := s.storedProfiles(ctx)
	if err != nil {
		return job.Started{}, err
	}
	delete(files, id)
	return s.storeProfiles(ctx, files, author, id)
}

// storeProfiles is given the id of the one that has changed, and its new version unless it is removed.
func (s *Setup) storeProfiles(ctx context.Context, files profileFiles, author, id string, versions ...*profile.Profile) (job.Started, error) {
	if before, known := s.Engine().Profiles.Lookup(id); known {
		versions = append(versions, before)
	}
	name := id
	if len(versions) > 0 {
		name = versions[0].Name.English
	}
	cause := recheck.Cause{Title: msg.New("recheck.profile", msg.Args{Name: name}), Author: author, Scope: recheck.OfProfile(id, versions...), MayHide: true}
	return s.applyAndRecheck(ctx, cause, func(ctx context.Context) error {
		if err := s.rememberManaged(ctx, id); err != nil {
			return err
		}
		return setting.Write(ctx, s.store, profilesName, files)
	})
}

// rememberManaged notes the management-only terms of a profile that is about to be replaced or removed.
func (s *Setup) rememberManaged(ctx context.Context, id string) error {
	e := s.Engine()
	p, known := e.Profiles.Lookup(id)
	if !known {
		return nil
	}
	var terms []dc.Term
	for _, field := range slices.Concat(p.Fields, p.HiddenFields()) {
		if field.Management {
			terms = append(terms, field.Term)
			for _, refinement := range field.Refinements {
				terms = append(terms, refinement.Term)
			}
		}
	}
	if len(terms) == 0 {
		return nil
	}
	return setting.Write(ctx, s.store, onceManagedName, sets.Union(e.OnceManaged, terms))
}

// storedProfiles offers a damaged setting as one profile that will not load, so that it is neither fatal nor lost.
func (s *Setup) storedProfiles(ctx context.Context) (profileFiles, error) {
	stored, err := s.store.Setting(ctx, profilesName)
	var files profileFiles
	if json.Unmarshal([]byte(cmp.Or(stored, "{}")), &files) != nil || files == nil {
		files = profileFiles{"damaged": stored}
	}
	return files, err
}

func (s *Setup) loadProfiles(ctx context.Context, e *engine.Engine) error {
	files, err := s.storedProfiles(ctx)
	if err != nil {
		return err
	}
	for _, id := range slices.Sorted(maps.Keys(files)) {
		file := []byte(files[id])
		if p, err := s.loadProfile(id, file); err != nil {
			e.Unloaded = append(e.Unloaded, engine.UnloadedProfile{ID: id, File: file, Cause: err})
		} else {
			e.Profiles = append(slices.Clip(e.Profiles), p)
		}
	}
	return nil
}

// loadProfile reads a file only if it is not the one in use.
func (s *Setup) loadProfile(id string, file []byte) (*profile.Profile, error) {
	if e := s.Engine(); e != nil {
		if p, found := e.Profiles.Lookup(id); found && p.Uploaded() && slices.Equal(p.File(), file) {
			return p, nil
		}
	}
	return engine.ReadProfileFile(file)
}
