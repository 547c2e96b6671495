package catalog

import (
	"fmt"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/store"
)

// withInstitution names the institution where the profile asks for it and nobody has. Saving stores that,
// so that a record keeps its holder wherever it goes.
func (e *Engine) withInstitution(record dc.Record) dc.Record {
	return e.ProfileOf(record).Supply(record, profile.Facts{Institution: e.Settings.Name})
}

// Supplied returns a record with the values that the system adds for a format: its address on the site, and the dates
// of its deposit. They are never stored, so they cannot go stale, and a lossless format is not given them.
func (e *Engine) Supplied(saved store.Saved, site string, f format.Format) dc.Record {
	if f.Lossless {
		return saved.Record
	}
	facts := profile.Facts{Institution: e.Settings.Name, Created: saved.Created}
	if site != "" && saved.Record.Number != 0 {
		facts.Address = addressOf(site, saved.Record.Number)
	}
	return e.ProfileOf(saved.Record).Supply(saved.Record, facts)
}

// addressOf returns the address of a record's own page.
func addressOf(site string, number int64) string { return fmt.Sprintf("%s/records/%d", site, number) }
