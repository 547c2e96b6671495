package web_test

import (
	"path/filepath"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
)

func TestImportInABrowser(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.open("/import")
	w.Upload("#file", writeDownload(t, filepath.Join(t.TempDir(), unbrokenWord+".csv"), boatList))
	w.follow("Read the files")
	w.audit("2 new records would be added.")
	w.Select("#column-2", "dc:identifier")
	w.Click("[name=split]")
	w.Fill("#collection", "Quays")
	w.Navigating(func() { w.Press("Enter") })
	w.WaitText("#remarks", "Nothing would be left out.")
	w.Navigating(func() { w.Click("#summary .primary") })
	w.WaitText("main", "Undo all of this")
	w.expectSaved(1, dc.Subject, "Boats", "Turf")
	w.expectSaved(2, dc.Identifier, "S5")
}
