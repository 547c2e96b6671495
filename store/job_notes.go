package store

import (
	"context"
	"database/sql"
	"iter"

	"claru/internal/msg"
)

// JobNote is something that an import left out, repaired or doubted.
type JobNote struct {
	File    string
	Ordinal int // of the record in the file, or zero for a note on the whole file
	Message msg.Message
	Count   int // the notes of its kind that it stands for
}

// JobNotes keeps the notes of imports.
type JobNotes struct{ store *Store }

// JobNotes returns the notes of imports.
func (s *Store) JobNotes() JobNotes { return JobNotes{s} }

// Add stores notes. One that the job has already, as after resuming, is not repeated.
func (n JobNotes) Add(ctx context.Context, job int64, notes []JobNote) error {
	return n.store.write(ctx, func(tx *sql.Tx) error {
		for _, note := range notes {
			err := execute(ctx, tx, `
				INSERT INTO job_notes (job, file, ordinal, message, count) VALUES (?, ?, ?, ?, ?)
				ON CONFLICT DO UPDATE SET count = max(count, excluded.count)`,
				job, note.File, note.Ordinal, encodeMessage(note.Message), note.Count)
			if err != nil {
				return err
			}
		}
		return nil
	})
}

// Of yields a job's notes in the order in which they were added.
func (n JobNotes) Of(ctx context.Context, job int64) iter.Seq2[JobNote, error] {
	return queryEach(ctx, n.store.reader, func(row scanner) (note JobNote, err error) {
		err = row.Scan(&note.File, &note.Ordinal, (*message)(&note.Message), &note.Count)
		return note, err
	}, `SELECT file, ordinal, message, count FROM job_notes WHERE job = ? ORDER BY rowid`, job)
}
