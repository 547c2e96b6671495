// Package setup keeps the institution's choices: its settings, profiles, local lists and authorities.
package setup

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"claru/internal/authority"
	"claru/internal/engine"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/recheck"
	"claru/internal/setting"
	"claru/store"
)

const settingsName = "institution"

// Setup stores the institution's choices, and puts an engine with them to use.
type Setup struct {
	store     *store.Store
	current   *engine.Current
	rechecker *recheck.Rechecker
	tiles     atomic.Pointer[authority.Tiles]
	changing  sync.Mutex // a setting is read, changed and written back
}

// Load reads a catalogue's choices, and gives current its first engine.
func Load(ctx context.Context, db *store.Store, current *engine.Current, rechecker *recheck.Rechecker) (*Setup, error) {
	s := &Setup{store: db, current: current, rechecker: rechecker}
	return s, errors.Join(s.loadEngine(ctx), s.loadTiles(ctx))
}

// Engine returns the engine with the present settings. The caller must not change it.
func (s *Setup) Engine() *engine.Engine { return s.current.Engine() }

// ChangeSettings stores a change to the settings and puts it to use. Whatever change leaves alone is kept.
// Readiness is stored, so it returns the job that checks the records concerned again, if there are any.
func (s *Setup) ChangeSettings(ctx context.Context, author string, change func(*engine.Settings)) (job.Started, error) {
	s.changing.Lock()
	defer s.changing.Unlock()
	before := s.Engine()
	after := before.Settings
	after.Languages = slices.Clone(after.Languages)
	change(&after)
	cause := recheck.Cause{Title: msg.New("recheck.settings", msg.Args{}), Author: author, Scope: recheck.OfSettings(before, after)}
	return s.applyAndRecheck(ctx, cause, func(ctx context.Context) error { return setting.Write(ctx, s.store, settingsName, after) })
}

func (s *Setup) applyAndRecheck(ctx context.Context, cause recheck.Cause, write func(context.Context) error) (job.Started, error) {
	ctx = context.WithoutCancel(ctx)
	return s.rechecker.After(ctx, cause, func() error { return s.apply(ctx, write) })
}

// apply sees a change through although whoever asked has closed the tab. The caller holds the lock.
func (s *Setup) apply(ctx context.Context, write func(context.Context) error) error {
	ctx = context.WithoutCancel(ctx)
	err := write(ctx)
	return errors.Join(err, s.loadEngine(ctx))
}

func (s *Setup) loadEngine(ctx context.Context) error {
	e := engine.Default()
	err := errors.Join(setting.Read(ctx, s.store, settingsName, &e.Settings), setting.Read(ctx, s.store, onceManagedName, &e.OnceManaged),
		s.loadProfiles(ctx, e), s.loadLists(ctx, e))
	if err != nil {
		return fmt.Errorf("load the settings: %w", err)
	}
	s.current.Use(e)
	return nil
}
