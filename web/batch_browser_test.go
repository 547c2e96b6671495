package web_test

import (
	"testing"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/views"
)

func TestABatchChangeByKeyboard(t *testing.T) {
	withAndWithoutScript(t, func(t *testing.T, w window) {
		t.Helper()
		w.addReadyRecord()
		w.open("/batch")
		w.Select("#field", "dc:subject")
		w.TabTo("Value")
		w.Type("Maps")
		w.Navigating(func() { w.Press("Enter") })
		w.TabTo("Change 1 record")
		w.Navigating(func() { w.Press("Enter") })
		w.WaitText(".job-state", "Finished")
		w.expectSaved(1, dc.Subject, "Maps")
	})
}

func TestARunningJobsPageUpdatesItself(t *testing.T) {
	withAndWithoutScript(t, func(t *testing.T, w window) {
		t.Helper()
		proceed := make(chan struct{})
		id, err := w.site.Catalog.StartJob(t.Context(), catalog.Task{
			Title: msg.New("batch.title.publish", msg.Args{}), Total: 1,
			Steps: func(yield func(catalog.Step, error) bool) {
				select {
				case <-proceed:
					yield(catalog.Step{New: readyRecordWith()}, nil)
				case <-t.Context().Done():
				}
			},
		})
		if err != nil {
			t.Fatal(err)
		}
		w.open(views.JobPath(id, ""))
		w.WaitText(".job-state", "0 of 1")
		close(proceed)
		w.WaitText("main", "Undo all of this")
	})
}
