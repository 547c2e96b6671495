package web_test

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/testkit/site"
	"claru/store"
)

// desk is one person at the site, in a browser without JavaScript.
type desk struct {
	*site.Client
	t    *testing.T
	site *site.Site
}

// newDesk runs the test beside the others, on a site of its own.
func newDesk(t *testing.T) desk {
	t.Helper()
	t.Parallel()
	s := site.Start(t)
	return desk{s.SignIn("Nóra", store.Admin), t, s}
}

func (d desk) volunteer(name string) desk {
	d.t.Helper()
	return desk{d.site.SignIn(name, store.Volunteer), d.t, d.site}
}

func (d desk) colleague(name string) desk {
	d.t.Helper()
	return desk{d.site.SignIn(name, store.Cataloguer), d.t, d.site}
}

// recordWith makes a record in the default profile from pairs of term and text.
func recordWith(termsAndTexts ...string) dc.Record {
	record := dc.Record{Profile: profile.BuiltIn().Default().ID}
	for pair := range slices.Chunk(termsAndTexts, 2) {
		record.Values = append(record.Values, dc.Value{Term: dc.Term(pair[0]), Text: pair[1]})
	}
	return record
}

func readyRecordWith(termsAndTexts ...string) dc.Record {
	return recordWith(append([]string{
		"dc:title", "Turf boats", "dc:creator", "Unknown", "dcterms:created", "1935",
		"dc:description", "Three boats.", "dc:type", "StillImage", "dc:rights", "Public domain",
	}, termsAndTexts...)...)
}

// file puts a record into the catalogue as an import does, and returns its number.
func (d desk) file(record dc.Record) int64 {
	d.t.Helper()
	change := store.Change{Record: record, Summary: d.site.Catalog.Engine().Summarise(record), Action: store.Imported}
	saved, err := d.site.Catalog.Store.Save(d.t.Context(), change)
	if err != nil {
		d.t.Fatal(err)
	}
	return saved[0].Record.Number
}

func (d desk) stored(number int64) store.Saved {
	d.t.Helper()
	saved, err := d.site.Catalog.Store.Record(d.t.Context(), number)
	if err != nil {
		d.t.Fatalf("record %d: %v", number, err)
	}
	return saved
}

func (d desk) expectStored(number int64, term dc.Term, want ...string) {
	d.t.Helper()
	var got []string
	for _, v := range d.stored(number).Record.Values {
		if v.Term == term {
			got = append(got, v.Text)
		}
	}
	if !slices.Equal(got, want) {
		d.t.Errorf("record %d has %s %.200q, want %.200q", number, term, got, want)
	}
}

func (d desk) expectRecords(want int) {
	d.t.Helper()
	if _, got, err := d.site.Catalog.Store.List(d.t.Context(), store.Listing{}); err != nil || got != want {
		d.t.Errorf("the catalogue has %d records (%v), want %d", got, err, want)
	}
}

// valuesByField leaves out only how the fields are interleaved, which means nothing.
func valuesByField(record dc.Record) map[string][]dc.Value {
	values := map[string][]dc.Value{}
	for field, own := range profile.BuiltIn().Of(record.Profile).ByField(record) {
		values[field.ID] = own
	}
	return values
}

// tab is an open form, with what has been typed into it since it came from the server.
type tab struct {
	site.Response
	desk  desk
	typed url.Values
}

func (d desk) tabOf(page site.Response) *tab { return &tab{page, d, page.Fields("#record")} }

func (d desk) newForm() *tab { return d.tabOf(d.Get("/records/new")) }

func (d desk) editForm(number int64) *tab {
	return d.tabOf(d.Get(fmt.Sprintf("/records/%d/edit", number)))
}

// keys returns the keys of a field's rows, without those that have been removed.
func (f *tab) keys(field string) []string {
	return slices.DeleteFunc(slices.Clone(f.typed["row"]), func(key string) bool {
		return f.typed.Get(key+"-field") != field || f.typed.Get(key+"-removed") != ""
	})
}

// key counts rows from 1, as the form does.
func (f *tab) key(field string, row int) string {
	f.desk.t.Helper()
	keys := f.keys(field)
	if row > len(keys) {
		f.desk.t.Fatalf("%s (status %d) has no row %d of %s", f.Path, f.Status, row, field)
	}
	return keys[row-1]
}

func (f *tab) set(field string, row int, control, text string) *tab {
	f.desk.t.Helper()
	name := f.key(field, row) + "-" + control
	if f.Doc.Find(`[name="`+name+`"]`).Length() == 0 {
		f.desk.t.Fatalf("row %d of %s has no control %q", row, field, control)
	}
	f.typed.Set(name, text)
	return f
}

func (f *tab) enter(field, text string) *tab {
	f.desk.t.Helper()
	return f.set(field, 1, "text", text)
}

// press takes a button's text, label or value.
func (f *tab) press(button string) *tab {
	f.desk.t.Helper()
	return f.desk.tabOf(f.desk.Submit(f.Response, button, f.typed))
}

func (f *tab) pressInRow(field string, row int, verb string) *tab {
	f.desk.t.Helper()
	return f.press(verb + ":" + f.key(field, row))
}

// send posts the form without looking for the button, which takes long on a very large page.
func (f *tab) send(path, action string) site.Response {
	f.desk.t.Helper()
	post := maps.Clone(f.typed)
	post.Set("action", action)
	return f.desk.Post(path, post)
}

// pause sends what the page's script sends when the typing stops.
func (f *tab) pause() site.Response {
	f.desk.t.Helper()
	return f.send("/records/live", "")
}

func (f *tab) save() *tab {
	f.desk.t.Helper()
	return f.press("save").expect(http.StatusOK, "Saved as record")
}

func (f *tab) expect(status int, passage string) *tab {
	f.desk.t.Helper()
	if f.Status != status || !strings.Contains(f.Text("main"), passage) {
		f.desk.t.Fatalf("%s: status %d and %.300q, want %d and %q", f.Path, f.Status, f.Text("h1, .alert, p.notice:not([hidden]), .note"), status, passage)
	}
	return f
}

func (f *tab) expectRows(field string, want ...string) *tab {
	f.desk.t.Helper()
	var got []string
	for _, key := range f.keys(field) {
		got = append(got, strings.ReplaceAll(f.typed.Get(key+"-text"), "\r\n", "\n"))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		f.desk.t.Errorf("the rows of %s (-want +got):\n%.500s", field, diff)
	}
	return f
}

func (f *tab) expectFocus(id string) *tab {
	f.desk.t.Helper()
	if got := f.Doc.Find("[autofocus]").AttrOr("id", ""); got != id {
		f.desk.t.Errorf("the focus is on %q, want %q", got, id)
	}
	return f
}
