// Package exporter writes many records as one file: a zip, a spreadsheet, a repository's batch or one long document.
package exporter

import (
	"context"
	"iter"
	"slices"

	"claru/internal/engine"
	"claru/internal/format"
	"claru/internal/sheet"
	"claru/store"
)

// Exporter reads a catalogue's records for export.
type Exporter struct {
	store   *store.Store
	current *engine.Current
}

// New returns the exporter of a store.
func New(db *store.Store, current *engine.Current) *Exporter { return &Exporter{db, current} }

// Outgoing returns a saved record as a [Bundle] in the format takes it. Only the formats that are the catalogue's own
// copy, private values and all, get work that has not been approved.
func Outgoing(e *engine.Engine, saved store.Saved, site string, f format.Format) Sourced {
	exists, waiting := true, saved.Review.Pending() && !f.Lossless
	if waiting {
		saved, exists = saved.Approved()
	}
	return Sourced{
		Unapproved: !exists, Superseded: waiting && exists,
		Record: e.Supplied(saved.Record, saved.Created, site, f),
		Origin: sheet.Origin{Number: saved.Record.Number, Revision: saved.Revision, Created: saved.Created},
	}
}

// Outgoing yields the numbered records in steps, so that a slow download holds no connection to the database.
func (x *Exporter) Outgoing(ctx context.Context, numbers []int64, site string, f format.Format) iter.Seq2[Sourced, error] {
	const recordsAtOnce = 200
	e := x.current.Engine()
	return func(yield func(Sourced, error) bool) {
		for step := range slices.Chunk(numbers, recordsAtOnce) {
			records, err := x.store.Numbered(ctx, step)
			if err != nil {
				yield(Sourced{}, err)
				return
			}
			for _, saved := range records {
				if !yield(Outgoing(e, saved, site, f), nil) {
					return
				}
			}
		}
	}
}
