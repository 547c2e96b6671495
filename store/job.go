package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"time"

	"claru/internal/msg"
)

// JobState says whether a job is at work, and if not, why.
type JobState string

// The states. Their text is stored.
const (
	Running     JobState = "running"
	Finished    JobState = "finished"
	Stopped     JobState = "stopped"     // by someone
	Interrupted JobState = "interrupted" // its process ended
	Failed      JobState = "failed"
)

// Job is any long work, such as an import, a batch change, or the undoing of either.
type Job struct {
	ID       int64
	Title    msg.Message
	Author   string
	Started  time.Time
	Token    string // the form that started it, if any
	Undoes   int64  // the job that this one undoes, if any
	UndoneBy int64  // the job that undoes this one, if any

	Total     int
	Done      int // records saved
	Unchanged int // records that needed no change
	Skipped   int
	Reached   int64 // the number of the last record dealt with

	State    JobState
	Stopping bool
	Failure  msg.Message

	Kind    string // says who can read its plan
	Planned bool   // it has a plan, by which it can carry on

	attempt int
}

const selectJob = `
	SELECT id, title, author, started, coalesce(token, ''), coalesce(undoes, 0),
		coalesce((SELECT id FROM jobs AS undoing WHERE undoing.undoes = jobs.id), 0),
		total, done, unchanged, skipped, reached, state, stopping, failure, attempt, kind, plan IS NOT NULL
	FROM jobs `

// Handled counts the steps that it has dealt with.
func (j Job) Handled() int { return j.Done + j.Unchanged + j.Skipped }

func scanJob(row scanner) (j Job, err error) {
	err = row.Scan(&j.ID, (*message)(&j.Title), &j.Author, (*instant)(&j.Started), &j.Token, &j.Undoes, &j.UndoneBy,
		&j.Total, &j.Done, &j.Unchanged, &j.Skipped, &j.Reached, &j.State, &j.Stopping, (*message)(&j.Failure), &j.attempt,
		&j.Kind, &j.Planned)
	return j, err
}

// Job returns a job by its id.
func (s *Store) Job(ctx context.Context, id int64) (Job, error) {
	job, err := queryOne(ctx, s.reader, scanJob, selectJob+`WHERE id = ?`, id)
	if err != nil || job.State != Running || s.hasWorker(job) {
		return job, err
	}
	// Its worker may have ended properly since the first look.
	latest, err := queryOne(ctx, s.reader, scanJob, selectJob+`WHERE id = ?`, id)
	if latest.State == Running && latest.attempt == job.attempt {
		latest.State = Interrupted
	}
	return latest, err
}

// Jobs returns a page of jobs, the latest first, and how many there are on all pages.
func (s *Store) Jobs(ctx context.Context, offset, limit int) (page []Job, total int, err error) {
	total, err = queryOne(ctx, s.reader, scanValue[int], `SELECT count(*) FROM jobs`)
	if err != nil {
		return nil, 0, err
	}
	page, err = queryAll(ctx, s.reader, scanJob, selectJob+`ORDER BY id DESC LIMIT ? OFFSET ?`, limit, offset)
	for i, job := range page {
		if job.State == Running && err == nil {
			page[i], err = s.Job(ctx, job.ID)
		}
	}
	return page, total, err
}

// StopJob asks a job's worker, in whichever process, to save no more.
func (s *Store) StopJob(ctx context.Context, id int64) error {
	return execute(ctx, s.writer, `UPDATE jobs SET stopping = 1 WHERE id = ? AND state = 'running'`, id)
}

// message is a sentence as it is stored. NULL is none.
type message msg.Message

func (m *message) Scan(column any) error {
	var text sql.NullString
	if err := text.Scan(column); err != nil || !text.Valid {
		return err
	}
	return json.Unmarshal([]byte(text.String), (*msg.Message)(m))
}

func encodeMessage(m msg.Message) sql.Null[string] {
	text, _ := json.Marshal(m)
	return sql.Null[string]{V: string(text), Valid: m.ID != ""}
}

// HasJobFor reports whether a form has started a job.
func (s *Store) HasJobFor(ctx context.Context, token string) (bool, error) {
	return queryOne(ctx, s.reader, scanValue[bool], `SELECT EXISTS (SELECT 1 FROM jobs WHERE token = ?)`, token)
}
