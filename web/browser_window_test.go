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

// window is a cataloguer's tab on a site of their own.
type window struct {
	*browser.Page
	t       *testing.T
	site    *site.Site
	options browser.Options
}

// openWindow signs in and opens a new form. The test then runs beside others.
func openWindow(t *testing.T, options browser.Options) window {
	t.Helper()
	t.Parallel()
	return windowAt(t, site.Start(t), options)
}

func windowAt(t *testing.T, s *site.Site, options browser.Options) window {
	t.Helper()
	w := window{Page: browser.Open(t, options), t: t, site: s, options: options}
	s.SignInBrowser(w.Page, "Nóra", store.Admin)
	w.open("/records/new")
	return w
}

func withAndWithoutScript(t *testing.T, test func(*testing.T, window)) {
	t.Helper()
	t.Parallel()
	t.Run("with script", func(t *testing.T) { test(t, openWindow(t, browser.Options{})) })
	t.Run("without script", func(t *testing.T) { test(t, openWindow(t, browser.Options{NoScript: true})) })
}

// labelled selects a control by the name that a screen reader gives it.
func labelled(name string) string { return fmt.Sprintf("[aria-label=%q]", name) }

func (w window) open(path string) {
	w.t.Helper()
	w.Visit(w.site.URL + path)
}

func (w window) inNewTab(path string) window {
	w.t.Helper()
	w.Page = w.NewTab()
	w.open(path)
	return w
}

func (w window) enter(name, text string) {
	w.t.Helper()
	w.Fill(labelled(name), text)
}

// follow presses a link or a button that always loads a page.
func (w window) follow(name string) {
	w.t.Helper()
	w.Navigating(func() { w.ClickText(name) })
}

// act presses a button that loads a page only where there is no script.
func (w window) act(name string) {
	w.t.Helper()
	if w.options.NoScript {
		w.follow(name)
	} else {
		w.ClickText(name)
	}
}

func (w window) save() {
	w.t.Helper()
	w.follow("Save")
	w.WaitText(".notice", "Saved as record")
}

// awaitDraft waits until the server has answered for all that has been typed.
func (w window) awaitDraft() {
	w.t.Helper()
	w.WaitText("#status", "Draft kept")
}

func (w window) awaitValue(name, want string) {
	w.t.Helper()
	w.WaitFor(fmt.Sprintf("document.querySelector(%q)?.value === %q", labelled(name), want))
}

func (w window) expectFocus(want string) {
	w.t.Helper()
	if got := w.FocusedName(); got != want {
		w.t.Errorf("the focus is on %q, want %q", got, want)
	}
}

// download takes DRI's file from the form or the record's page, and returns its path.
func (w window) download() string {
	w.t.Helper()
	w.ClickText("Download")
	return w.Download(func() { w.ClickText(msg.English().Text("format.dri")) })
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
func (w window) addRecord(values ...dc.Value) {
	w.t.Helper()
	record := dc.Record{Profile: "dri-qualified", Values: values}
	if _, err := w.site.Catalog.Save(w.t.Context(), msg.English(), catalog.Edit{Record: record, Author: "Colm"}); err != nil {
		w.t.Fatal(err)
	}
}

// addReadyRecord saves a record that DRI would take, with any further values.
func (w window) addReadyRecord(more ...dc.Value) {
	w.t.Helper()
	w.addRecord(append([]dc.Value{
		{Term: dc.Title, Text: "Turf boats"},
		{Term: "dc:creator", Text: "Unknown"},
		{Term: "dcterms:created", Text: "1935"},
		{Term: "dc:description", Text: "Boats & carts at <low> tide.\n\nA second paragraph."},
		{Term: "dc:type", Text: "StillImage"},
		{Term: "dc:rights", Text: "Public domain"},
	}, more...)...)
}

func (w window) savedValues(number int64, term dc.Term) []dc.Value {
	w.t.Helper()
	saved, err := w.site.Catalog.Store.Record(w.t.Context(), number)
	if err != nil {
		w.t.Fatalf("record %d: %v", number, err)
	}
	return slices.DeleteFunc(saved.Record.Values, func(v dc.Value) bool { return v.Term != term })
}

func (w window) expectSaved(number int64, term dc.Term, want ...string) {
	w.t.Helper()
	var got []string
	for _, v := range w.savedValues(number, term) {
		got = append(got, v.Text)
	}
	if !slices.Equal(got, want) {
		w.t.Errorf("record %d has %s %q, want %q", number, term, got, want)
	}
}

// expectNothingUnsaved checks that neither the server nor the browser has a draft to offer.
func (w window) expectNothingUnsaved() {
	w.t.Helper()
	if held := browser.Eval[int](w.Page, "localStorage.length"); held > 0 {
		w.t.Errorf("the browser still holds %d forms", held)
	}
	drafts, err := w.site.Catalog.Store.Drafts(w.t.Context(), w.site.AddUser("Nóra", store.Admin).ID)
	if err != nil || len(drafts) > 0 {
		w.t.Errorf("the server still has the drafts %v (error %v)", drafts, err)
	}
}
