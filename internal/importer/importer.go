// Package importer decides what becomes of each record of some files, shows that, and then saves them as a job.
package importer

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"claru/internal/engine"
	"claru/internal/finder"
	"claru/internal/intake"
	"claru/internal/intake/staging"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/revision"
	"claru/store"
)

// kind is the job that imports an upload.
const kind job.Kind = "import"

// Importer previews and imports files of records.
type Importer struct {
	// Patience is how long a page waits for a reading, before it shows the progress instead.
	Patience time.Duration

	readings *readings
	store    *store.Store
	current  *engine.Current
	finder   *finder.Finder
	writer   *revision.Writer
	jobs     *job.Jobs
	author   string // see [Importer.As]
}

// New returns a catalogue's importer, and tells its jobs how an import is resumed.
func New(db *store.Store, current *engine.Current, f *finder.Finder, w *revision.Writer, jobs *job.Jobs) *Importer {
	i := &Importer{
		Patience: usualPatience, readings: &readings{byToken: map[string]*reading{}},
		store: db, current: current, finder: f, writer: w, jobs: jobs,
	}
	jobs.Handle(kind, i.resume)
	return i
}

// Run imports files to their end, or until ctx is cancelled, and returns the job as it then stands, also with an error.
func (i *Importer) Run(ctx context.Context, request Import) (store.Job, error) {
	return i.jobs.Run(ctx, i.job(request))
}

// Uploads returns the place where uploads wait between their preview and their import.
func (i *Importer) Uploads() staging.Area { return staging.Area(i.store.UploadsDir()) }

// BeginUpload makes room for a person's upload.
func (i *Importer) BeginUpload(owner int64) (*staging.Upload, error) {
	return i.Uploads().Begin(owner, i.store.Now())
}

// SweepUploads removes the uploads that have waited too long.
func (i *Importer) SweepUploads() error { return i.Uploads().Sweep(i.store.Now()) }

// uploadPlan is the stored form of an upload's import.
type uploadPlan struct {
	Owner   int64          `json:"owner"`
	Choices intake.Choices `json:"choices"`
}

// startUpload imports a person's upload in the background, and returns its job's id.
func (i *Importer) startUpload(ctx context.Context, owner store.User, upload *staging.Upload, survey *intake.Survey) (int64, error) {
	ctx = context.WithoutCancel(ctx)
	if err := i.RememberMatches(ctx, upload.Columns, upload.Choices.Matches); err != nil {
		return 0, err
	}
	plan, err := json.Marshal(uploadPlan{owner.ID, upload.Choices})
	if err != nil {
		return 0, err
	}
	request := importOf(upload, upload.Choices, owner.Name, survey.Total())
	request.Remarks = survey.Remarks.Kinds
	task := i.job(request)
	task.Kind, task.Plan = kind, string(plan)
	started, err := i.jobs.Start(ctx, task)
	if err != nil {
		return 0, err
	}
	return started.ID, upload.NoteJob(started.ID)
}

// importOf keeps the upload's files until the import has finished, so that it can carry on. A sweep takes any that are left.
func importOf(upload *staging.Upload, choices intake.Choices, author string, total int) Import {
	return Import{
		Inputs: upload.Inputs(), Choices: choices, Author: author, Token: upload.Token, Total: total,
		finished: func() { _ = upload.DropFiles() },
	}
}

func (i *Importer) resume(_ context.Context, stored store.Job, text string) (job.Task, error) {
	var plan uploadPlan
	if err := json.Unmarshal([]byte(text), &plan); err != nil {
		return job.Task{}, fmt.Errorf("read the plan of an import: %w", err)
	}
	if stored.Handled() >= stored.Total {
		return job.Task{Work: func(context.Context, *job.Run) error { return nil }}, nil // its files may be gone already
	}
	upload, err := i.Uploads().Find(plan.Owner, stored.Token)
	if errors.Is(err, staging.ErrGone) {
		return job.Task{}, msg.New("import.gone", msg.Args{})
	}
	if err != nil {
		return job.Task{}, err
	}
	request := importOf(upload, plan.Choices, stored.Author, stored.Total)
	request.handled = stored.Handled()
	return i.job(request), nil
}
