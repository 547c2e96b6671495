package catalog

import (
	"context"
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
		facts.Address = fmt.Sprintf("%s/records/%d", site, saved.Record.Number)
	}
	return e.ProfileOf(saved.Record).Supply(saved.Record, facts)
}

const addressName = "address"

// Address returns the address at which the site was last used, or "" if it never was.
func (c *Catalog) Address(ctx context.Context) (string, error) {
	return c.Store.Setting(ctx, addressName)
}

// RememberAddress lets the command line give a record the same address as the site does.
func (c *Catalog) RememberAddress(ctx context.Context, site string) error {
	if known, err := c.Address(ctx); err != nil || known == site {
		return err
	}
	return c.Store.SetSetting(ctx, addressName, site)
}
