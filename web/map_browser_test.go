package web_test

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
	"claru/internal/vocabulary"
)

// Any request that leaves loopback, and any breach of the security policy, fails these tests.

func (w window) editPlace(text string) {
	w.t.Helper()
	w.addRecord(dc.Value{Term: dc.Title, Text: "Boats"}, dc.Value{Term: dc.Spatial, Text: text})
	w.open("/records/1/edit")
}

func (w window) openMap() {
	w.t.Helper()
	w.Click(".map-opener")
	w.WaitFor(`document.querySelector(".map[data-ready] .map-land")`)
}

func (w window) expectDegrees(part string, near float64) string {
	w.t.Helper()
	text := w.Value(`.row [name$="-part-` + part + `"]`)
	if degrees, err := strconv.ParseFloat(text, 64); err != nil || math.Abs(degrees-near) > 0.2 {
		w.t.Errorf("%s is %q, and should be near %v", part, text, near)
	}
	return text
}

func TestAClickOnTheMapSetsAPoint(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.editPlace("name=Athlone; north=; east=;")
	if browser.Eval[bool](w.Page, `performance.getEntriesByType("resource").some(r => /map|leaflet|atlas/.test(r.name))`) {
		t.Error("some of the map was fetched before it was opened")
	}
	w.openMap()
	w.Click(".map-view") // in the middle of Ireland
	w.WaitFor(`document.querySelector(".map-point")`)
	north, east := w.expectDegrees("north", 53.4), w.expectDegrees("east", -8)
	w.WaitText("#preview", "north="+north)
	w.CheckAccessibility()
	w.save()
	w.expectSaved(1, dc.Spatial, "name=Athlone; north="+north+"; east="+east+";")
	w.open("/records/1")
	w.WaitText("#map .leaflet-tooltip", "Athlone")
	w.open("/overview")
	w.Click("#map h2")
	w.Navigating(func() { w.Click(".map-cluster a") })
	w.WaitText("h1", "Boats")
}

func TestTheKeyboardSetsABoxAndTheNumbersCanBePutBack(t *testing.T) {
	const typed = "northlimit=53.30001; southlimit=53.2; westlimit=-9.1; eastlimit=-9;"
	w := openWindow(t, browser.Options{})
	w.editPlace(typed)
	w.openMap()
	w.expectNothingUnsaved()
	w.Press("Enter")
	w.WaitFor(`document.querySelector('.row [name$="-northlimit"]').value > 53.4`)
	w.WaitFor(`document.querySelector('.row [name$="-westlimit"]').value < -9.2`)
	w.ClickText("Put the numbers back")
	w.save()
	w.expectSaved(1, dc.Spatial, typed)
}

func TestTheMapShowsMetresAndLeavesThemAlone(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.editPlace(dublinOnITM)
	w.openMap()
	w.WaitFor(`document.querySelector(".map-point") && !document.querySelector("[data-metres]").hidden`)
	w.Press("Enter")
	w.Click(".map-view")
	w.save()
	w.expectSaved(1, dc.Spatial, dublinOnITM)
}

func TestThereIsNoMapButtonWithoutScript(t *testing.T) {
	w := openWindow(t, browser.Options{NoScript: true})
	w.editPlace(galwayPoint)
	if browser.Eval[bool](w.Page, `document.querySelector(".map-opener").checkVisibility()`) {
		t.Error("the button is shown")
	}
}

func TestTheMapNamesTheTownsThatHaveRoom(t *testing.T) {
	w := openWindow(t, browser.Options{})
	const towns = "name,latitude,longitude,population\nSalthill,53.26,-9.08,20000\nGalway,53.27,-9.05,80000\n" +
		"Cork <b>,51.9,-8.47,220000\nParis,48.85,2.35,2000000\n"
	_, err := w.site.Catalog.Vocabularies.LoadNow(t.Context(), vocabulary.Loading{
		Name: "Our places", Fields: []dc.Term{dc.Spatial}, FileName: "towns.csv", File: strings.NewReader(towns),
	})
	if err != nil {
		t.Fatal(err)
	}
	w.editPlace("name=Athlone; north=; east=;")
	w.openMap()
	w.WaitText(".map-credit", "Towns: Our places.")
	named := browser.Eval[string](w.Page, `[...document.querySelectorAll(".map-town")].map(town => town.textContent).join()`)
	if named != "Cork <b>,Galway" {
		t.Errorf("the map names %s", named)
	}
}
