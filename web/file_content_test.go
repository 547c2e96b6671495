package web_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"claru/internal/publicity"
	"claru/internal/route"
	"claru/internal/testkit/scan"
)

func captioned() []byte {
	return scan.TIFF(30, 20, scan.Tags{scan.XMP: scan.Text(`<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
		<rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:exif="http://ns.adobe.com/exif/1.0/"
			dc:title="Hookers at the quay" dc:creator="Quay Street Studio" dc:subject="Secret Donor"
			exif:DateTimeOriginal="2010-07-28T11:02:12" exif:GPSLatitude="53,15N" exif:GPSLongitude="9,30W"/></rdf:RDF>`)})
}

func sidecarTitled(title string) []byte {
	return []byte(`<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
		<rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" dc:title="` + title + `"/></rdf:RDF></x:xmpmeta>`)
}

func TestASidecarAddsNoFormat(t *testing.T) {
	d := newDesk(t)
	d.newForm().attach("a.xmp", sidecarTitled("Báid")).attach("a.tif", captioned()).save()
	d.expectStored(1, "dc:title", "Báid")
	d.expectStored(1, "dc:format", "image/tiff")
}

func TestAFileFillsOnlyEmptyFields(t *testing.T) {
	d := newDesk(t)
	f := d.newForm().enter("creator", "Nóra").attach("a.tif", captioned())
	f.expect(http.StatusOK, "Filled in from the file, for you to check: Title, Subject, Type.").expect(http.StatusOK, "A date or a place was found").save()
	d.expectStored(1, "dc:title", "Hookers at the quay")
	d.expectStored(1, "dc:creator", "Nóra")
	d.expectStored(1, "dc:type", "StillImage")
	d.expectStored(1, "dcterms:created")
	d.expectStored(1, "dcterms:spatial")
}

func TestTheScriptIsSentTheFilledRows(t *testing.T) {
	d := newDesk(t)
	f := d.newForm()
	f.typed.Set("file-arrived", d.PostBytes(route.UploadFile.Path(), captioned()).Body+" a.tif")
	reply := f.pause()
	for _, want := range []string{"Hookers at the quay", "for you to check: Title, Creator", "Add 2010-07-28 to"} {
		if !strings.Contains(reply.Body, want) {
			t.Errorf("the reply lacks %q", want)
		}
	}
}

func TestAFilesDateAndPlaceTakeOnePressEach(t *testing.T) {
	d := newDesk(t)
	d.newForm().attach("a.tif", captioned()).save()
	f := d.editForm(1).press("Add 2010-07-28 to Date created").press("Add 53.25, -9.5 to Place")
	if left := f.Text("#file-offers"); left != "" {
		t.Errorf("the form still offers %q", left)
	}
	f.save()
	d.expectStored(1, "dcterms:created", "2010-07-28")
	d.expectStored(1, "dcterms:spatial", "north=53.25; east=-9.5;")
}

func TestWhatARemovedFileSaidStaysUntilAsked(t *testing.T) {
	d := newDesk(t)
	d.newForm().attach("a.tif", captioned()).press("Remove a.tif").expect(http.StatusOK, "is still in: Title, Creator").save()
	d.expectStored(1, "dc:title", "Hookers at the quay")

	d.newForm().attach("a.tif", captioned()).enter("title", "Hookers at Kinvara").press("Remove a.tif").press("Remove that too").save()
	d.expectStored(2, "dc:title", "Hookers at Kinvara")
	d.expectStored(2, "dc:creator")
}

// strangersGet returns the texts of a record that its public page may show.
func (d desk) strangersGet(number int64) (texts []string) {
	record := d.stored(number).Record
	for position, hidden := range publicity.Hidden(d.site.Catalog.Setup.Engine(), record) {
		if !hidden {
			texts = append(texts, record.Values[position].Text)
		}
	}
	return texts
}

func TestAFilledTitleIsPublicThoughItsFileIsNot(t *testing.T) {
	d := newDesk(t)
	d.newForm().attach("a.tif", captioned()).save()
	if got := d.strangersGet(1); !slices.Contains(got, "Hookers at the quay") || slices.Contains(got, "image/tiff") {
		t.Errorf("strangers would get %q", got)
	}
}

func TestAttachingToAPublishedRecordShowsNothingNew(t *testing.T) {
	d := newDesk(t)
	record := recordWith("dc:title", "Báid")
	record.Published = true
	d.editForm(d.file(record)).attach("a.tif", captioned()).expect(http.StatusOK, "they are marked private").save()
	d.expectStored(1, "dc:subject", "Secret Donor")
	if got := d.strangersGet(1); !slices.Equal(got, []string{"Báid"}) {
		t.Errorf("strangers get %q", got)
	}
}
