package summary_test

import (
	"testing"

	"claru/internal/engine"
	"claru/internal/summary"
	"claru/internal/testkit/sample"
)

func BenchmarkSummariseForThePublic(b *testing.B) {
	e := engine.Default()
	for name, published := range map[string]bool{"unpublished": false, "published": true} {
		record := sample.Complete(e.DefaultProfile())
		record.Published = published
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				summary.Of(e, record)
			}
		})
	}
}
