package web_test

import (
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/site"
	"claru/internal/testkit/wait"
	"claru/store"
)

func (d desk) expectShown(page site.Response, selector, want string) {
	d.t.Helper()
	if got := page.Text(selector); got != want {
		d.t.Errorf("%s (status %d) shows %q at %s, want %q", page.Path, page.Status, got, selector, want)
	}
}

func (d desk) previewChange(path string, typed url.Values) site.Response {
	d.t.Helper()
	return d.Submit(d.Get(path), "Preview the change", typed)
}

// jobResult reloads a job's page until the job has ended.
func (d desk) jobResult(page site.Response) site.Response {
	d.t.Helper()
	wait.Until(d.t, "the job to end", func() bool {
		page = d.Get(page.Path)
		return page.Doc.Find("#progress[data-source]").Length() == 0
	})
	return page
}

func (d desk) applyChange(preview site.Response) site.Response {
	d.t.Helper()
	return d.jobResult(d.Submit(preview, preview.Text("main .primary"), nil))
}

func TestRemovingAValueKeepsTheOthersAndCountsTruly(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:subject", "Draft"))
	d.file(recordWith("dc:subject", "Draft", "dc:subject", "Maps"))
	d.file(recordWith("dc:subject", "Draft"))
	d.file(recordWith("dc:subject", "Maps"))
	preview := d.previewChange("/batch?do=remove", url.Values{"field": {"dc:subject"}, "find": {"Draft"}})
	d.expectShown(preview, ".tallies li", "3 records will change 1 needs no change 0 cannot be changed")
	d.expectStored(2, dc.Subject, "Draft", "Maps")

	late := d.file(recordWith("dc:subject", "Draft"))
	d.editForm(2).enter("title", "Typed meanwhile").save()
	result := d.applyChange(preview)
	d.expectShown(result, "h1", "Remove “Draft” from Subject")
	d.expectShown(result, ".tallies li", "3 records saved")
	d.expectStored(1, dc.Subject)
	d.expectStored(2, dc.Subject, "Maps")
	d.expectStored(2, dc.Title, "Typed meanwhile")
	d.expectStored(late, dc.Subject, "Draft")
	if saved := d.stored(1); saved.Revision != 2 || saved.Author != "Nóra" {
		t.Errorf("record 1 is at revision %d by %q", saved.Revision, saved.Author)
	}

	d.editForm(3).enter("subject", "Turf").save()
	undone := d.jobResult(d.Submit(result, "Undo all of this", nil))
	d.expectShown(undone, ".tallies li", "2 records put back as they were 1 left alone")
	d.expectShown(undone, ".skips td", "Someone has changed its Subject since.")
	d.expectStored(2, dc.Subject, "Draft", "Maps")
	d.expectStored(3, dc.Subject, "Turf")
	d.expectShown(d.Get("/jobs"), "tbody th", "Undo: Remove “Draft” from Subject Remove “Draft” from Subject")
}

func TestADoubleClickChangesOnce(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "a"))
	d.file(recordWith("dc:title", "a"))
	preview := d.previewChange("/batch?do=replace&n=1", url.Values{"field": {"dc:title"}, "reach": {"part"}, "find": {"a"}, "text": {"<a>"}})
	if first, second := d.applyChange(preview), d.applyChange(preview); first.Path != second.Path {
		t.Errorf("the clicks led to %s and %s", first.Path, second.Path)
	}
	d.expectStored(1, dc.Title, "<a>")
	d.expectStored(2, dc.Title, "a")
}

func TestOnlyReadyRecordsArePublished(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	d.file(recordWith("dc:title", "Half done"))
	preview := d.previewChange("/batch?do=publish", nil)
	d.expectShown(preview, ".tallies li", "1 record will change 0 need no change 1 cannot be published")
	result := d.applyChange(preview)
	d.expectShown(result, ".skips tbody th, .skips td", "Half done It is not ready, because something that it needs is missing or wrong.")
	if !d.stored(1).Record.Published || d.stored(2).Record.Published {
		t.Error("the wrong records are published")
	}
	if d.applyChange(d.previewChange("/batch?do=withdraw", nil)); d.stored(1).Record.Published {
		t.Error("the record is still published")
	}
}

