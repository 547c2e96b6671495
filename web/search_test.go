package web_test

import (
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/site"
)

func listedTitles(page site.Response) []string {
	return page.Doc.Find(".records tbody th > a:first-of-type").Map(func(_ int, link *goquery.Selection) string { return strings.TrimSpace(link.Text()) })
}

func (d desk) expectListed(query string, want ...string) site.Response {
	d.t.Helper()
	page := d.Get("/records?" + query)
	if got := listedTitles(page); page.Status != http.StatusOK || !slices.Equal(got, want) {
		d.t.Errorf("%s: status %d and %q, want %q", query, page.Status, got, want)
	}
	return page
}

func TestSearchFindsWhatPeopleMean(t *testing.T) {
	d := newDesk(t)
	for _, title := range []string{
		"Muintir na nOileán", "Aonach i nGaillimh", "Seol an bhád", "Árbol", "Arbol", "GAA map", "Ship on the shore", "A thin hat",
		"Party 🎉", "𠮷田家", "O'Brien's R&D", "Fishing at Tóchar", "Straße", "Mo theach",
	} {
		d.file(recordWith("dc:title", title))
	}
	d.file(dc.Record{Profile: "dri-qualified", Values: []dc.Value{{Term: dc.Title, Text: "Dhá chapall", Lang: "ga"}}})
	for typed, want := range map[string][]string{
		"oilean": {"Muintir na nOileán"}, "nOileán": {"Muintir na nOileán"}, `"na n-oileán"`: nil, `"na oilean"`: {"Muintir na nOileán"},
		"gaillimh": {"Aonach i nGaillimh"}, "bád": {"Seol an bhád"}, "bhad": {"Seol an bhád"}, "mbád": {"Seol an bhád"},
		"teach": {"Mo theach"}, "capall": {"Dhá chapall"}, "chapall": {"Dhá chapall"},
		"sip": nil, "sore": nil, "tin": nil, "at": {"Fishing at Tóchar"}, "hat": {"A thin hat"},
		"árbol": {"Árbol", "Arbol"}, "ARBOL": {"Árbol", "Arbol"}, "a\u0301rbol": {"Árbol", "Arbol"},
		"gaa": {"GAA map"}, "map": {"GAA map"}, "🎉": {"Party 🎉"}, "𠮷": {"𠮷田家"}, "田家": {"𠮷田家"}, "strasse": {"Straße"},
		"o’brien": {"O'Brien's R&D"}, "r&d": {"O'Brien's R&D"}, "fish": nil, "fish*": {"Fishing at Tóchar"}, "oile*": {"Muintir na nOileán"},
		`"ship on"`: {"Ship on the shore"}, `"ship shore"`: nil, "“ship on": {"Ship on the shore"}, "ship: shore": {"Ship on the shore"},
		"ship -shore": nil, "ship - shore": {"Ship on the shore"}, "title:ship": {"Ship on the shore"}, "subject:ship": nil,
		`"`: nil, "*": nil, "NEAR(a b) OR {x}: ^y": nil, "'; DROP TABLE words; --": nil, "¦": nil, "\x00\xff": nil, "title:": nil,
	} {
		d.expectListed("sort=title&q="+url.QueryEscape(typed), want...)
	}
}

func TestSearchRanksTitlesFirstAndShowsTheMatch(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Turf boats", "marcrel:pht", "Lawrence, William"))
	d.file(recordWith("dc:title", "Quay", "dc:description", "Men unload <b>turf</b> at dawn.", "dc:subject", "Boats", "dc:subject", "Dawn"))
	page := d.expectListed("q=turf", "Turf boats", "Quay")
	if got, _ := page.Doc.Find(".snippet").Html(); !strings.Contains(got, "&lt;b&gt;<mark>turf</mark>&lt;/b&gt; at dawn") {
		t.Errorf("the snippet is %s", got)
	}
	if got := d.Get("/records?q=boats+dawn+unload").Text(".snippet mark"); got != "unload dawn" {
		t.Errorf("the snippet marks %q", got)
	}
	d.expectListed("q=turf&sort=changed", "Quay", "Turf boats")
	d.expectListed("q=creator:lawrence", "Turf boats")
	d.expectListed("q=-quay", "Turf boats")
	d.expectListed("q=%22boats+dawn%22")

	d.editForm(1).enter("title", "Hookers").save()
	d.expectListed("q=turf", "Quay")
	d.Post("/records/2/delete", nil)
	d.expectListed("q=turf")
	d.Post("/records/2/undelete", nil)
	d.expectListed("q=turf", "Quay")
}

