package recheck

import (
	"context"
	"fmt"

	"claru/internal/job"
	"claru/internal/summary"
	"claru/store"
)

// Verify checks the database, and that the derived tables match the records.
func (r *Rechecker) Verify(ctx context.Context) ([]store.Fault, error) {
	return r.store.Verify(ctx, r.summarise)
}

// Reindex rebuilds all the derived tables while people carry on working.
// It returns how many records it did, and the numbers of any that it could not read.
func (r *Rechecker) Reindex(ctx context.Context) (records int, damaged []int64, err error) {
	var pace job.Pacer
	var step store.Reindexed
	for {
		err := pace.Write(ctx, func() (err error) {
			step, err = r.store.Reindex(ctx, step.Last, r.summarise)
			return err
		})
		if err != nil || step.Last == 0 {
			return records, damaged, err
		}
		records += step.Records
		damaged = append(damaged, step.Damaged...)
	}
}

// ReindexIfOutdated rebuilds the derived tables of a catalogue that another version of the program last had.
func (r *Rechecker) ReindexIfOutdated(ctx context.Context) error {
	const name = "derived-version"
	stored, err := r.store.Setting(ctx, name)
	if err != nil || stored == summary.Version {
		return err
	}
	if _, _, err := r.Reindex(ctx); err != nil {
		return fmt.Errorf("rebuild the derived tables: %w", err)
	}
	return r.store.SetSetting(ctx, name, summary.Version)
}

// Unfinished returns the id of a recent recheck that has not finished, or zero if none is known.
func (r *Rechecker) Unfinished(ctx context.Context) int64 {
	const recent = 100
	jobs, _, _ := r.jobs.List(ctx, 0, recent) // this only adds to an explanation
	for _, stored := range jobs {
		if stored.Kind == string(Kind) && stored.State != store.Finished {
			return stored.ID
		}
	}
	return 0
}