func TestRecordsAreMovedAndBinnedAndComeBack(t *testing.T) {
	d := newDesk(t)
	inQuays := readyRecordWith()
	inQuays.Collection = "Quays"
	d.file(inQuays)
	d.file(readyRecordWith())
	if d.applyChange(d.previewChange("/batch?do=move", nil)); d.stored(2).Record.Collection != "Quays" {
		t.Errorf("record 2 is in %q", d.stored(2).Record.Collection)
	}
	result := d.applyChange(d.previewChange("/batch?do=bin&collection=Quays", nil))
	d.expectRecords(0)
	d.jobResult(d.Submit(result, "Undo all of this", nil))
	d.expectRecords(2)
}

func TestAPreviewNamesLimitsAndLostReadiness(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	d.file(recordWith(slices.Repeat([]string{"dc:subject", "Boats"}, dc.MaxValues)...))
	preview := d.previewChange("/batch", url.Values{"field": {"dc:subject"}, "text": {"Maps"}})
	if d.expectShown(preview, ".tallies li", "1 record will change 0 need no change 1 cannot be changed"); !strings.Contains(preview.Text(".skips td"), "2,000") {
		t.Errorf("the reason is %q", preview.Text(".skips td"))
	}
	preview = d.previewChange("/batch?do=remove", url.Values{"field": {"dc:rights"}, "reach": {"every"}})
	d.expectShown(preview, "form .notice", "1 record that is ready now will no longer be ready.")
}

func TestAFaultyChangeKeepsWhatWasTyped(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	page := d.previewChange("/batch", url.Values{"text": {`R&D "7"`}, "lang": {"Elvish tongue"}})
	if page.Status != http.StatusUnprocessableEntity || page.Doc.Find(".alert li").Length() != 2 {
		t.Errorf("status %d with %q", page.Status, page.Text(".alert"))
	}
	back := d.Submit(d.Submit(page, "Preview the change", url.Values{"field": {"dc:subject"}, "lang": {""}}), "Go back", nil)
	if got := back.Doc.Find("#text").AttrOr("value", ""); got != `R&D "7"` {
		t.Errorf("the value came back as %q", got)
	}
}

func TestValuesAreBrowsedAndMerged(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:subject", "Turf boats", "dc:subject", "Éire"))
	d.file(recordWith("dc:subject", "turf-boats", "dc:subject", "Turf boats"))
	d.file(recordWith("dc:subject", "Turf baots", "dc:subject", "Zinc"))
	d.expectShown(d.Get("/browse"), "tbody th, tbody td:nth-child(2)", "Turf boats 2 Turf baots 1 Zinc 1 turf-boats 1 Éire 1")
	d.expectShown(d.Get("/browse?view=alphabet&n=1&n=3&page=9"), "tbody th", "Éire Turf baots Turf boats Zinc")
	found := d.Get("/browse?containing=EIR")
	d.expectShown(d.Get(found.Doc.Find("tbody th a").AttrOr("href", "")), ".records .number", "#1")

	variants := d.Get("/browse?view=variants")
	if back := d.Submit(variants, "Preview the merge", url.Values{"find": {"Turf boats"}}); !strings.Contains(back.Text("main"), "Nothing was merged") {
		t.Errorf("merging one spelling gives %q", back.Text("main"))
	}
	preview := d.Submit(variants, "Preview the merge", nil)
	d.expectShown(preview, ".tallies li", "2 records will change 1 needs no change 0 cannot be changed")
	d.applyChange(preview)
	d.expectStored(2, dc.Subject, "Turf boats")
	d.expectStored(3, dc.Subject, "Turf boats", "Zinc")
}

