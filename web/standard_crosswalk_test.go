package web_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/testkit/sample"
)

// moveTo changes the form's profile, and agrees if it is asked.
func (f *tab) moveTo(profileID string) *tab {
	f.desk.t.Helper()
	if f = f.press("profile:" + profileID); f.Doc.Find(".move").Length() > 0 {
		return f.press("profile:" + profileID + ":confirmed")
	}
	return f
}

func TestMovingToAnotherProfileIsShownFirstAndCanBeUndone(t *testing.T) {
	d := newDesk(t)
	record := recordWith("dc:title", "Plan", "dc:creator.photographer", "Lee, A.", "dc:date.digitized", "2024")
	record.Profile = "curatend"
	asked := d.editForm(d.file(record)).enter("description", "Typed just now").press("profile:dri-qualified")
	for _, want := range []string{"Photographer becomes Creator: Lee, A.", "Date digitized: 2024", "Rights:"} {
		if got := asked.Text(".move"); !strings.Contains(got, want) {
			t.Errorf("the question lacks %q: %s", want, got)
		}
	}
	asked.press("stay").expectRows("description", "Typed just now").save()
	before := d.stored(1).Record

	moved := d.editForm(1).moveTo("dri-qualified").save()
	d.expectStored(1, dc.Creator, "Lee, A.")
	d.expectStored(1, "marcrel:pht", "Lee, A.")
	moved.moveTo("curatend").save()
	if diff := cmp.Diff(before, d.stored(1).Record); diff != "" {
		t.Errorf("there and back (-before +after):\n%s", diff)
	}
}

func TestAnotherStandardsDownloadSaysWhatItChanges(t *testing.T) {
	d := newDesk(t)
	record := sample.Complete(profile.BuiltIn().Of("western-states"))
	record.Values = append(record.Values, dc.Value{Term: dc.Source, Text: "Gift of a donor", Private: true})
	page := d.editForm(d.file(record)).press("download:dri").expect(http.StatusOK, "Before you download")
	for _, want := range []string{"Holding institution becomes Publisher", "Date of the digital copy", "Gift of a donor private"} {
		page.expect(http.StatusOK, want)
	}
	if file := d.Get(page.Doc.Find("main a.primary").AttrOr("href", "")); file.Body != d.Get("/records/1/export/dri").Body || !strings.Contains(file.Body, "<qualifieddc") {
		t.Errorf("the page's button gives:\n%s", file.Body)
	}
	expectAnswer(t, d.Get("/records/1/export/oai_dc?explain=1"), http.StatusOK, "Place becomes Coverage")
	if own := d.Get("/records/1/export/western-states?explain=1"); own.Header.Get("Content-Disposition") == "" {
		t.Errorf("the record's own format is not given at once: %s", own.Text("main"))
	}
}

func TestPrivateAndManagementValuesStayAtHome(t *testing.T) {
	d := newDesk(t)
	record := recordWith("dc:title", "Plan", "dc:description.technical", "Zeutschel")
	record.Profile, record.Values = "curatend", append(record.Values, dc.Value{Term: dc.Source, Text: "Shelf", Private: true})
	d.file(record)
	for _, f := range format.All() {
		if !strings.HasPrefix(f.MediaType, "text/") && !strings.HasSuffix(f.MediaType, "xml") && !strings.HasSuffix(f.MediaType, "json") {
			continue
		}
		file := d.Get("/records/1/export/" + f.Name + "?force=1").Body
		private, management := strings.Contains(file, "Shelf"), strings.Contains(file, "Zeutschel")
		if !strings.Contains(file, "Plan") || private != f.Lossless || management != (f.Lossless || f.Name == "dspace") {
			t.Errorf("%s:\n%s", f.Name, file)
		}
	}
}
