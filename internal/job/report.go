package job

import (
	"context"

	"claru/store"
)

// Job returns a job as it now stands.
func (j *Jobs) Job(ctx context.Context, id int64) (store.Job, error) { return j.store.Job(ctx, id) }

// List returns a page of jobs, the latest first, and how many there are on all pages.
func (j *Jobs) List(ctx context.Context, offset, limit int) (page []store.Job, total int, err error) {
	return j.store.Jobs(ctx, offset, limit)
}

// Records returns the numbers of the records that a job saved, in order.
func (j *Jobs) Records(ctx context.Context, id int64) ([]int64, error) {
	return j.store.JobRecords(ctx, id)
}

// Added returns the numbers of the records that a job added, in order. Of those in the bin it gives only evenBinned.
func (j *Jobs) Added(ctx context.Context, id, evenBinned int64) ([]int64, error) {
	return j.store.JobAdditions(ctx, id, evenBinned)
}

// Skips returns a page of what a job left alone, in the order in which it met them.
func (j *Jobs) Skips(ctx context.Context, id int64, offset, limit int) ([]store.Skip, error) {
	return j.store.Skips(ctx, id, offset, limit)
}