func TestEachNumberInTheOverviewLeadsToItsRecords(t *testing.T) {
	d := newDesk(t)
	for _, record := range []dc.Record{readyRecordWith(), readyRecordWith("dc:subject", "A; B"), recordWith("dc:title", "Bare", "dc:date", "ca 1890")} {
		record.Collection = "R&D"
		d.file(record)
	}
	d.file(readyRecordWith("dc:subject", "C; D"))
	page := d.Get("/overview?collection=R%26D")
	d.expectShown(page, "h1", "Overview of R&D")
	d.expectShown(page, "#readiness .figure", "1 33% 1 33% 1 33%")
	for _, row := range page.Doc.Find(".chart tbody tr, .periods li").EachIter() {
		want := strings.Fields(row.Find(".figure, li > span").First().Text())[0]
		list := d.Get(row.Find("a").AttrOr("href", ""))
		if got := list.Doc.Find(".records tbody tr").Length(); strconv.Itoa(got) != want {
			t.Errorf("%s has %d records, want %s", list.Path, got, want)
		}
	}

	d.expectShown(d.Get("/records?problem=packed+dc:subject"), ".chosen", "Subject: several values in one ✕")
	d.expectShown(d.Get("/batch?do=fix"), ".fixes label", "Subject: split values that hold several 2 records")
	d.applyChange(d.Get(page.Doc.Find(`#problems a[href*="do=fix"]`).AttrOr("href", "")))
	d.expectStored(2, dc.Subject, "A", "B")
	d.expectStored(4, dc.Subject, "C; D")

	if offers := d.site.SignIn("Tadhg", store.Viewer).Get("/overview").Doc.Find(`a[href*="/batch"]`); offers.Length() > 0 {
		t.Errorf("a viewer is offered %q", offers.Text())
	}
}

func TestAmbiguousDatesAreFoundByYearAndSettledTogether(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Fair", "dcterms:created", "12/3/1921"))
	d.expectListed("from=1921&to=1921", "Fair")
	d.expectListed("from=1922")
	choice := d.Get("/overview").Doc.Find(`#problems a[href*="day-first"]`).AttrOr("href", "")
	d.applyChange(d.previewChange(choice, nil))
	d.expectStored(1, dc.Created, "12 March 1921")
}

func TestMetresWithoutAGridAreNeededAndMendedTogether(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith("dcterms:spatial", "east=715830; north=734697"))
	row := d.Get("/overview").Doc.Find(`#problems tr:contains("too large to be degrees")`)
	if row.Find(".badge").Text() != "Needed" {
		t.Errorf("it is not shown as needed: %q", row.Text())
	}
	d.applyChange(d.previewChange("/batch?do=fix", url.Values{"fix": {"dri-place-not-degrees dcterms:spatial"}}))
	d.expectStored(1, dc.Spatial, "east=715830; north=734697; projection=ITM;")
}

func TestAColumnKeptUnderItsOwnNameCanBeChanged(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Fair", "local:box", "B4"))
	d.expectShown(d.Get("/batch?do=remove"), "optgroup option", "local:box")
	d.applyChange(d.previewChange("/batch?do=remove", url.Values{"field": {"local:box"}, "reach": {"every"}}))
	d.expectStored(1, "local:box")
}

func TestAMergeLeadsBackToTheVariants(t *testing.T) {
	d := newDesk(t)
	for _, name := range []string{"Lawrence, William", "Lawrence, Wiliam"} {
		d.file(recordWith("dc:creator", name))
	}
	result := d.applyChange(d.Get("/batch/preview?do=merge&field=dc:creator&find=Lawrence,+Wiliam&text=Lawrence,+William"))
	expectAnswer(t, d.Get(result.Doc.Find(".onward a").AttrOr("href", "")), http.StatusOK, "No two of these values")
}
