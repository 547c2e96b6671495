package engine

import (
	"slices"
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
	facts := profile.Facts{Institution: e.Settings.Name}
	if !f.Undated {
		facts.Created = created
	}
	if site != "" && record.Number != 0 {
		facts.Address = site + route.Record.Path(record.Number)
	}
	if f.Addressed && record.Published && facts.Address != "" {
		page := site + route.PublicRecord.Path(record.Number)
		if !slices.ContainsFunc(record.Values, func(v dc.Value) bool { return v.Text == page && !v.Private }) {
			record.Values = append(slices.Clip(record.Values), dc.Value{Term: dc.Identifier, Text: page, Scheme: "URI"})
		}
	}
	return e.ProfileOf(record).Supply(record, facts)
}
