package catalog

import (
	"context"

	"claru/store"
)

// Verify checks the database, and that the derived tables match the records.
func (c *Catalog) Verify(ctx context.Context) ([]store.Fault, error) {
	return c.Store.Verify(ctx, c.Engine().Summarise)
}

// Reindex rebuilds the derived tables while people carry on working.
// It returns how many records it did, and the numbers of any that it could not read.
func (c *Catalog) Reindex(ctx context.Context) (records int, damaged []int64, err error) {
	var pace pacer
	var step store.Reindexed
	for {
		err := pace.write(ctx, func() (err error) {
			step, err = c.Store.Reindex(ctx, step.Last, c.Engine().Summarise)
			return err
		})
		if err != nil || step.Last == 0 {
			return records, damaged, err
		}
		records += step.Records
		damaged = append(damaged, step.Damaged...)
	}
}

// derivedVersion names the way in which this program derives its tables from the records.
const derivedVersion = "3"

// deriveIfOutdated rebuilds the derived tables of a catalogue that another version of the program last had.
func (c *Catalog) deriveIfOutdated(ctx context.Context) error {
	const name = "derived-version"
	if stored, err := c.Store.Setting(ctx, name); err != nil || stored == derivedVersion {
		return err
	}
	if _, _, err := c.Reindex(ctx); err != nil {
		return err
	}
	return c.Store.SetSetting(ctx, name, derivedVersion)
}
