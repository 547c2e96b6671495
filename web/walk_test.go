package web_test

import (
	"net/http"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/site"
	"claru/store"
)

// importBox imports four records, and returns the page of the finished job.
func (d desk) importBox() site.Response {
	d.t.Helper()
	return d.jobResult(d.Submit(d.preview("box.csv", "Title\nQuay\nPier\nSlip\nNets\n"), "Import", nil))
}

func (d desk) openLink(page site.Response, label string) *tab {
	d.t.Helper()
	address, found := page.Doc.Find(`main a:contains("` + label + `")`).Attr("href")
	if !found {
		d.t.Fatalf("no link %q in: %.600s", label, page.Text("main"))
	}
	return d.tabOf(d.Get(address))
}

func (d desk) expectNoPlace() {
	d.t.Helper()
	if line := d.Get("/records").Text("#unfinished-walk"); line != "" {
		d.t.Errorf("the list says %q", line)
	}
}

func TestWalkGoesThroughAJobsRecordsAndPassesOverTheBin(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Earlier"))
	job := d.importBox()
	form := d.openLink(job, "Work through them").expectRows("title", "Quay").expect(http.StatusOK, "1 of 4")
	d.expectNoPlace()
	d.Post("/records/3/delete", nil)
	form = form.enter("title", "The quay").press("Save and next").expectRows("title", "Slip").expect(http.StatusOK, "2 of 3")
	d.expectStored(2, dc.Title, "The quay")

	end := form.press("Save and next").enter("title", "The nets").press("Save and next").expect(http.StatusOK, "That was the last")
	if end.Path != job.Path {
		t.Errorf("the walk ended at %s", end.Path)
	}
	d.expectStored(5, dc.Title, "The nets")
	d.expectNoPlace()
}

func TestWalkKeepsEachPersonsPlaceOverARestart(t *testing.T) {
	d := newDesk(t)
	job := d.importBox()
	d.openLink(job, "Work through them").press("Save and next")
	d.site.Restart()
	d.site.ExpireSignIns()
	d.Client = d.site.SignIn("Nóra", store.Admin)
	d.colleague("Peig").expectNoPlace()
	d.openLink(d.Get("/records"), "Carry on at 2 of 4").expectRows("title", "Pier")

	// Neither a correction from the list nor the bin costs the place.
	d.tabOf(d.Get("/records/4/edit?in=")).enter("title", "Pots").save()
	d.Post("/records/2/delete", nil)
	d.openLink(d.Get(job.Path), "Carry on at 2 of 3").expectRows("title", "Slip")

	d.Submit(d.Get("/records"), "Dismiss", nil)
	d.expectNoPlace()
}

func TestWalkResumesTheResultsAsTheyWere(t *testing.T) {
	d := newDesk(t)
	for _, title := range []string{"Draft a", "Draft b", "Draft c", "Draft d"} {
		d.file(recordWith("dc:title", title))
	}
	form := d.tabOf(d.Get(d.Get("/records?q=draft&sort=title").Doc.Find("a.edit").AttrOr("href", "")))
	form = form.enter("title", "A").save().expect(http.StatusOK, "Save and add another")
	form.press("Next").expect(http.StatusOK, "Result 2 of 4")
	d.site.Restart()
	d.Post("/records/2/delete", nil)
	form = d.openLink(d.Get("/records"), "Carry on at 3 of 4").expectRows("title", "Draft c").expect(http.StatusOK, "Result 3 of 4")
	form.press("Previous").expectRows("title", "A").press("Next").press("Next").expectRows("title", "Draft d").save()
	d.expectNoPlace()
}

func TestWalkOutlastsAClashAndAReload(t *testing.T) {
	d := newDesk(t)
	form := d.openLink(d.importBox(), "Work through them").enter("title", "Mine")
	draft := form.pause().Doc.Find("[data-draft]").AttrOr("data-draft", "")
	d.tabOf(d.Get(draft)).expectRows("title", "Mine").expect(http.StatusOK, "1 of 4")

	d.colleague("Peig").editForm(1).enter("title", "Theirs").save()
	form.press("Save and next").expect(http.StatusConflict, "1 of 4").expect(http.StatusConflict, "Save and next").expectRows("title", "Mine")
}

func TestWalkOutlastsAttachingWithoutAScript(t *testing.T) {
	d := newDesk(t)
	form := d.openLink(d.importBox(), "Work through them").attach("a.tif", captioned()).expect(http.StatusOK, "1 of 4")
	form.press("Save and next").expectRows("title", "Pier")
	d.expectFiles(1, "a.tif")
}

func TestRemovingAnAccountRemovesOnlyItsPlaces(t *testing.T) {
	d := newDesk(t)
	d.importBox()
	for _, person := range []desk{d, d.colleague("Peig")} {
		person.tabOf(person.Get("/records/1/edit?in=sort%3Dtitle")).press("Previous")
	}
	d.succeed(d.site.Catalog.Store.RemoveUser(t.Context(), 2))
	for user, kept := range map[int64]bool{1: true, 2: false} {
		for _, name := range []string{store.PlacesSetting(user), store.ResultsSetting(user)} {
			if value, err := d.site.Catalog.Store.Setting(t.Context(), name); err != nil || (value != "") != kept {
				t.Errorf("%s is %q, %v", name, value, err)
			}
		}
	}
}

func TestWalkInTheBrowser(t *testing.T) {
	w := openWindow(t, laptop)
	w.follow("Compact")
	w.describeTurfBoats()
	w.save()
	picture := browser.Eval[string](w.Page, `document.querySelector(".media img").getAttribute("src")`)
	w.addReadyRecord()
	w.addReadyRecord()
	if err := w.site.Catalog.Store.SetLanguage(t.Context(), 1, "ga"); err != nil {
		t.Fatal(err)
	}
	w.open("/records/2/edit?in=")
	w.WaitFor(`performance.getEntriesByType("resource").some(r => r.name.endsWith("` + picture + `") && r.responseStatus === 200)`)
	w.Navigating(func() { w.Click(".walk a ~ button") })
	w.WaitText(".walk", "Toradh 3 as 3")
	w.expectToFit("a record in a walk")
}
