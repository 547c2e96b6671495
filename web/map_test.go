package web_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/grid"
	"claru/internal/search"
)

const (
	galwayPoint   = "name=Galway; north=53.27; east=-9.05;"
	salthillPoint = "north=53.26; east=-9.08;"
	dublinOnITM   = "north=734697; east=715830; projection=ITM;"
)

func answerTo[T any](d desk, path string) (answer T) {
	d.t.Helper()
	if err := json.Unmarshal([]byte(d.Get(path).Body), &answer); err != nil {
		d.t.Fatalf("%s: %v", path, err)
	}
	return answer
}

func TestTheMapIsToldWhatARowsBoxesMean(t *testing.T) {
	d := newDesk(t)
	const box = "northlimit=735000&southlimit=734000&westlimit=715000&eastlimit=716000"
	for _, c := range []struct {
		query, centre string
		degrees       bool
	}{
		{"north=53.27&east=-9.05", "53.27 -9.05", true},
		{"north=53.27N&east=9.05W", "53.27 -9.05", true},
		{"north=53.27&east=", "", true},
		{"north=north&east=1", "", true},
		{"north=734697&east=715830", "", true},
		{"north=734697&east=715830&projection=ITM", "53.35 -6.26", false},
		{"north=1&east=2&projection=UTM", "", false},
		{"north=1&east=2&projection=&stored=projection%3DITM", "1.00 2.00", true},
		{box + "&stored=projection%3DITM", "53.35 -6.27", false},
		{"northlimit=-16&southlimit=-18&westlimit=179&eastlimit=-177", "-17.00 -179.00", true},
		{"northlimit=52&southlimit=54&westlimit=-9&eastlimit=-8", "", true},
	} {
		place, centre := answerTo[struct {
			Area    *grid.Area
			Degrees bool
		}](d, "/map/place?"+c.query), ""
		if place.Area != nil {
			centre = fmt.Sprintf("%.2f %.2f", place.Area.Centre().North, place.Area.Centre().East)
		}
		if centre != c.centre || place.Degrees != c.degrees {
			t.Errorf("%s is at %q, and in degrees is %t", c.query, centre, place.Degrees)
		}
	}
}

func TestOnlyPagesWithAPlaceHaveAMap(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Turf", "dcterms:spatial", "Galway"))
	d.file(recordWith("dc:title", "Boats", "dcterms:spatial", galwayPoint))
	for path, want := range map[string]bool{
		"/records/1": false, "/records/2": true, "/overview": true, "/overview?q=turf": false, "/records/2/edit": false,
	} {
		page := d.Get(path)
		if card, script := page.Doc.Find("#map").Length() > 0, strings.Contains(page.Body, "js/map/"); card != want || script != want {
			t.Errorf("%s: a card is %t, and a script is %t", path, card, script)
		}
	}
}

func TestTheMapOfASearchLeadsToItsRecords(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Boats at the Claddagh", "dcterms:spatial", galwayPoint, "dcterms:spatial", salthillPoint))
	d.file(recordWith("dc:title", "Boats at Salthill", "dcterms:spatial", salthillPoint))
	d.file(recordWith("dc:title", "Boats on the Liffey", "dcterms:spatial", dublinOnITM))
	d.file(recordWith("dc:title", "Turf", "dcterms:spatial", galwayPoint))
	clusters := answerTo[[]struct{ Label, URL string }](d, "/map/records?q=boats&view=51,-11,56,-5&level=8")
	if len(clusters) != 2 || clusters[0].URL != "/records/3" || clusters[1].Label != "2 records here" {
		t.Fatalf("the clusters are %+v", clusters)
	}
	list := d.Get(clusters[1].URL).Text("main")
	for passage, want := range map[string]bool{"Claddagh": true, "Salthill": true, "On the map: near 53.265, -9.065": true, "Liffey": false, "Turf": false} {
		if strings.Contains(list, passage) != want {
			t.Errorf("having %q should be %t: %s", passage, want, list)
		}
	}
	wider := search.Request{Text: "boats"}.InArea(grid.Area{South: 53, West: -10, North: 54, East: -8})
	again := answerTo[[]struct{ URL string }](d, "/map/records?view=51,-11,56,-5&level=8&"+wider.Values().Encode())
	if len(again) != 1 || again[0].URL != clusters[1].URL {
		t.Errorf("within a wider area, the clusters are %+v, want only %s", again, clusters[1].URL)
	}
	if status := d.Get("/map/records?view=here").Status; status != http.StatusBadRequest {
		t.Errorf("an unreadable view is answered with %d", status)
	}
}

func tileChoice(address, credit string) url.Values {
	return url.Values{"tiles-on": {"on"}, "tiles-address": {address}, "tiles-credit": {credit}}
}

func TestATileServiceIsAllowedOnlyWhileItIsOn(t *testing.T) {
	d := newDesk(t)
	expectImagesFrom := func(path, want string) {
		t.Helper()
		if policy := d.Get(path).Header.Get("Content-Security-Policy"); !strings.HasSuffix(policy, "; img-src "+want) {
			t.Errorf("the policy of %s is %s", path, policy)
		}
	}
	expectImagesFrom("/records/new", "'self'")
	choice := tileChoice("http://127.0.0.1:9000/{z}/{x}/{y}.png?key=1", "© <b>Us</b>")
	d.Post("/settings/authorities", choice)
	d.site.Restart()
	expectImagesFrom("/records/new", "'self' http://127.0.0.1:9000")
	expectImagesFrom("/oai", "'self'")
	if credit := d.Get("/map/panel").Text(".map-credit"); !strings.Contains(credit, "© <b>Us</b>") {
		t.Errorf("the credit is %q", credit)
	}
	choice.Del("tiles-on")
	d.Post("/settings/authorities", choice)
	expectImagesFrom("/records/new", "'self'")
	if panel := d.Get("/map/panel").Body; strings.Contains(panel, "127.0.0.1:9000") {
		t.Errorf("the map still has the service: %s", panel)
	}
}

func TestAFaultyTileServiceComesBackAsTyped(t *testing.T) {
	d := newDesk(t)
	for _, c := range []struct{ address, credit, want string }{
		{"", "Us", "Type an address"},
		{"localhost/{z}/{x}/{y}", "Us", "Type an address"},
		{"http://localhost/{z}/{x}", "Us", "Type an address"},
		{"http://localhost/{z}/{x}/{y}{r}", "Us", "Type an address"},
		{"http://*.localhost/{z}/{x}/{y}", "Us", "Type an address"},
		{"http://localhost; script-src */{z}/{x}/{y}", "Us", "Type an address"},
		{"http://{s}.localhost/{z}/{x}/{y}", "Us", "Only one server"},
		{"http://localhost/{z}/{x}/{y}", "", "needs its credit"},
	} {
		page := d.Post("/settings/authorities", tileChoice(c.address, c.credit))
		kept := page.Doc.Find("#tiles-address").AttrOr("value", "")
		if page.Status != http.StatusUnprocessableEntity || !strings.Contains(page.Text("main"), c.want) || kept != c.address {
			t.Errorf("%s: status %d, and the box holds %q", c.address, page.Status, kept)
		}
	}
	if tiles := d.site.Catalog.Setup.Tiles(); tiles.On {
		t.Errorf("%+v was stored", tiles)
	}
}
