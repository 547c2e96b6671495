package exporter

import (
	"cmp"
	"context"
	"io"
	"iter"

	"claru/internal/format"
	"claru/internal/sheet"
)

// writeSheet makes two passes, because the columns depend on every record. The spool keeps the two alike.
func (b Bundle) writeSheet(ctx context.Context, w io.Writer, verdicts iter.Seq2[Verdict, error]) error {
	spool, err := NewSpool()
	if err != nil {
		return err
	}
	defer spool.Close()
	layout := sheet.NewLayout(b.Engine.Profiles, b.Headings)
	for v, err := range verdicts {
		if err != nil {
			return err
		}
		layout.Add(rowOf(v.Sourced))
		if err := spool.Add(v.Sourced); err != nil {
			return err
		}
	}
	table, err := layout.Table(func(yield func(sheet.Row, error) bool) {
		for record, err := range spool.All() {
			if !yield(rowOf(record), cmp.Or(err, ctx.Err())) {
				return
			}
		}
	})
	switch {
	case err != nil:
		return err
	case b.Format.Packing == format.Workbook:
		return table.WriteWorkbook(w)
	}
	return table.WriteCSV(w)
}

func rowOf(record Sourced) sheet.Row { return sheet.Row{Record: record.Record, Origin: record.Origin} }