func TestFiltersAndOrders(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Plate 10", "dcterms:created", "ca 1935", "dc:subject", "Boats", "dc:subject", "Turf"))
	d.file(recordWith("dc:title", "plate 2", "dcterms:created", "44 BC", "dc:subject", "Boats"))
	d.file(recordWith("dc:title", "Éire", "dc:rights", "Free"))
	d.file(recordWith("dc:title", "“Fair day”", "dcterms:created", "1941"))
	d.expectListed("sort=title", "Éire", "“Fair day”", "plate 2", "Plate 10")
	d.expectListed("sort=date", "plate 2", "Plate 10", "“Fair day”", "Éire")
	d.expectListed("from=1932&to=1932", "Plate 10")
	d.expectListed("to=1+BC", "plate 2")
	d.expectListed("subject=Boats&subject=Turf", "Plate 10")
	d.expectListed("with=dc:rights&readiness=not-ready&published=no&profile=dri-qualified", "Éire")
	d.expectListed("problem=missing+dc:rights&without=dc:subject", "“Fair day”")
	d.expectListed("n=1&n=2&q=10", "Plate 10")
	d.expectListed("n=x")
	if page := d.Get("/records?from=soon"); !strings.Contains(page.Text("main"), "“soon” is not a date") {
		t.Errorf("nothing is said of the date: %s", page.Text("main"))
	}
	// Each count is what its link finds.
	links := d.Get("/records/filters?q=plate").Doc.Find("li a")
	for _, link := range links.EachIter() {
		if found := listedTitles(d.Get(link.AttrOr("href", ""))); link.Find(".quiet").Text() != string(rune('0'+len(found))) {
			t.Errorf("%q finds %q", link.Text(), found)
		}
	}
	if links.Length() != 5 {
		t.Errorf("the filters are %q", links.Text())
	}
}

func TestNextWalksThroughTheResultsAsTheyWere(t *testing.T) {
	d := newDesk(t)
	for _, title := range []string{"Draft one", "Other", "Draft two", "Draft three"} {
		d.file(recordWith("dc:title", title))
	}
	form := d.tabOf(d.Get(d.Get("/records?q=draft").Doc.Find("a.edit").AttrOr("href", ""))).expect(http.StatusOK, "Result 1 of 3")
	form = form.enter("title", "Three").save().expect(http.StatusOK, "Result 1 of 3").press("Next").expectRows("title", "Draft two")
	form = form.enter("title", "Two").press("Next").expectRows("title", "Draft one").expect(http.StatusOK, "Result 3 of 3")
	form.press("Previous").expectRows("title", "Two").press("Previous").expectRows("title", "Three")
}

func TestSearchInTheBrowser(t *testing.T) {
	withAndWithoutScript(t, func(t *testing.T, w window) {
		w.addReadyRecord(dc.Value{Term: dc.Subject, Text: "Piers"})
		w.addReadyRecord()
		w.open("/records")
		w.enter("Search the records", "carts")
		w.Navigating(func() { w.Press("Enter") })
		w.WaitText("main", "2 records found")
		w.CheckAccessibility()
		w.Navigating(func() { w.Click(`#filters a[href*="Piers"]`) })
		w.WaitText("main", "1 record found")
		if marks := browser.Eval[int](w.Page, `document.querySelectorAll("mark").length`); marks != 1 {
			t.Errorf("%d matches are marked", marks)
		}
		w.Display(360, true)
		w.CheckAccessibility()
	})
}

func TestASearchThatFindsNothingOffersALooserOne(t *testing.T) {
	d := newDesk(t)
	for _, title := range []string{"Fair day, Ennistymon", "The bridge", "A church", "O'Brien's shop", "Glass plate PH-002"} {
		d.file(recordWith("dc:title", title))
	}
	for typed, want := range map[string][]string{
		"Ennis": {"Fair day, Ennistymon"}, "fai ennis": {"Fair day, Ennistymon"}, `title:ennis "fair day"`: {"Fair day, Ennistymon"},
		"bridges": {"The bridge"}, "churches": {"A church"}, "obrien shop": {"O'Brien's shop"}, "ph002": {"Glass plate PH-002"},
		"ennis -fair": nil, `"ennis"`: nil, "subject:ennis": nil, "zebra": nil,
	} {
		address, offered := d.expectListed("q=" + url.QueryEscape(typed)).Doc.Find(".empty .button").Attr("href")
		if offered != (want != nil) || offered && !slices.Equal(listedTitles(d.Get(address)), want) {
			t.Errorf("%s: offers %q, want a search that finds %q", typed, address, want)
		}
	}
}

func TestBrowsingStartsAtAFieldThatHasValues(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:creator", "Daly, Michael"))
	d.expectShown(d.Get("/browse"), "tbody th", "Daly, Michael")
}
