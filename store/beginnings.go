package store

import "context"

// Beginnings says which of the first things a catalogue has.
type Beginnings struct {
	Used       bool // it has had a record, even if none is left
	Record     bool // outside the bin
	Collection bool
	Colleague  bool // a second account
}

// Beginnings takes the same time in a catalogue of any size. It passes over the records whose titles start with exampleMark.
func (s *Store) Beginnings(ctx context.Context, exampleMark string) (Beginnings, error) {
	scan := func(row scanner) (b Beginnings, err error) {
		err = row.Scan(&b.Used, &b.Record, &b.Collection, &b.Colleague)
		return b, err
	}
	return queryOne(ctx, s.reader, scan, `SELECT
		EXISTS (SELECT 1 FROM sqlite_sequence WHERE name = 'records' AND seq > 0),
		EXISTS (SELECT 1 FROM records CROSS JOIN summaries ON record = number WHERE binned = 0 AND instr(title, ?) != 1),
		EXISTS (SELECT 1 FROM collections),
		(SELECT count(*) > 1 FROM users)`, exampleMark)
}
