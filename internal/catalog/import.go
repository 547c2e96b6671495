package catalog

import (
	"context"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/store"
)

// A transaction ends at either limit, so that nobody's save waits long behind it.
const (
	importRecordsAtOnce = 200
	importBytesAtOnce   = 1 << 20
)

// Imported is a record that is now in the catalogue, under its new number.
type Imported struct {
	Sourced
	Ready bool
}

// Import adds every record of a spool as a new one, in order, and reports each once it is on disk.
// After an error or a cancellation, the catalogue has gained exactly those that were reported.
func (c *Catalog) Import(ctx context.Context, l *msg.Locale, records *Spool, author string, report func(Imported)) error {
	engine := c.Engine()
	batch := importBatch{store: c.Store, report: report}
	for sourced, err := range records.All() {
		if err != nil {
			return err
		}
		sourced.Record = engine.withInstitution(sourced.Record)
		sourced.Record.Number, sourced.Record.Published = 0, false
		if err := engine.CheckLimits(l, sourced.Record); err != nil {
			return err
		}
		batch.add(sourced, store.Change{
			Record: sourced.Record, Summary: engine.Summarise(sourced.Record), Action: store.Imported, Author: author,
		})
		if batch.full() {
			if err := batch.save(ctx); err != nil {
				return err
			}
		}
	}
	return batch.save(ctx)
}

// importBatch gathers the records of one transaction.
type importBatch struct {
	store  *store.Store
	report func(Imported)
	pace   pacer

	sources []Sourced
	changes []store.Change
	bytes   int
}

func (b *importBatch) add(source Sourced, change store.Change) {
	b.sources, b.changes = append(b.sources, source), append(b.changes, change)
	b.bytes += sizeOf(change.Record)
}

func (b *importBatch) full() bool {
	return len(b.changes) >= importRecordsAtOnce || b.bytes >= importBytesAtOnce
}

func (b *importBatch) save(ctx context.Context) error {
	if len(b.changes) == 0 {
		return nil
	}
	var saved []store.Saved
	err := b.pace.write(ctx, func() (err error) {
		// Cancelling a commit would leave it unknown whether the records went in.
		saved, err = b.store.Save(context.WithoutCancel(ctx), b.changes...)
		return err
	})
	if err != nil {
		return err
	}
	for i, source := range b.sources {
		source.Record = saved[i].Record
		b.report(Imported{Sourced: source, Ready: b.changes[i].Summary.Needed == 0})
	}
	b.sources, b.changes, b.bytes = nil, nil, 0
	return nil
}

func sizeOf(record dc.Record) (bytes int) {
	for _, v := range record.Values {
		bytes += len(v.Term) + len(v.Text) + len(v.Lang) + len(v.Scheme) + len(v.URI)
	}
	return bytes
}
