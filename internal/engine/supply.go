package engine

import (
	"time"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/route"
)

// WithInstitution names the institution where the profile asks for it and nobody has. Saving stores that,
// so that a record keeps its holder wherever it goes.
func (e *Engine) WithInstitution(record dc.Record) dc.Record {
	return e.ProfileOf(record).Supply(record, profile.Facts{Institution: e.Settings.Name})
}

// Supplied returns a record with the values that the system adds for a format: its address on the site, and the dates
// of its deposit. They are never stored, so they cannot go stale, and a lossless format is not given them.
func (e *Engine) Supplied(record dc.Record, created time.Time, site string, f format.Format) dc.Record {
	if f.Lossless {
		return record
	}
	facts := profile.Facts{Institution: e.Settings.Name, Created: created}
	if site != "" && record.Number != 0 {
		facts.Address = site + route.Record.Path(record.Number)
	}
	return e.ProfileOf(record).Supply(record, facts)
}
