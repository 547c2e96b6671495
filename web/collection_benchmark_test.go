package web_test

import (
	"fmt"
	"net/http"
	"testing"

	"claru/internal/engine"
	"claru/internal/serial"
	"claru/internal/summary"
	"claru/store"
)

func (w *workbench) must(err error) {
	w.b.Helper()
	if err != nil {
		w.b.Fatal(err)
	}
}

func (w *workbench) addNumberedCollection(name, pattern string) {
	w.b.Helper()
	parsed, err := serial.Parse(pattern)
	w.must(err)
	_, err = w.store.AddCollection(w.b.Context(), store.Collection{Name: name, Pattern: parsed})
	w.must(err)
}

// fileIdentifiers adds records with the identifiers PH-000001 and onwards.
func (w *workbench) fileIdentifiers(count int) []store.Saved {
	w.b.Helper()
	changes, e := make([]store.Change, count), engine.Default()
	for i := range changes {
		record := recordWith("dc:identifier", fmt.Sprintf("PH-%06d", i+1))
		changes[i] = store.Change{Record: record, Summary: summary.Of(e, record), Action: store.Imported}
	}
	saved, err := w.store.Save(w.b.Context(), changes...)
	w.must(err)
	return saved
}

// Each round has a new collection, whose counter has yet to pass the identifiers in use.
func BenchmarkFirstSaveAfter30000Identifiers(b *testing.B) {
	w := newWorkbench(b)
	w.fileIdentifiers(30_000)
	for round := 0; b.Loop(); round++ {
		name := fmt.Sprint("Photos", round)
		w.addNumberedCollection(name, "PH-{000000}")
		w.send(http.MethodPost, "/records", "number=0&base=0&row=r1&r1-field=title&r1-text=Quay&token="+name+"&collection="+name)
	}
}

func BenchmarkListOf1000Collections(b *testing.B) {
	for _, binned := range []int{0, 3000} {
		b.Run(fmt.Sprint(binned, " in the bin"), func(b *testing.B) {
			w := newWorkbench(b)
			for n := range 1000 {
				w.addNumberedCollection(fmt.Sprint("Box ", n), fmt.Sprintf("B%d-{000}", n))
			}
			var changes []store.Change
			for _, saved := range w.fileIdentifiers(binned) {
				changes = append(changes, store.Change{Record: saved.Record, Summary: summary.Of(engine.Default(), saved.Record), Base: 1, Action: store.Binned})
			}
			_, err := w.store.Save(b.Context(), changes...)
			w.must(err)
			for b.Loop() {
				w.send(http.MethodGet, "/collections", "")
			}
		})
	}
}
