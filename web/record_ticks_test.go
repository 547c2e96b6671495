package web_test

import (
	"net/url"
	"slices"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/testkit/site"
)

// tickFirst ticks a page's first few boxes, and returns their records' numbers.
func tickFirst(page site.Response, count int) []string {
	return page.Doc.Find(`[type=checkbox][name=n]`).Slice(0, count).SetAttr("checked", "").
		Map(func(_ int, box *goquery.Selection) string { return box.AttrOr("value", "") })
}

func TestTicksOutlastPagesAndOrders(t *testing.T) {
	d := newDesk(t)
	for range 30 {
		d.file(readyRecordWith())
	}
	page := d.Get("/records?q=turf")
	d.expectShown(page, "#picked", "All 30, unless you tick some:")
	ticked := tickFirst(page, 2)
	page = d.Submit(page, "Next", nil)
	d.expectShown(page, "#picked", "2 ticked so far:")
	ticked = append(ticked, tickFirst(page, 1)...)
	for _, button := range []string{"Change…", "Export…"} {
		address, _ := url.Parse(d.Submit(page, button, nil).Path)
		if got := address.Query()["n"]; !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(ticked))) {
			t.Errorf("%s is about %v, want %v", button, got, ticked)
		}
	}
	d.expectPassages(d.Submit(page, "Change…", nil), "main", "3 ticked records")

	page = d.Submit(page, "Previous", nil)
	page.Doc.Find("[name=n][checked]").First().RemoveAttr("checked")
	page = d.Submit(page, "q=turf&sort=title", nil)
	d.expectShown(page, "#picked", "2 ticked so far:")
	d.expectShown(d.Get(page.Doc.Find("#unpick:not([hidden])").AttrOr("href", "")), "#picked", "All 30, unless you tick some:")
}

func TestTicksNarrowAListOfTickedRecords(t *testing.T) {
	d := newDesk(t)
	for range 4 {
		d.file(readyRecordWith())
	}
	page := d.Get("/records?n=1&n=2&n=3")
	d.expectPassages(d.Submit(page, "Change…", nil), "main", "3 ticked records")
	tickFirst(page, 1)
	d.expectPassages(d.Submit(page, "Change…", nil), "main", "1 ticked record")
}
