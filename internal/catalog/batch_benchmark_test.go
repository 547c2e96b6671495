package catalog

import (
	"strconv"
	"testing"

	"claru/internal/batch"
	"claru/internal/dc"
	"claru/internal/search"
)

func BenchmarkBatchOf2000Records(b *testing.B) {
	c, err := Open(b.Context(), b.TempDir())
	if err != nil {
		b.Fatal(err)
	}
	defer c.Close()
	steps := additions(2000)
	for i := range steps {
		steps[i].New = steps[i].New.Clone()
		for j := range 14 {
			steps[i].New.Values = append(steps[i].New.Values, dc.Value{Term: dc.Subject, Text: "Harbour " + strconv.Itoa(i+j*97)})
		}
	}
	if _, err := c.RunJob(b.Context(), taskOf(steps...)); err != nil {
		b.Fatal(err)
	}
	change := batch.Change{Action: batch.Add, Field: dc.Spatial, Text: "Cork"}
	var preview BatchPreview
	b.Run("preview", func(b *testing.B) {
		for b.Loop() {
			if preview, err = c.PreviewBatch(b.Context(), search.Request{}, change); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("apply", func(b *testing.B) {
		for b.Loop() {
			change.Text += "s"
			if job, err := c.RunJob(b.Context(), c.Batch(change, preview.Selection)); err != nil || job.Done != len(steps) {
				b.Fatal(job, err)
			}
		}
	})
}
