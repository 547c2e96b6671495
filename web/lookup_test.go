package web_test

import (
	"encoding/json"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/authority"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/route"
	"claru/internal/termlist"
	"claru/internal/testkit/authorities"
	"claru/internal/testkit/site"
	"claru/store"
	"claru/web"
)

func (d desk) offers(path string) (offers []editor.Offer) {
	d.t.Helper()
	var answer struct{ Offers []editor.Offer }
	if err := json.Unmarshal([]byte(d.Get(path).Body), &answer); err != nil {
		d.t.Fatalf("%s: %v", path, err)
	}
	return answer.Offers
}

// siteWithAuthorities turns every authority on, and has a loopback server stand in for them.
func siteWithAuthorities(t *testing.T) (*site.Site, *authorities.Fake) {
	t.Helper()
	t.Parallel()
	fake := authorities.Start(t)
	s := site.StartWith(t, web.Config{AuthorityOrigin: fake.URL})
	settings := url.Values{"wikidata-contact": {"archive@example.org"}, "geonames-password": {"user"}, "logainm-password": {"key"}}
	for _, service := range authority.Services() {
		settings.Set(string(service.ID)+"-on", "on")
	}
	admin := s.SignIn("Colm", store.Admin)
	if page := admin.Submit(admin.Get("/settings/authorities"), "Save the authorities", settings); page.Status != http.StatusOK {
		t.Fatalf("status %d: %s", page.Status, page.Text(".error"))
	}
	return s, fake
}

func TestAFieldSuggestsItsOwnValuesAndThenItsLocalList(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dcterms:spatial", "Leeds", "dc:creator", "Lee, A."))
	for range 2 {
		d.file(dc.Record{Values: []dc.Value{{Term: dc.Spatial, Text: "Léim an Bhradáin", Scheme: "TGN", URI: "http://example.org/1"}}})
	}
	list := []termlist.Entry{{Text: "Leeds", URI: "http://example.org/2"}, {Text: "Leitrim"}, {Text: "Cork"}}
	if err := d.site.Catalog.SetLocalList(t.Context(), dc.Spatial, list); err != nil {
		t.Fatal(err)
	}
	want := []editor.Offer{
		{Text: "Léim an Bhradáin", Scheme: "TGN", URI: "http://example.org/1", Hint: "2 records"},
		{Text: "Leeds", URI: "http://example.org/2", Hint: "1 record"},
		{Text: "Leitrim", Hint: "local list"},
	}
	if diff := cmp.Diff(want, d.offers("/lookup/used?field=spatial&q=LE")); diff != "" {
		t.Error(diff)
	}
	for _, path := range []string{"used?field=title&q=Le", "used?field=nonsense", "geonames?field=spatial&q=Leeds", "used?field=spatial&q=%ff%00zz"} {
		if got := d.offers("/lookup/" + path); got != nil {
			t.Errorf("%s offers %v", path, got)
		}
	}
}

func TestLogainmOffersSimilarNames(t *testing.T) {
	s, fake := siteWithAuthorities(t)
	fake.Reply(authority.Logainm, `{"results":[],"similarNames":["Árainn"]}`)
	want := `{"offers":[{"text":"Árainn","hint":"a similar name; choose it, then search Logainm again"}]}`
	if got := s.SignIn("Nóra", store.Admin).Get("/lookup/logainm?field=spatial&q=Arainn").Body; strings.TrimSpace(got) != want {
		t.Errorf("got %s", got)
	}
}

func TestANearDuplicateOffersTheUsualSpelling(t *testing.T) {
	d := newDesk(t)
	d.file(dc.Record{Values: []dc.Value{{Term: dc.Creator, Text: "Ó Conaola, Maidhc P.", URI: "http://example.org/a?b=c:d&e"}}})
	f := d.newForm().enter("title", "Nets").enter("creator", "O Conaola, Maidhc").enter("subject", "O Conaola, Maidhc")
	if got := f.pause().Text("#readiness"); strings.Count(got, "Another record spells this “Ó Conaola, Maidhc P.”") != 1 {
		t.Errorf("the panel says %q, want one remark, on the creator", got)
	}
	// Saving is all that someone without script may do, so the saved form must still say it.
	f = f.save().expect(http.StatusOK, "Another record spells this").press("add:subject")
	f.press("Use “Ó Conaola, Maidhc P.”: Creator").save()
	if got, _ := d.stored(2).Record.First(dc.Creator); got.Text != "Ó Conaola, Maidhc P." || got.URI != "http://example.org/a?b=c:d&e" {
		t.Errorf("the creator is %+v", got)
	}
}

