package engine

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
)

// Move returns a record as it would be in another profile, and what that profile would still need of it.
func (e *Engine) Move(l *msg.Locale, record dc.Record, target *profile.Profile) (profile.Crosswalk, []profile.Advice) {
	crosswalk := e.Profiles.Move(record, target)
	return crosswalk, slices.DeleteFunc(e.Advise(l, crosswalk.Record), func(a profile.Advice) bool { return a.Severity != dc.Needed })
}
