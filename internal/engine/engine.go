// Package engine checks, converts and exports one record at a time. It needs no store.
package engine

import (
	"slices"
	"sync/atomic"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/search"
)

// Settings are the institution's own choices.
type Settings struct {
	Name           string   `json:"name,omitempty"`
	Code           string   `json:"code,omitempty"` // put before local identifiers
	DefaultProfile string   `json:"defaultProfile,omitempty"`
	Languages      []string `json:"languages"`  // offered first; a new row starts in the first
	WidenYears     int      `json:"widenYears"` // how far an approximate year reaches each way
}

// Engine checks, reads and writes records. It is never changed once it is in use.
type Engine struct {
	Profiles profile.Set
	Settings Settings
	Unloaded []UnloadedProfile
	Lists    Lists
	// OnceManaged holds the terms that an earlier version of some profile kept for management. Old revisions may still have them.
	OnceManaged []dc.Term
}

// UnloadedProfile is a stored profile that this version of the program cannot use. It is kept, to be mended.
type UnloadedProfile struct {
	ID    string
	File  []byte
	Cause error
}

// Default returns the engine of a catalogue whose settings nobody has changed.
func Default() *Engine {
	return &Engine{Profiles: profile.BuiltIn(), Settings: Settings{Languages: []string{"en", "ga"}, WidenYears: 5}}
}

// WithProfile returns a copy of the engine in which an id is that of another profile, or with nil, of none.
func (e *Engine) WithProfile(id string, next *profile.Profile) *Engine {
	changed := *e
	changed.Profiles = slices.DeleteFunc(slices.Clone(e.Profiles), func(p *profile.Profile) bool { return p.ID == id })
	if next != nil {
		changed.Profiles = append(changed.Profiles, next)
	}
	return &changed
}

// Current holds a catalogue's engine, which is replaced whenever a setting or a profile changes.
type Current struct{ engine atomic.Pointer[Engine] }

// Engine returns the engine with the present settings.
func (c *Current) Engine() *Engine { return c.engine.Load() }

// Use puts another engine in its place.
func (c *Current) Use(e *Engine) { c.engine.Store(e) }

// ProfilesOf returns the profiles that some counted records are in, in the order in which profiles are listed.
func (e *Engine) ProfilesOf(counts search.Counts) profile.Set {
	return slices.DeleteFunc(slices.Clone(e.Profiles), func(p *profile.Profile) bool {
		return !slices.ContainsFunc(counts.Headings[search.Profile], func(h search.Heading) bool { return e.Profiles.Of(h.Text) == p })
	})
}
