package web_test

import (
	"fmt"
	"os"
	"slices"
	"testing"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/site"
	"claru/store"
)

// desk is a cataloguer's tab on a site of their own.
type desk struct {
	*browser.Page
	t       *testing.T
	site    *site.Site
	options browser.Options
}

// openDesk signs in and opens a new form. The test then runs beside others.
func openDesk(t *testing.T, options browser.Options) desk {
	t.Helper()
	t.Parallel()
	return deskAt(t, site.Start(t), options)
}

func deskAt(t *testing.T, s *site.Site, options browser.Options) desk {
	t.Helper()
	d := desk{Page: browser.Open(t, options), t: t, site: s, options: options}
	s.SignInBrowser(d.Page, "Nóra", store.Admin)
	d.open("/records/new")
	return d
}

func withAndWithoutScript(t *testing.T, test func(*testing.T, desk)) {
	t.Helper()
	t.Parallel()
	t.Run("with script", func(t *testing.T) { test(t, openDesk(t, browser.Options{})) })
	t.Run("without script", func(t *testing.T) { test(t, openDesk(t, browser.Options{NoScript: true})) })
}

// labelled selects a control by the name that a screen reader gives it.
func labelled(name string) string { return fmt.Sprintf("[aria-label=%q]", name) }

func (d desk) open(path string) {
	d.t.Helper()
	d.Visit(d.site.URL + path)
}

func (d desk) inNewTab(path string) desk {
	d.t.Helper()
	d.Page = d.NewTab()
	d.open(path)
	return d
}

func (d desk) enter(name, text string) {
	d.t.Helper()
	d.Fill(labelled(name), text)
}

// follow presses a link or a button that always loads a page.
func (d desk) follow(name string) {
	d.t.Helper()
	d.Navigating(func() { d.ClickText(name) })
}

// act presses a button that loads a page only where there is no script.
func (d desk) act(name string) {
	d.t.Helper()
	if d.options.NoScript {
		d.follow(name)
	} else {
		d.ClickText(name)
	}
}

func (d desk) save() {
	d.t.Helper()
	d.follow("Save")
	d.WaitText(".notice", "Saved as record")
}

// awaitDraft waits until the server has answered for all that has been typed.
func (d desk) awaitDraft() {
	d.t.Helper()
	d.WaitText("#status", "Draft kept")
}

func (d desk) awaitValue(name, want string) {
	d.t.Helper()
	d.WaitFor(fmt.Sprintf("document.querySelector(%q)?.value === %q", labelled(name), want))
}

func (d desk) expectFocus(want string) {
	d.t.Helper()
	if got := d.FocusedName(); got != want {
		d.t.Errorf("the focus is on %q, want %q", got, want)
	}
}

// download takes DRI's file from the form or the record's page, and returns its path.
func (d desk) download() string {
	d.t.Helper()
	d.ClickText("Download")
	return d.Download(func() { d.ClickText(msg.English().Text("format.dri")) })
}

func downloadedText(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// addRecord saves a record behind the browser's back.
func (d desk) addRecord(values ...dc.Value) {
	d.t.Helper()
	record := dc.Record{Profile: "dri-qualified", Values: values}
	if _, err := d.site.Catalog.Save(d.t.Context(), msg.English(), catalog.Edit{Record: record, Author: "Colm"}); err != nil {
		d.t.Fatal(err)
	}
}

// addReadyRecord saves a record that DRI would take, with any further values.
func (d desk) addReadyRecord(more ...dc.Value) {
	d.t.Helper()
	d.addRecord(append([]dc.Value{
		{Term: dc.Title, Text: "Turf boats"},
		{Term: "dc:creator", Text: "Unknown"},
		{Term: "dcterms:created", Text: "1935"},
		{Term: "dc:description", Text: "Boats & carts at <low> tide.\n\nA second paragraph."},
		{Term: "dc:type", Text: "StillImage"},
		{Term: "dc:rights", Text: "Public domain"},
	}, more...)...)
}

func (d desk) savedValues(number int64, term dc.Term) []dc.Value {
	d.t.Helper()
	saved, err := d.site.Catalog.Store.Record(d.t.Context(), number)
	if err != nil {
		d.t.Fatalf("record %d: %v", number, err)
	}
	return slices.DeleteFunc(saved.Record.Values, func(v dc.Value) bool { return v.Term != term })
}

func (d desk) expectSaved(number int64, term dc.Term, want ...string) {
	d.t.Helper()
	var got []string
	for _, v := range d.savedValues(number, term) {
		got = append(got, v.Text)
	}
	if !slices.Equal(got, want) {
		d.t.Errorf("record %d has %s %q, want %q", number, term, got, want)
	}
}

// expectNothingUnsaved checks that neither the server nor the browser has a draft to offer.
func (d desk) expectNothingUnsaved() {
	d.t.Helper()
	if held := browser.Eval[int](d.Page, "localStorage.length"); held > 0 {
		d.t.Errorf("the browser still holds %d forms", held)
	}
	drafts, err := d.site.Catalog.Store.Drafts(d.t.Context(), d.site.AddUser("Nóra", store.Admin).ID)
	if err != nil || len(drafts) > 0 {
		d.t.Errorf("the server still has the drafts %v (error %v)", drafts, err)
	}
}
