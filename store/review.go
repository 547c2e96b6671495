package store

import (
	"context"
	"database/sql"

	"claru/internal/dc"
)

// Review is how a record stands while it holds a volunteer's work that nobody has approved. The zero Review is that of any other.
type Review struct {
	Volunteer string
	Returned  bool  // it is with the volunteer again
	Approved  int64 // the last revision without such work, or zero
	// Outgoing is what may leave the catalogue meanwhile: that revision, less what has been hidden since.
	Outgoing *dc.Record
}

// Pending reports whether there is work to approve.
func (r Review) Pending() bool { return r.Volunteer != "" }

// Summarise derives a record's summary, in which strangers are offered only what has been approved.
func (r Review) Summarise(record dc.Record, summarise func(dc.Record) Summary) Summary {
	summary := summarise(record)
	if r.Pending() {
		summary.Offer = Offer{}
	}
	if r.Outgoing != nil {
		summary.Offer = summarise(*r.Outgoing).Offer
	}
	return summary
}

// Approved returns the record as it may be published, deposited or sent to another institution, if any of it may.
func (s Saved) Approved() (approved Saved, exists bool) {
	if !s.Review.Pending() {
		return s, true
	}
	latest := s.Record
	s.Record = dc.Record{Profile: latest.Profile}
	if s.Review.Outgoing != nil {
		s.Record = *s.Review.Outgoing
	}
	s.Record.Number, s.Record.Collection = latest.Number, latest.Collection
	return s, s.Review.Outgoing != nil
}

const (
	reviewColumns = ` coalesce(volunteer, ''), coalesce(returned, 0), coalesce(approved, 0), outgoing `
	joinReview    = ` LEFT JOIN (SELECT record AS reviewed, volunteer, returned, approved, outgoing FROM reviews) ON reviewed = number `
)

func (r *Review) fields() []any {
	return []any{&r.Volunteer, &r.Returned, &r.Approved, (*outgoingOf)(r)}
}

// outgoingOf reads a review's outgoing record, which may be NULL.
type outgoingOf Review

func (r *outgoingOf) Scan(column any) error {
	if column == nil {
		return nil
	}
	r.Outgoing = &dc.Record{}
	return (*document)(r.Outgoing).Scan(column)
}

// putReview ends a review only for an approval, so that no other change can let unapproved work out.
func putReview(ctx context.Context, tx *sql.Tx, saved Saved, change Change) (err error) {
	review, number := change.Review, saved.Record.Number
	if change.Action == Approved {
		return execute(ctx, tx, `DELETE FROM reviews WHERE record = ?`, number)
	}
	if !review.Pending() {
		return nil
	}
	var outgoing string
	if review.Outgoing != nil {
		outgoing, err = encode(*review.Outgoing)
	}
	if err == nil && change.Action == Returned {
		err = execute(ctx, tx, `INSERT INTO review_notes (record, revision, note) VALUES (?, ?, ?)`, number, saved.Revision, change.Note)
	}
	if err != nil {
		return err
	}
	return execute(ctx, tx, `INSERT OR REPLACE INTO reviews (record, volunteer, returned, approved, outgoing) VALUES (?, ?, ?, ?, ?)`,
		number, review.Volunteer, review.Returned, review.Approved, optional(outgoing))
}

// Reviews reads the queue of volunteers' work.
type Reviews struct{ store *Store }

// Reviews returns the queue of volunteers' work.
func (s *Store) Reviews() Reviews { return Reviews{s} }

// IsVolunteer reports whether the author of a change has that role now.
func (r Reviews) IsVolunteer(ctx context.Context, name string) (bool, error) {
	return queryOne(ctx, r.store.reader, scanValue[bool], `SELECT EXISTS (SELECT 1 FROM users WHERE name = ? AND role = ?)`, name, Volunteer)
}

// Creator returns the name of whoever made a record.
func (r Reviews) Creator(ctx context.Context, number int64) (string, error) {
	return queryOne(ctx, r.store.reader, scanValue[string], `SELECT author FROM revisions WHERE record = ? AND revision = 1`, number)
}

// Queue picks the records, outside the bin, that wait for a cataloguer or that have been returned.
type Queue struct {
	Returned  bool
	Volunteer string // or anyone's, if empty
}

const fromQueue = ` FROM reviews CROSS JOIN records ON number = record WHERE returned = ?1 AND ?2 IN ('', volunteer) AND NOT binned `

// Count counts the records in a queue.
func (r Reviews) Count(ctx context.Context, q Queue) (int, error) {
	return queryOne(ctx, r.store.reader, scanValue[int], `SELECT count(*)`+fromQueue, q.Returned, q.Volunteer)
}

// Numbers returns a run of the records in a queue, by number.
func (r Reviews) Numbers(ctx context.Context, q Queue, offset, limit int) ([]int64, error) {
	return queryAll(ctx, r.store.reader, scanValue[int64], `SELECT number`+fromQueue+`ORDER BY record LIMIT ?3 OFFSET ?4`, q.Returned, q.Volunteer, limit, offset)
}

// Next returns the waiting record that follows a number, going round to the first after the last.
func (r Reviews) Next(ctx context.Context, after int64) (int64, error) {
	return queryOne(ctx, r.store.reader, scanValue[int64], `SELECT number`+fromQueue+`AND number != ?3 ORDER BY number < ?3, number LIMIT 1`, false, "", after)
}

// ReviewNote is what a cataloguer wrote on returning a record.
type ReviewNote struct {
	Revision     int64
	Author, Text string
}

// Notes returns a record's notes, the latest first.
func (r Reviews) Notes(ctx context.Context, number int64) ([]ReviewNote, error) {
	return queryAll(ctx, r.store.reader, func(row scanner) (n ReviewNote, err error) {
		err = row.Scan(&n.Revision, &n.Author, &n.Text)
		return n, err
	}, `SELECT revision, author, note FROM review_notes JOIN revisions USING (record, revision) WHERE record = ? ORDER BY revision DESC`, number)
}
