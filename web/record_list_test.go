package web_test

import (
	"fmt"
	"net/http"
	"sync"
	"testing"
)

func TestListPagesFromTheLatestChange(t *testing.T) {
	d := newDesk(t)
	for n := 1; n <= 25; n++ {
		d.file(recordWith("dc:title", fmt.Sprint("Letter ", n)))
	}
	d.file(readyRecordWith())
	const first, last = "Turf boats Ready", "Letter 1 Not ready · 5 to do"
	for query, want := range map[string]string{"": first, "?page=-1": first, "?page=x": first, "?page=2": last, "?page=2147483647": last} {
		if got := d.Get("/records" + query).Text("tbody tr:first-child a:not(.edit), tbody tr:first-child .badge"); got != want {
			t.Errorf("%q starts with %q, want %q", query, got, want)
		}
	}
}

func TestExamplesAreAddedOnce(t *testing.T) {
	d := newDesk(t)
	empty := d.Get("/records")
	var clicks sync.WaitGroup
	for range 4 {
		clicks.Go(func() { d.Submit(empty, "Add example records", nil) })
	}
	clicks.Wait()
	if got := d.Get("/records").Text("tbody .badge"); got != "Ready Ready Not ready · 2 to do" {
		t.Errorf("the examples are %q", got)
	}
}

func TestAddressOfNothingIsNotFound(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	for _, path := range []string{"2", "x/edit", "99999999999999999999/history", "1/export/doc", "new?profile=x", "new?from=2"} {
		expectAnswer(t, d.Get("/records/"+path), http.StatusNotFound, "Nothing is here")
	}
	expectAnswer(t, d.Post("/records/1/restore", nil), http.StatusNotFound, "Nothing is here")
	expectAnswer(t, d.Post("/records", nil), http.StatusBadRequest, "")
}
