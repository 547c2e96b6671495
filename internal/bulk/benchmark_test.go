package bulk_test

import (
	"strconv"
	"testing"

	"claru/internal/batch"
	"claru/internal/bulk"
	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/search"
	"claru/internal/summary"
	"claru/store"
)

func BenchmarkBatchOf2000Records(b *testing.B) {
	c, err := catalog.Open(b.Context(), b.TempDir())
	if err != nil {
		b.Fatal(err)
	}
	defer c.Close()
	e, changes := c.Setup.Engine(), make([]store.Change, 2000)
	for i := range changes {
		record := dc.Record{Profile: e.DefaultProfile().ID, Values: []dc.Value{{Term: dc.Title, Text: "Boats"}}}
		for j := range 14 {
			record.Values = append(record.Values, dc.Value{Term: dc.Subject, Text: "Harbour " + strconv.Itoa(i+j*97)})
		}
		changes[i] = store.Change{Record: record, Summary: summary.Of(e, record), Action: store.Imported}
	}
	if _, err := c.Store.Save(b.Context(), changes...); err != nil {
		b.Fatal(err)
	}
	order := bulk.Order{Change: batch.Change{Action: batch.Add, Field: dc.Spatial, Text: "Cork"}}
	b.Run("preview", func(b *testing.B) {
		for b.Loop() {
			preview, err := c.Batches.Preview(b.Context(), search.Request{}, order.Change)
			if err != nil {
				b.Fatal(err)
			}
			order.Selection = preview.Selection
		}
	})
	b.Run("apply", func(b *testing.B) {
		for b.Loop() {
			order.Change.Text += "s"
			if job, err := c.Jobs.Run(b.Context(), c.Writer.Job(c.Batches.Task(order))); err != nil || job.Done != len(changes) {
				b.Fatal(job, err)
			}
		}
	})
}
