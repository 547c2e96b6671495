package web_test

import (
	"maps"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/publicity"
	"claru/internal/route"
	"claru/internal/testkit/site"
)

const (
	quayNorth = "53.25" // of the picture that captioned makes
	bareWAV   = "RIFF\x28\x00\x00\x00WAVEfmt \x10\x00\x00\x00\x01\x00\x01\x00\x40\x1f\x00\x00\x40\x1f\x00\x00\x01\x00\x08\x00data\x04\x00\x00\x00wave"
)

// filePhotograph makes record 1 with a picture that holds a position, and any further files as pairs of name and content.
func (d desk) filePhotograph(namesAndContents ...string) {
	d.t.Helper()
	record := readyRecordWith("dc:subject", "Boats")
	record.Values = append(record.Values, dc.Value{Term: dc.Spatial, Text: "north=53.25; east=-9.5;", Scheme: "Point"})
	all := append([]string{"quay.tif", string(captioned())}, namesAndContents...)
	for i := 0; i < len(all); i += 2 {
		facts, err := d.site.Catalog.Files.Facts(d.PostBytes(route.UploadFile.Path(), []byte(all[i+1])).Body)
		if err != nil {
			d.t.Fatal(err)
		}
		record.Files = append(record.Files, facts.Named(all[i]).Marked(false, strings.HasPrefix(all[i], "master")))
	}
	d.file(record)
}

func (d desk) publishFiles(choice string) {
	d.t.Helper()
	d.Post("/records/1/publish", url.Values{"files": {choice}})
}

func (d desk) strangersFile(index int) site.Response {
	d.t.Helper()
	return d.site.Stranger().Get(route.PublicFile.Path(1, d.stored(1).Record.Files[index].SHA256))
}

// expectGiven checks what a stranger gets of each of record 1's files: nothing, a copy or the original.
func (d desk) expectGiven(want string) {
	d.t.Helper()
	var got []string
	for i, file := range d.stored(1).Record.Files {
		original := d.Get(route.File.Path(file.SHA256)).Body
		switch answer := d.strangersFile(i); {
		case answer.Status != http.StatusOK:
			got = append(got, "nothing")
		case answer.Body == original:
			got = append(got, "original")
		default:
			got = append(got, "copy")
		}
		document := d.site.Stranger().Get(route.PublicDocument.Path(1, file.SHA256))
		if document.Body == original && got[i] != "original" {
			d.t.Errorf("the document's address gives the original of %s", file.Name)
		}
	}
	if strings.Join(got, " ") != want {
		d.t.Errorf("a stranger gets %q, want %q", got, want)
	}
}

func (d desk) expectPositionInPublic(want bool) {
	d.t.Helper()
	harvested := d.site.Stranger().Get("/oai?verb=ListRecords&metadataPrefix=oai_dc").Body
	if got := strings.Contains(harvested+d.publicPage(1).Body, quayNorth); got != want {
		d.t.Errorf("the position is in public: %t", got)
	}
}

func (f *tab) firstFileKey() string { return f.Doc.Find("#files li").AttrOr("data-key", "") }

func TestPublishingAsksWhichFilesStrangersGet(t *testing.T) {
	d := newDesk(t)
	d.filePhotograph("song.wav", bareWAV+"note\x06\x00\x00\x00Secret", "letter.pdf", "%PDF-1.4 Secret", "master.txt", "Secret")
	page := d.Get("/records/1")
	d.expectPassages(page, ".file-question", "where they were made: quay.tif", "only as originals: letter.pdf", "never show: master.txt")

	d.Submit(page, "Publish", url.Values{"files": {"viewing"}})
	d.expectGiven("copy copy nothing nothing")
	d.expectPositionInPublic(false)
	picture := d.strangersFile(0)
	if header := picture.Header; header.Get("Content-Type") != "image/jpeg" || header.Get("Cache-Control") != "public, no-cache" ||
		!strings.Contains(header.Get("Content-Disposition"), "quay.jpg") || strings.Contains(picture.Body, "Secret") {
		t.Errorf("the picture's copy has %v", header)
	}
	song := route.PublicFile.Path(1, d.stored(1).Record.Files[1].SHA256)
	if got := d.site.Stranger().WithHeader("Range", "bytes=40-").Get(song).Body; got != bareWAV[40:] {
		t.Errorf("the recording ends in %q", got)
	}

	d.Submit(d.Get("/records/1"), "Save this choice", url.Values{"files": {"originals"}})
	d.expectGiven("original original original nothing")
	d.expectPositionInPublic(true)
	if d.strangersFile(0).Header.Get("ETag") == picture.Header.Get("ETag") {
		t.Error("a cache cannot tell the copy from the original")
	}
	d.expectPassages(d.Get("/records/1/history"), "main", "Now public as a viewing copy:", "Original now public:")

	d.Post("/records/1/publish", nil)
	d.expectGiven("original original original nothing")
	d.publishFiles("none")
	d.expectGiven("nothing nothing nothing nothing")
	d.editForm(1).enter("title", "Hookers").save()
	d.expectPositionInPublic(false)
	d.expectStored(1, dc.Spatial, "north=53.25; east=-9.5;")
}

