package web_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/dc"
)

// fileIn stores a record as an import would, with no identifier from its collection.
func (d desk) fileIn(collection string, termsAndTexts ...string) {
	d.t.Helper()
	record := recordWith(termsAndTexts...)
	record.Collection = collection
	d.file(record)
}

func TestNumberingFollowsTheRecordNumbersAndIsUndone(t *testing.T) {
	d := newDesk(t)
	d.fileIn("Quays", "dc:title", "Oars")
	d.fileIn("Quays", "dc:title", "Nets", "dc:identifier", "q-2")
	d.fileIn("Quays", "dc:title", "Boats")
	d.fileIn("Piers", "dc:title", "Ropes")
	d.fileIn("", "dc:title", "Sails")
	d.fileIn("", "dc:title", "Masts", "dc:identifier", "M")
	d.setPattern("Q-{0}")
	preview := d.previewChange("/batch?do=number&sort=title", nil)
	d.expectShown(preview, ".tallies li", "2 records will change 2 need no change 2 cannot be changed")
	d.expectShown(preview, ".example h3, .example .added", "Oars Q-1 Boats Q-3")
	d.expectStored(1, dc.Identifier)

	result := d.applyChange(preview)
	d.expectPassages(result, ".skips", "“Piers”, has no pattern", "It is in no collection")
	d.expectStored(1, dc.Identifier, "Q-1")
	d.expectStored(2, dc.Identifier, "q-2")
	d.expectStored(3, dc.Identifier, "Q-3")
	if author := d.stored(1).Author; author != "Nóra" {
		t.Errorf("record 1 was numbered by %q", author)
	}

	d.expectShown(d.jobResult(d.Submit(result, "Undo all of this", nil)), ".tallies li", "2 records put back as they were")
	d.expectStored(1, dc.Identifier)
}

func TestNumberingKeepsAnIdentifierTypedAfterThePreview(t *testing.T) {
	d := newDesk(t)
	d.fileIn("Quays", "dc:title", "Oars")
	d.fileIn("Quays", "dc:title", "Nets")
	d.setPattern("Q-{0}")
	preview := d.previewChange("/batch?do=number", nil)
	d.editForm(2).enter("identifier", "Q-1").save()
	d.applyChange(preview)
	d.expectStored(1, dc.Identifier, "Q-2")
	d.expectStored(2, dc.Identifier, "Q-1")
}

func (d desk) setPattern(pattern string) {
	d.t.Helper()
	page := d.Submit(d.Get("/collections/1"), saveCollection, url.Values{"pattern": {pattern}})
	expectAnswer(d.t, page, http.StatusOK, "has been saved")
}

func TestNumberingCarriesOnAfterARestart(t *testing.T) {
	const records = 900
	d := newDesk(t)
	d.addCollection("Quays", "Q-{0}")
	d.awaitImport(d.Submit(d.preview("list.csv", "Title,Clárú collection\n"+strings.Repeat("Oars,Quays\n", records)), "Import", nil))
	preview := d.previewChange("/batch?do=number", nil)
	job := d.Submit(preview, preview.Text("main .primary"), nil)
	d.site.Restart()
	d.expectShown(d.jobResult(job), ".tallies li", "900 records saved")
	for number := int64(1); number <= records; number++ {
		d.expectStored(number, dc.Identifier, fmt.Sprint("Q-", number))
	}
}