func TestRemarksNameTheOtherRecordAndNeverTheSameOne(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Turf boats.", "dc:creator", "Lee, Ann", "dcterms:created", "1935", "dc:identifier", "HP-1"))
	for _, c := range []struct{ title, creator, date, identifier, want string }{
		{"TURF BOATS", "Ann Lee", "1935", "", "in the catalogue already, as record 1"},
		{"Turf boats", "", "", "", "in the catalogue already, as record 1"},
		{"Nets", "", "", "hp 1", "Record 1, “Turf boats.”, already has this identifier"},
		{"Turf boats", "", "1950", "1", ""},
		{"Turf boats", "Zhou, Wei", "1935", "HP-10", ""},
	} {
		f := d.newForm().press("add:identifier").enter("title", c.title).enter("creator", c.creator).enter("created", c.date)
		notes := f.enter("identifier", c.identifier).pause().Doc.Find(`.note:has(a[href="/records/1"])`)
		if got := notes.Text(); (got == "") != (c.want == "") || !strings.Contains(got, c.want) {
			t.Errorf("%v: the notes say %q", c, got)
		}
	}
	own := d.editForm(1).enter("title", "Turf Boats").enter("creator", "Lee, Ann M.").enter("identifier", "hp-1")
	if got := own.pause().Text(".note"); strings.Contains(got, "ecord") {
		t.Errorf("a record is compared with itself: %s", got)
	}
	if err := d.site.Catalog.SetBinned(t.Context(), 1, true, ""); err != nil {
		t.Fatal(err)
	}
	if got := d.newForm().enter("title", "Turf boats").enter("creator", "Ann Lee").pause().Text(".note"); strings.Contains(got, "ecord") {
		t.Errorf("a record is compared with the bin: %s", got)
	}
}

func TestARelationPicksARecordAndAddsTheInverse(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Harbour album", "dc:identifier", "ALB-7"))
	for _, typed := range []string{"harb", "alb-7", "1", "%231"} {
		if got := d.offers("/lookup/records?field=relation&q=" + typed); len(got) != 1 || got[0].Text != "ALB-7" {
			t.Errorf("%q finds %v", typed, got)
		}
	}
	if got := d.offers("/lookup/records?field=relation&q=harb&record=1"); got != nil {
		t.Errorf("a record finds itself: %v", got)
	}
	f := d.newForm().enter("title", "Page 3").press("add:relation").set("relation", 1, "term", "dcterms:isPartOf")
	f = f.enter("relation", "harbour").press("Look up: Relation").press("Harbour album record 1 · ALB-7").expectRows("relation", "ALB-7")
	for range 2 { // as when the form is sent twice
		done := f.press("Save, and add “Has part” to record 1: Relation").expect(http.StatusOK, "Record 1 now points back")
		if strings.Contains(done.Text("main"), "does not point back") {
			t.Error("the inverse is offered again")
		}
	}
	want := dc.Value{Term: "dcterms:hasPart", Text: "Page 3", URI: d.site.URL + "/records/2"}
	if album := d.stored(1); album.Revision != 2 || album.Author != "Nóra" || !slices.Contains(album.Record.Values, want) {
		t.Errorf("the album is %+v", album)
	}
	if got := d.editForm(1).Text(".note"); strings.Contains(got, "point back") {
		t.Errorf("the album is offered the inverse of the inverse: %s", got)
	}
}

func TestAButtonLooksUpAuthoritiesAndNamesTheBrokenOne(t *testing.T) {
	s, fake := siteWithAuthorities(t)
	fake.Reply(authority.Wikidata, "<html>")
	d := desk{s.SignIn("Nóra", store.Admin), t, s}
	f := d.newForm().enter("title", "Quay").enter("spatial", "Kinvara").set("spatial", 1, "lang", "ga")
	if f.pause(); len(fake.Requests()) > 0 {
		t.Error("the form itself asks an authority")
	}
	f = f.press("Look up: Place").expect(http.StatusOK, "Wikidata gave an answer that could not be read")
	f.press(f.Doc.Find(`.found button:contains("Cinn Mhara")`).AttrOr("value", "none")).press("Add its map point: Place").save()
	got := valuesByField(d.stored(1).Record)["spatial"]
	if len(got) != 2 || got[0].Text != "Cinn Mhara" || got[0].Lang != "ga" || got[0].Scheme != "Logainm" || got[0].URI == "" ||
		got[1].Text != "name=Cinn Mhara; north=53.139; east=-8.938;" || got[1].Scheme != "Point" {
		t.Errorf("the places are %+v", got)
	}
}

func TestASecondTitleLeftInTheFirstLanguageIsPointedOut(t *testing.T) {
	d := newDesk(t)
	f := d.newForm().enter("title", "Fair day").press("add:title").set("title", 2, "text", "Lá an aonaigh")
	for lang, want := range map[string]bool{"en": true, "ga": false} {
		if got := f.set("title", 2, "lang", lang).pause().Text("#readiness"); strings.Contains(got, "Both titles") != want {
			t.Errorf("in %s, the panel says %q", lang, got)
		}
	}
}

func TestARemovedAddressIsNoLongerSuggested(t *testing.T) {
	d := newDesk(t)
	record := recordWith("dc:subject", "Turf")
	record.Values[0].URI = "https://example.org/wrong"
	d.file(record)
	suggested := func() string { return d.Get(route.Suggestions.Path("used") + "?field=subject&q=Tu").Body }
	if got := suggested(); !strings.Contains(got, "example.org/wrong") {
		t.Fatalf("at first: %s", got)
	}

	d.editForm(1).set("subject", 1, "uri", "").save()
	if got := suggested(); !strings.Contains(got, "Turf") || strings.Contains(got, "example.org") {
		t.Errorf("afterwards: %s", got)
	}
}
