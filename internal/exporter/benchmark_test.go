package exporter_test

import (
	"io"
	"testing"

	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/testkit/sample"
)

func BenchmarkBundleOf100000(b *testing.B) {
	engine := engine.Default()
	record := exporter.Sourced{Record: sample.Complete(engine.DefaultProfile())}
	records := func(yield func(exporter.Sourced, error) bool) {
		for record.Record.Number = 1; record.Record.Number <= 100_000 && yield(record, nil); {
			record.Record.Number++
		}
	}
	for _, name := range []string{"csv", "xlsx", "dri-batch"} {
		b.Run(name, func(b *testing.B) {
			f, _ := format.Lookup(name)
			for b.Loop() {
				if err := (exporter.Bundle{Engine: engine, Locale: msg.English(), Format: f}).Write(b.Context(), io.Discard, records); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
