package web_test

import (
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
)

func TestExportingByKeyboard(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.addReadyRecord()
	w.addRecord(dc.Value{Term: dc.Title, Text: "Half done"})
	w.open("/records")
	w.follow("Export…")
	w.CheckAccessibility()
	w.TabTo("DRI batch, with attached files")
	w.Navigating(func() { w.Press("Enter") })
	w.CheckAccessibility()
	w.TabTo("Download 1 record")
	files := unzipped(t, downloadedText(t, w.Download(func() { w.Press("Enter") })))
	if len(files) != 2 || files["metadata/record000001.xml"] == "" {
		t.Errorf("got %v", files)
	}
}
