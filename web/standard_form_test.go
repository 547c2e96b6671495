package web_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/testkit/sample"
)

func (d desk) newFormIn(profileID string) *tab {
	return d.tabOf(d.Get("/records/new?profile=" + profileID))
}

func (d desk) nameInstitution(name, code string) {
	d.t.Helper()
	if err := d.site.Catalog.ChangeSettings(d.t.Context(), func(s *catalog.Settings) { s.Name, s.Code = name, code }); err != nil {
		d.t.Fatal(err)
	}
}

func (d desk) expectValue(number int64, want dc.Value) {
	d.t.Helper()
	if values := d.stored(number).Record.Values; !slices.Contains(values, want) {
		d.t.Errorf("record %d has %+v, want it to have %+v", number, values, want)
	}
}

func TestEveryProfileSavesUntouchedWithoutARevision(t *testing.T) {
	d := newDesk(t)
	for _, p := range profile.BuiltIn() {
		number := d.file(sample.Complete(p))
		before := d.stored(number)
		d.editForm(number).save()
		if diff := cmp.Diff(before, d.stored(number)); diff != "" {
			t.Errorf("%s (-before +after):\n%s", p.ID, diff)
		}
	}
}

func TestNotAvailableSettlesAField(t *testing.T) {
	d := newDesk(t)
	asked := func(form *tab) bool { return strings.Contains(form.Text("#readiness .place"), "Creator") }
	form := d.newFormIn("western-states").enter("title", "Ranch house").save()
	if !asked(form) {
		t.Errorf("the creator is not asked for: %s", form.Text("#readiness"))
	}
	form.typed.Add("unavailable", "dc:creator")
	if form = form.save(); asked(form) {
		t.Errorf("the creator is still asked for: %s", form.Text("#readiness"))
	}
	form = form.moveTo("dri-simple").save().moveTo("western-states")
	if got := form.typed["unavailable"]; !slices.Equal(got, []string{"dc:creator"}) {
		t.Errorf("after a visit to another profile the ticks are %q", got)
	}
	form.typed["unavailable"] = nil
	if !asked(form.save()) {
		t.Error("the tick cannot be taken off")
	}
}

func TestSystemSuppliesWhatNobodyTyped(t *testing.T) {
	d := newDesk(t)
	d.nameInstitution("County Library", "CL")
	form := d.newFormIn("curatend").expect(http.StatusOK, "County Library").enter("title", "Plan").enter("creator", "Unknown").save()
	d.expectStored(1, "dc:contributor.institution", "County Library")
	d.expectStored(1, "dc:identifier.uri")
	day := d.stored(1).Created.UTC().Format("2006-01-02")
	file := d.Get("/records/1/export/dspace").Body
	for _, want := range []string{d.site.URL + "/records/1<", ">" + day + "<", `"accessioned">` + day + "T", "County Library"} {
		if !strings.Contains(file, want) {
			t.Errorf("the file lacks %q:\n%s", want, file)
		}
	}
	if preview := form.Doc.Find("#preview").Text(); preview != file {
		t.Errorf("the preview is\n%s\nand the file\n%s", preview, file)
	}
	if file := d.Get("/records/1/export/oai_dc").Body; strings.Contains(file, day) {
		t.Errorf("a date of deposit passes for the object's:\n%s", file)
	}

	form.press("add:issued").enter("issued", "1999").enter("institution", "Another Library").save()
	file = d.Get("/records/1/export/dspace").Body
	if strings.Count(file, `"issued"`) != 1 || !strings.Contains(file, ">1999<") || strings.Contains(file, "County Library") {
		t.Errorf("what was typed does not override the system:\n%s", file)
	}
}

func TestFixesThatReachAnotherField(t *testing.T) {
	d := newDesk(t)
	form := d.newFormIn("western-states").enter("source", "Original print").save()
	form.press("fix:"+form.key("source", 1)+":needs-value:0").expectRows("source", "Original print").save()
	d.expectStored(1, "ws:isBasedOn", "Original print")

	form = d.editForm(d.file(dc.Record{Profile: "ipsms", Values: []dc.Value{{Term: dc.Date, Text: "2001-05-04"}}}))
	form.press("fix:"+form.key(profile.OtherID, 1)+":forbidden-term:1").expectRows("modified", "2001-05-04").save()
	d.expectStored(2, dc.Date)
}

func TestRowsOfTheOtherStandards(t *testing.T) {
	d := newDesk(t)
	d.newFormIn("western-states").enter("subject", "Ranches").set("subject", 1, "scheme", "LCSH").
		set("format-creation", 1, "part-filesize", "3,000").set("format-creation", 1, "part-compression", "none; raw").
		press("add:spatial").press("add:spatial:gnis").set("spatial", 2, "part-north", "38.88944, -77.03556").save()
	d.expectValue(1, dc.Value{Term: dc.Subject, Text: "Ranches", Scheme: "LCSH"})
	d.expectValue(1, dc.Value{Term: "ws:formatCreation", Text: `filesize=3,000; compression=none\; raw;`, Scheme: "Creation"})
	d.expectValue(1, dc.Value{Term: dc.Spatial, Text: "385322N0770208W", Scheme: "GNIS"})

	form := d.newFormIn("ipsms").enter("type", "report").save()
	d.expectValue(2, dc.Value{Term: dc.Type, Text: "report", Scheme: "IPSDT"})
	form.enter("type", "guidelines").save()
	d.expectValue(2, dc.Value{Term: dc.Type, Text: "guidelines"})
}

func TestCitationIsMadeFromTheRecordAndCanBeEdited(t *testing.T) {
	d := newDesk(t)
	form := d.newFormIn("curatend").enter("title", "Plan").enter("creator", "Cather, Willa").enter("created", "1918").press("add:citation").press("cite:citation:APA")
	if got := form.typed.Get(form.key("citation", 1) + "-text"); !strings.HasPrefix(got, "Cather, W. (1918). Plan.") {
		t.Errorf("the citation is %q", got)
	}
	form.enter("citation", "My own").press("cite:citation:MLA").pressInRow("citation", 2, "remove").save()
	d.expectStored(1, "dcterms:bibliographicCitation", "My own")
}
