package web_test

import (
	"archive/zip"
	"io"
	"net/url"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
)

func zippedTexts(t *testing.T, namesAndContents ...string) string {
	t.Helper()
	var packed strings.Builder
	w := zip.NewWriter(&packed)
	for pair := range slices.Chunk(namesAndContents, 2) {
		entry, err := w.Create(pair[0])
		if err == nil {
			_, err = io.WriteString(entry, pair[1])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func TestThePreviewShowsWhichFileGoesWhere(t *testing.T) {
	const pdf = "%PDF-1.4\n"
	d := newDesk(t)
	d.file(recordWith("dc:title", "Part", "dc:identifier", "MS-12-1"))
	page := d.preview("a.zip", zippedTexts(t, "list.csv", "Title,Identifier,File name\nQuay,,Box 1/001.pdf\nNets,,Box 2/001.pdf\nWhole,MS-12,\n",
		"Box 1/001.pdf", pdf, "Box 1/001.txt", "A chara", "MS-12-1.pdf", pdf))
	d.expectPassages(page, "#files-attached", "(2)", "a.zip/Box 1/001.pdf", "a.zip/Box 1/001.txt", "Quay")
	d.expectPassages(page, "#files-missing", "Box 2/001.pdf", "Nets")
	d.expectPassages(page, "#files-left-over", "a.zip/MS-12-1.pdf")
	d.expectPassages(page, "#remarks", "named after a record that is already in the catalogue")
	d.awaitImport(d.Submit(page, "Import", nil))
	if files := d.stored(2).Record.Files; len(files) != 2 || files[0].Transcript.Text != "A chara" {
		t.Errorf("the first row has %+v", files)
	}
	if files := slices.Concat(d.stored(3).Record.Files, d.stored(4).Record.Files); len(files) > 0 {
		t.Errorf("the other rows have %+v", files)
	}
}

func TestACellCanBeCorrectedAgainButNotOverAColleague(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Quay"))
	exported := d.Get("/records/1/export/csv").Body
	titled := func(title string) string { return strings.Replace(exported, "Quay", title, 1) }
	for _, title := range []string{"Peir", "Pier", "The pier"} {
		page := d.preview("list.csv", titled(title))
		d.expectPassages(page, "#remarks", "Nothing would be left out.")
		d.awaitImport(d.Submit(page, "Import", nil))
		d.expectStored(1, dc.Title, title)
	}
	d.expectPassages(d.preview("list.csv", exported), "#remarks", "keeps the Title from your earlier import")
	d.expectPassages(d.preview("older.csv", titled("Peir")), "#remarks", "was left alone")

	peig := d.colleague("Peig")
	d.expectPassages(peig.preview("list.csv", titled("Slip")), "#remarks", "was left alone")
	fresh := strings.Replace(peig.Get("/records/1/export/csv").Body, "The pier", "Slip", 1)
	peig.awaitImport(peig.Submit(peig.preview("list.csv", fresh), "Import", nil))
	d.expectPassages(d.preview("list.csv", titled("Harbour")), "#remarks", "was left alone")
}

func TestAnEditedExportGetsTheNotesAndOffersOfAnyImport(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Quay", "dc:subject", "Nets; mending", "dc:subject", "Oars"))
	exported := d.Get("/records/1/export/csv").Body
	d.expectPassages(d.preview("list.csv", strings.Replace(exported, ","+d.stored(1).Record.Profile+",", ",mystery,", 1)), "#remarks", "“mystery” is not known")

	page := d.preview("list.csv", strings.Replace(exported, "Oars", "Boats; Turf", 1))
	d.expectPassages(page, "#lists", "“Boats; Turf” becomes")
	page = d.Submit(page, "Update the preview", url.Values{"split": {"dc:subject"}})
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectStored(1, dc.Subject, "Nets; mending", "Boats", "Turf")
}
