// Package catalog holds the operations that the web and the command line share.
package catalog

import (
	"context"
	"sync"
	"sync/atomic"

	"claru/internal/profile"
	"claru/internal/search"
	"claru/store"
)

// Settings are the institution's own choices.
type Settings struct {
	Name           string   `json:"name,omitempty"`
	Code           string   `json:"code,omitempty"` // put before local identifiers
	DefaultProfile string   `json:"defaultProfile,omitempty"`
	Languages      []string `json:"languages"`  // offered first; a new row starts in the first
	WidenYears     int      `json:"widenYears"` // how far an approximate year reaches each way
}

// Engine checks, reads and writes records. It needs no catalogue.
type Engine struct {
	Profiles profile.Set
	Settings Settings
	Unloaded []UnloadedProfile
	lists    localLists
}

// DefaultEngine returns the engine of a catalogue whose settings nobody has changed.
func DefaultEngine() *Engine {
	return &Engine{Profiles: profile.BuiltIn(), Settings: Settings{Languages: []string{"en", "ga"}, WidenYears: 5}}
}

// Catalog is an engine and the records that it works on.
type Catalog struct {
	Store  *store.Store
	engine atomic.Pointer[Engine]
	index  search.Index
	crew   crew

	configuring    sync.Mutex // settings and profiles are read, changed and written back
	addingExamples sync.Mutex // or a double click would find the catalogue empty twice
}

const settingsName = "institution"

// Open opens the catalogue in a data folder, creating it if need be.
func Open(ctx context.Context, dir string) (*Catalog, error) {
	db, err := store.Open(ctx, dir)
	if err != nil {
		return nil, err
	}
	c := &Catalog{Store: db}
	if err = c.loadEngine(ctx); err == nil {
		err = c.deriveIfOutdated(ctx)
	}
	if err != nil {
		_ = db.Close()
		return nil, err
	}
	return c, nil
}

// Close interrupts any jobs in the background, between two transactions, and releases the catalogue.
func (c *Catalog) Close() error {
	c.crew.dismiss()
	return c.Store.Close()
}

// Engine returns the engine with the catalogue's present settings. The caller must not change it.
func (c *Catalog) Engine() *Engine { return c.engine.Load() }

func (c *Catalog) loadEngine(ctx context.Context) error {
	engine := DefaultEngine()
	if err := c.readSetting(ctx, settingsName, &engine.Settings); err != nil {
		return err
	}
	if err := c.loadProfiles(ctx, engine); err != nil {
		return err
	}
	if err := c.loadLists(ctx, engine); err != nil {
		return err
	}
	c.engine.Store(engine)
	return nil
}
