package catalog_test

import (
	"slices"
	"testing"

	"claru/internal/batch"
	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/search"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// A program written against the first release does all of this through Catalog's own methods.
func TestTheFirstReleasesMethodsStillWork(t *testing.T) {
	ctx := t.Context()
	c, err := catalog.Open(ctx, t.TempDir())
	must(t, err)
	defer c.Close()

	record := dc.Record{Profile: c.Engine().DefaultProfile().ID, Collection: "Maps", Values: []dc.Value{{Term: dc.Date, Text: "ca 1935"}}}
	_, err = c.Save(ctx, msg.English(), catalog.Edit{Record: record, FormToken: "a"})
	must(t, err)
	must(t, c.RenameCollection(ctx, 1, "Plans", "Nóra"))
	must(t, c.ChangeSettings(ctx, func(s *catalog.Settings) { s.WidenYears = 20 }))
	if faults, err := c.Verify(ctx); err != nil || len(faults) > 0 {
		t.Errorf("ChangeSettings returned before the records were checked again: %v, %v", faults, err)
	}

	change := batch.Change{Action: batch.Add, Field: dc.Subject, Text: "Boats"}
	preview, err := c.PreviewBatch(ctx, search.Request{}, change)
	must(t, err)
	closed, task := false, c.Batch(change, preview.Selection)
	task.Author, task.Close = "Úna", func() { closed = true }
	job, err := c.RunJob(ctx, task)
	if err != nil || job.Done != 1 || job.Author != "Úna" || !closed {
		t.Fatalf("the batch is %+v, %v, and closed is %t", job, err, closed)
	}

	undoing, err := c.Undoing(ctx, job.ID, "Nóra")
	must(t, err)
	_, err = c.RunJob(ctx, undoing)
	must(t, err)
	saved, err := c.Store.Record(ctx, 1)
	if err != nil || saved.Revision != 3 || saved.Record.Collection != "Plans" || !slices.Equal(saved.Record.Values, record.Values) {
		t.Errorf("the record is %+v, %v", saved, err)
	}
}
