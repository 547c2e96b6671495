// Package publicity says whether strangers may see a record, and what they get of it. It needs no store.
package publicity

import (
	"time"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
)

// ErrNotReady is the obstacle of a record that nothing restricts, but that lacks something it needs.
var ErrNotReady error = msg.New("publish.obstacle.not-ready", msg.Args{})

// Standing is how a record stands towards the public.
type Standing struct {
	Wanted   bool      // someone has published it
	Obstacle error     // a message that says why it cannot be in public as it is, or nil
	Opens    time.Time // the start of its day of availability in UTC, if it has one
}

// InPublic is the one rule that says whether strangers may see a record.
func (s Standing) InPublic(now time.Time) bool { return s.Due() && !now.Before(s.Opens) }

// Due reports whether nothing but time keeps the record out of public.
func (s Standing) Due() bool { return s.Wanted && s.Obstacle == nil }

// StandingOf says whether a record is in public, and if not, why.
func StandingOf(e *engine.Engine, record dc.Record, binned bool) Standing {
	standing := StandingWith(e, record, e.Check(record))
	if binned {
		standing.Obstacle = msg.New("publish.obstacle.binned", msg.Args{})
	}
	return standing
}

// Obstacle returns a message that says why a record cannot be in public, or nil. It does not ask whether
// anyone has published it. A date of availability is no obstacle: a published record waits for it.
func Obstacle(e *engine.Engine, record dc.Record) error { return StandingOf(e, record, false).Obstacle }

// StandingWith is [StandingOf] for a record outside the bin whose problems are known already.
func StandingWith(e *engine.Engine, record dc.Record, problems []dc.Problem) Standing {
	standing := Standing{Wanted: record.Published}
	if _, known := e.Profiles.Lookup(record.Profile); !known && record.Profile != "" {
		// Only its profile could say which of its values are for management, or restrict it.
		standing.Obstacle = msg.New("publish.obstacle.profile", msg.Args{Name: record.Profile})
		return standing
	}
	embargo := embargoOf(e.ProfileOf(record), record)
	standing.Opens = embargo.ends
	switch restriction := restriction(e, record, embargo.dated); {
	case restriction != nil:
		standing.Obstacle = restriction
	case embargo.unread != "":
		standing.Obstacle = msg.New("publish.obstacle.date", msg.Args{Text: dc.Excerpt(embargo.unread, engine.LongestShown)})
	case !dc.Ready(problems):
		standing.Obstacle = ErrNotReady
	}
	return standing
}
