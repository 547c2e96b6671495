package web_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/scan"
)

func TestADuplicateLeavesOutWhatTheFilesFilledIn(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith("dc:format", "Albumen print", "dcterms:extent", "1 print"))
	copied := d.editForm(1).attach("front.tif", scan.TIFF(30, 20, nil)).save().press("Save and duplicate")
	other := scan.PNG(40, 10)
	copied.expect(http.StatusOK, "without its files").attach("back.png", other).save()
	d.expectStored(2, "dc:format", "Albumen print", "image/png")
	d.expectStored(2, "dcterms:extent", "1 print", "40 x 10 pixels")
}

func TestADuplicateNeverKeepsAnotherFilesChecksum(t *testing.T) {
	d := newDesk(t)
	f := d.tabOf(d.Get("/records/new?profile=western-states")).enter("title", "Báid").attach("a.tif", scan.TIFF(30, 20, nil))
	f.set("format-creation", 1, "part-methodology", "Flatbed").save().press("Save and duplicate").save()
	d.expectStored(2, "ws:formatCreation")
}

func TestADetailThatAnotherFileSharesOutlastsItsOwn(t *testing.T) {
	d := newDesk(t)
	right := scan.PNG(30, 20)
	f := d.newForm().enter("title", "Báid").attach("wrong.tif", scan.TIFF(30, 20, nil)).attach("right.png", right).press("Remove wrong.tif")
	f.save()
	d.expectStored(1, "dc:format", "image/png")
	d.expectStored(1, "dcterms:extent", "30 x 20 pixels")
}

func TestTheUploadPageKeepsThePins(t *testing.T) {
	d := newDesk(t)
	f := d.newForm().enter("creator", "Quay Street Studio")
	f.typed.Add("pin", "creator")
	upload := f.press("Attach files")
	f = d.tabOf(d.PostFile(upload.Doc.Find("main form").AttrOr("action", ""), "upload", "a.txt", []byte("Verso blank.")))
	if !slices.Equal(f.typed["pin"], []string{"creator"}) {
		t.Errorf("the pins are %q", f.typed["pin"])
	}
	if got := f.Text(".sections > .notice"); got != "The file is attached. Filled in from the file, for you to check: Type." {
		t.Errorf("the form says %q", got)
	}
	f.expectFocus(f.key("title", 1) + "-text")
}

func TestADraftWithoutATitleGoesByItsFile(t *testing.T) {
	d := newDesk(t)
	d.PostFile("/records/from-file", "upload", "IMG_0412.JPG", scan.JPEG(30, 20, nil))
	if got := d.Get("/records").Text(".drafts a"); got != "Continue “IMG_0412.JPG”" {
		t.Errorf("the list offers %q", got)
	}
}

func TestSavingWarnsOfARemovedFilesUnmarkedDetails(t *testing.T) {
	d := newDesk(t)
	record := recordWith("dc:title", "Báid", "dc:format", "image/tiff")
	record.Files = []dc.File{{Name: "wrong.tif", SHA256: strings.Repeat("a", 64), Size: 9, MediaType: "image/tiff"}}
	d.editForm(d.file(record)).press("Remove wrong.tif").save().expect(http.StatusOK, "Check Format in record 1. This describes a file that has been removed.")
}
