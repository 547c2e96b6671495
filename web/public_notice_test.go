package web_test

import (
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/route"
	"claru/internal/testkit/site"
)

const leftPublic = "Record 1 is no longer in public"

func (d desk) expectUnsaid(page site.Response, passage string) {
	d.t.Helper()
	if strings.Contains(page.Text("main"), passage) {
		d.t.Errorf("%s says %q", page.Path, passage)
	}
}

func TestASaveThatTakesARecordOutOfPublicSaysWhy(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*tab)
		why    string
	}{
		"private creator": {func(f *tab) { f.set("creator", 1, "private", "1") }, ", because it is not ready. It will show again once this is mended: Creator"},
		"restriction":     {func(f *tab) { f.add("access-rights", "Closed") }, ". It is restricted, because it says “Closed”."},
	} {
		for _, role := range []string{"cataloguer", "volunteer"} {
			t.Run(name+" by a "+role, func(t *testing.T) {
				d := newDesk(t)
				author := d.volunteer("Liam")
				d.approve(author.describe("The quay"))
				if role == "cataloguer" {
					author = d
				}
				d.Post("/records/1/publish", nil)
				d.expectUnsaid(author.editForm(1).enter("title", "The pier").save().Response, leftPublic)

				form := author.editForm(1)
				c.change(form)
				d.expectPassages(form.save().Response, "main", "Saved as record 1", leftPublic+c.why)
				d.expectPublicStatus(http.StatusGone, "/public/1")
				d.expectUnsaid(author.editForm(1).enter("title", "The slip").save().Response, leftPublic)
			})
		}
	}
}

func TestARestoreThatTakesARecordOutOfPublicSaysWhy(t *testing.T) {
	for why, first := range map[string]dc.Record{
		", because it is not ready":           recordWith("dc:title", "Half done"),
		". It stays out until 1 January 2999": readyRecordWith("dcterms:available", "2999-01-01"),
	} {
		t.Run(why, func(t *testing.T) {
			d := newDesk(t)
			d.file(first)
			d.amend(1, func(record *dc.Record) { record.Values = slices.Concat(readyRecordWith().Values, first.Values[:1]) })
			d.Post("/records/1/publish", nil)
			d.expectPublicStatus(http.StatusOK, "/public/1")
			page := d.Post("/records/1/restore", url.Values{"revision": {"1"}})
			if page.Status == http.StatusConflict {
				page = d.Submit(page, "Restore revision 1", nil)
			}
			d.expectPassages(page, "main", leftPublic+why)
		})
	}
}

func TestARecordsPageSaysWhatStrangersGetWhileAnEditWaits(t *testing.T) {
	d := newDesk(t)
	liam := d.volunteer("Liam")
	d.approve(liam.describe("The quay"))
	d.Post("/records/1/publish", nil)
	liam.editForm(1).enter("title", "The pier").save()
	for _, reader := range []desk{d, liam} {
		page := reader.Get("/records/1")
		d.expectPassages(page, "main", "strangers get the approved version")
		d.expectUnsaid(page, "Strangers get all")
		preview := page.Doc.Find(`a[href="`+route.PublicRehearsal.Path(1)+`"]`).AttrOr("href", "/none")
		d.expectPassages(reader.Get(preview), "h1", "The quay")
	}
	d.approve(1)
	d.expectPassages(d.Get("/records/1"), "main", "Strangers get all")
}

func TestAPublicOriginalsPositionIsPointedOut(t *testing.T) {
	const onPage = "#publicity ~ .warning"
	d := newDesk(t)
	d.filePhotograph("letter.pdf", "%PDF-1.4")
	d.publishFiles("none")
	form := d.editForm(1)
	d.expectShown(form.Response, ".positioned", "")
	form.typed.Add("file-public", form.firstFileKey())
	form.typed.Add("file-public", form.Doc.Find("#files li").Eq(1).AttrOr("data-key", ""))
	form = form.save()
	d.expectGiven("original original")
	d.expectPassages(form.Response, "#files li:first-child", "holds a GPS position")
	d.expectShown(form.Response, "#files li:last-child .positioned", "")
	d.expectPassages(d.Get("/records/1"), onPage, "where they were made: quay.tif")

	form.typed.Add("file-viewing", form.firstFileKey())
	d.expectShown(form.save().Response, ".positioned", "")
	d.expectShown(d.Get("/records/1"), onPage, "")
}

func TestABatchDoesNotCallARestrictedRecordNotReady(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith("dcterms:accessRights", "Closed"))
	d.file(readyRecordWith("dcterms:accessRights", "Embargoed"))
	d.volunteer("Liam").describe("The quay")
	d.expectPassages(d.previewChange("/batch?do=publish", nil), ".tallies", "3 cannot be published")
}
