package web_test

import (
	"fmt"
	"strings"
	"testing"

	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/sample"
)

func TestEachProfileIsFilledSavedReopenedAndDownloaded(t *testing.T) {
	w := openWindow(t, browser.Options{})
	audited := map[string]bool{}
	for i, p := range profile.BuiltIn() {
		w.open("/records/new?profile=" + p.ID)
		answers, typed := p.ByField(sample.Complete(p)), map[string]string{}
		for _, field := range p.Fields {
			box := "#field-" + field.ID + " .boxes :is(input[type=text], textarea)"
			if editor.FirstBuilder(field) != nil {
				typed[box] = "3,000,000"
			} else if field.Demanded() {
				typed[box] = field.InWords("en", answers[field][0].Text)
			}
		}
		for box, text := range typed {
			w.Fill(box, text)
		}
		w.awaitDraft() // the reply may move the page
		w.save()
		w.open(fmt.Sprintf("/records/%d/edit", i+1))
		if got := w.Text("#verdict"); !strings.HasPrefix(got, "Ready") {
			t.Errorf("%s: %s", p.ID, w.Text("#readiness"))
		}
		for box, text := range typed {
			if got := w.Value(box); got != text {
				t.Errorf("%s: %s holds %q, want %q", p.ID, box, got, text)
			}
		}
		// Profiles that write the same file share their widgets.
		if !audited[p.Formats[0]] {
			audited[p.Formats[0]] = true
			w.CheckAccessibility()
		}
		w.ClickText("Download")
		file := downloadedText(t, w.Download(func() { w.ClickText(msg.English().Text("format." + p.Formats[0])) }))
		if preview := browser.Eval[string](w.Page, `document.getElementById("preview").textContent`); file != preview || !strings.Contains(file, answers[p.Field("title")][0].Text) {
			t.Errorf("%s: the file is\n%s\nand the preview\n%s", p.ID, file, preview)
		}
	}
}

func TestFixRevealsAnotherFieldAndMovingIsAccessible(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.open("/records/new?profile=western-states")
	w.enter("Source", "Original print")
	w.WaitText("#field-source .notes", "matching Relation")
	w.Click("#field-source .notes button")
	w.awaitValue("Relation", "Original print")
	w.expectFocus("Relation")
	w.Click(".crumbs summary")
	w.Navigating(func() { w.Click(`[value="profile:dri-simple"]`) })
	w.CheckAccessibility()
	w.follow("Move to DRI simple Dublin Core")
	w.awaitValue("Relation", "Original print")
}