func TestAChoiceOfFilesDoesNotOpenOneThatWasNotSeen(t *testing.T) {
	d := newDesk(t)
	d.filePhotograph()
	d.publishFiles("viewing")
	page := d.Get("/records/1")
	d.attachNotes(d.editForm(1), "donor.txt", "Secret", false).save()
	d.expectPassages(d.Submit(page, "Save this choice", url.Values{"files": {"originals"}}), "body", "Someone changed it")
	d.expectGiven("copy nothing")
}

func TestViewingOnlyHoldsForTheSameBytesAndForAKindWithNoCopy(t *testing.T) {
	d := newDesk(t)
	d.filePhotograph("again.tif", string(captioned()), "letter.pdf", "%PDF-1.4 Secret")
	form := d.editForm(1)
	for i := range 3 {
		key := form.Doc.Find("#files li").Eq(i).AttrOr("data-key", "")
		form.typed.Add("file-public", key)
		if i > 0 {
			form.typed.Add("file-viewing", key)
		}
	}
	form.save()
	d.publishFiles("")
	d.expectGiven("copy copy nothing")
	d.expectPositionInPublic(false)
	if strings.Contains(d.publicPage(1).Body, "citation_pdf_url") {
		t.Error("Scholar is sent to a hidden PDF")
	}
	if contents := unzipped(t, d.Get("/export/dspace-saf").Body)["item_000001/contents"]; strings.Count(contents, "Administrator") != 3 {
		t.Errorf("DSpace is told %q", contents)
	}
}

func TestAViewingCopyBecomesTheOriginalOnlyAsAgreed(t *testing.T) {
	d := newDesk(t)
	d.filePhotograph()
	d.publishFiles("originals")
	stale := d.editForm(1)
	d.publishFiles("viewing")
	stale.enter("title", "Hookers").save()
	d.expectGiven("copy")

	form := d.editForm(1)
	key := form.firstFileKey()
	form.press("file-remove:" + key).press("file-undo:" + key).save()
	d.expectGiven("copy")
	if !d.read(d.Get("/records/1/export/json").Body).Files[0].ViewingOnly {
		t.Error("JSON loses the mark")
	}

	question := d.Submit(d.Get("/records/1/history"), "Restore revision 2", nil)
	d.expectPassages(question, ".disclosure", "The original of quay.tif")
	d.Submit(question, "Restore revision 2", nil)
	d.expectGiven("copy")
	d.expectPositionInPublic(false)

	form = d.editForm(1)
	form.typed["file-viewing"] = nil
	form = form.press("save").expect(http.StatusConflict, "The original of quay.tif")
	maps.Copy(form.typed, ticking(form.Response))
	form.save()
	d.expectGiven("original")
}

func TestNarrowingToAViewingCopyNeedsNoApproval(t *testing.T) {
	e := newDesk(t).site.Catalog.Setup.Engine()
	original, viewing := readyRecordWith(), readyRecordWith()
	original.Files = []dc.File{{Name: "a.png", SHA256: "a", MediaType: "image/png", Public: true}}
	viewing.Files = original.Files
	publicity.ViewingCopies.Apply(&viewing)
	if !publicity.Meanwhile(e, original, viewing).Files[0].ViewingOnly || !publicity.Meanwhile(e, viewing, original).Files[0].ViewingOnly {
		t.Error("the original goes out while a change waits")
	}
}

func TestABatchAsksAboutFilesAndCountsThem(t *testing.T) {
	d := newDesk(t)
	d.filePhotograph("letter.pdf", "%PDF-1.4")
	preview := func(choice string) site.Response {
		return d.previewChange(route.Batch.Path()+"?do=publish", url.Values{"files": {choice}})
	}
	d.expectPassages(preview(""), "#batch-files", "2 kept hidden", "Strangers will get no picture")
	d.expectPassages(preview("originals"), "#batch-files", "2 given as original", "where they were made: quay.tif")
	d.applyChange(preview("originals"))
	d.expectGiven("original original")

	d.expectPassages(preview("viewing"), "#batch-files", "1 shown by viewing copy", "1 kept hidden")
	job := d.applyChange(preview("viewing"))
	d.expectGiven("copy nothing")
	d.expectPositionInPublic(false)
	d.expectPassages(d.jobResult(d.Post(job.Path+"/undo", url.Values{"token": {"undo"}})), "main", "would show what is hidden")
	d.expectGiven("copy nothing")
}
