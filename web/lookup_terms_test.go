package web_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/reference"
	"claru/internal/testkit/site"
)

const fishingBoatsURI = "http://id.loc.gov/vocabulary/graphicMaterials/tgm000002"

// loadTermsAndPlaces gives a site two small thesauri and a gazetteer with namesakes.
func loadTermsAndPlaces(s *site.Site) {
	s.LoadVocabulary("tgm.txt", `Boats
  NT:       Fishing boats
  TNR:      tgm000001

Fishing boats
  SN:       For craft that catch fish.
  UF:       Fishing vessels
  BT:       Boats
  RT:       Nets
  TNR:      tgm000002

Fishing vessels
  USE:      Fishing boats
  TNR:      tgm000003

Nets
  TNR:      tgm000004
`, "TGM", dc.Subject)
	s.LoadVocabulary("trades.ttl", `@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
<http://example.org/t/1> a skos:Concept; skos:prefLabel "Fishing"@en, "Iascaireacht"@ga .
`, "Trades", dc.Subject)
	s.LoadVocabulary("towns.csv", `County,Contae,Classification,English_Name,Irish_Name,ITM_E,ITM_N
GALWAY,Gaillimh,CoP,Kinvarra,Cinn Mhara,537245,710224
CLARE,An Clár,CoP,Newtown,An Baile Nua,521000,706000
CORK,Corcaigh,CoP,Newtown,An Baile Nua,547000,621000
CORK,Corcaigh,CoP,Newtown,An Baile Nua,560000,570000
`, "OSi", dc.Spatial)
}

func (d desk) termsFor(query string) (lines []string) {
	d.t.Helper()
	for _, offer := range d.offers("/lookup/vocabulary?profile=dri-qualified&" + query) {
		lines = append(lines, offer.Text+" / "+offer.Hint)
	}
	return lines
}

func TestTermsAreSuggestedWalkedAndLimited(t *testing.T) {
	d := newDesk(t)
	loadTermsAndPlaces(d.site)
	boats := d.offers("/lookup/vocabulary?profile=dri-qualified&field=subject&q=vessels")[0]
	if boats.URI != fishingBoatsURI || boats.Scheme != "TGM" || boats.Note != "For craft that catch fish." {
		t.Errorf("the offer is %+v", boats)
	}
	for query, want := range map[string][]string{
		"field=subject&q=vessels":                     {"Fishing boats / used for “Fishing vessels” · TGM"},
		"field=subject&q=fish":                        {"Fishing / Trades", "Fishing boats / TGM"},
		"field=subject&q=fish&only=1":                 {"Fishing boats / TGM"},
		"field=subject&q=fish&scheme=trades&lang=ga":  {"Iascaireacht / used for “Fishing” · Trades"},
		fmt.Sprint("field=subject&term=", boats.Walk): {"Fishing boats / TGM", "Boats / broader term", "Nets / related term"},
		"field=creator&q=fish":                        nil,
	} {
		if diff := cmp.Diff(want, d.termsFor(query)); diff != "" {
			t.Errorf("%s:\n%s", query, diff)
		}
	}
	if got := d.offers("/lookup/vocabulary?profile=western-states&field=subject&q=fish&scheme=LCTGM"); len(got) != 1 || got[0].Scheme != "LCTGM" {
		t.Errorf("Western States, which calls it LCTGM, is offered %+v", got)
	}
	if got := strings.Join(d.termsFor("field=spatial&q=newtown"), "\n"); !strings.Contains(got, "Clare") || !strings.Contains(got, "Cork · 52.34, -8.78") {
		t.Errorf("namesakes are not told apart: %s", got)
	}
}

// pressFirst presses the first of the buttons that a selector finds.
func (f *tab) pressFirst(selector string) *tab {
	f.desk.t.Helper()
	action, found := f.Doc.Find(selector).First().Attr("value")
	if !found {
		f.desk.t.Fatalf("the form has no %s", selector)
	}
	return f.desk.tabOf(f.send("/records", action))
}

func TestWithoutScriptATermIsWalkedToAndAPlaceBringsItsRows(t *testing.T) {
	d := newDesk(t)
	loadTermsAndPlaces(d.site)
	form := d.newForm().enter("title", "The quay").enter("subject", "vessels").pressInRow("subject", 1, "look-up")
	form = form.pressFirst(".found .walk").pressFirst(`.found button:contains("broader term")`).expectRows("subject", "Boats")
	for range 2 { // choosing it again repeats nothing
		form = form.set("spatial", 1, "text", "Kinvara").set("spatial", 1, "private", "1").pressInRow("spatial", 1, "look-up").pressFirst(".found button")
	}
	form.save()
	var places []string
	for _, v := range valuesByField(d.stored(1).Record)["spatial"] {
		places = append(places, fmt.Sprintf("%.31s|%s|%t", v.Text, v.Lang, v.Private))
	}
	if want := []string{"Kinvarra|en|true", "Cinn Mhara|ga|true", "name=Kinvarra; north=53.13884; ||true"}; !slices.Equal(places, want) {
		t.Errorf("the places are %q", places)
	}
}

func TestAPlaceAddsNothingToARowThatWasTypedOver(t *testing.T) {
	d := newDesk(t)
	form := d.newForm().enter("spatial", "Gort")
	late := editor.AddPlace{Row: form.key("spatial", 1), Offer: editor.Offer{Text: "Kinvarra", Place: &editor.Place{OtherName: "Cinn Mhara"}}}
	d.tabOf(form.send("/records", late.Action().String())).expectRows("spatial", "Gort")
}

func TestATypedTermIsLinkedInOnePress(t *testing.T) {
	d := newDesk(t)
	loadTermsAndPlaces(d.site)
	form := d.newForm().enter("title", "The quay").enter("subject", "fishing vessels").enter("spatial", "Newtown").save()
	form.expect(http.StatusOK, "has this as “Fishing boats”")
	d.expectStored(1, dc.Subject, "fishing vessels")
	if note := form.Text("#field-spatial .notes"); strings.Contains(note, "has this as") {
		t.Errorf("one of two namesakes is offered: %s", note)
	}
	form = form.pressFirst("#field-subject .note button").save()
	d.expectValue(1, dc.Value{Term: dc.Subject, Text: "Fishing boats", Lang: "en", Scheme: "TGM", URI: fishingBoatsURI})
	if note := form.Text("#field-subject .notes"); strings.Contains(note, "has this as") {
		t.Errorf("a linked term still gets %s", note)
	}
}

func TestAPlaceThatIsPartlyPrivateOrTypedOverIsPointedOut(t *testing.T) {
	d := newDesk(t)
	loadTermsAndPlaces(d.site)
	choose := func() *tab {
		return d.newForm().enter("title", "The quay").enter("spatial", "Kinvara").pressInRow("spatial", 1, "look-up").pressFirst(".found button")
	}
	const tooPrivate, orphan = `.note:contains("gives it away") button`, `.note:contains("no longer here") button`
	form := choose()
	if notes := form.Text("#field-spatial .note"); notes != "" {
		t.Errorf("a chosen place has the notes %q", notes)
	}
	form.set("spatial", 2, "private", "1").save().pressFirst(tooPrivate).pressFirst(tooPrivate).save()
	if places := valuesByField(d.stored(1).Record)["spatial"]; len(places) != 3 || slices.ContainsFunc(places, func(v dc.Value) bool { return !v.Private }) {
		t.Errorf("the places are %+v", places)
	}

	choose().set("spatial", 1, "text", "Gort").pressInRow("spatial", 1, "look-up").pressFirst(orphan).pressFirst(orphan).save()
	d.expectStored(2, dc.Spatial, "Gort")
}

func TestABatchLeavesPlacesToAPerson(t *testing.T) {
	d := newDesk(t)
	loadTermsAndPlaces(d.site)
	d.file(recordWith("dcterms:spatial", "kinvarra"))
	d.expectShown(d.Get("/batch/preview?do=match"), ".tallies li", "0 records will change 1 needs no change 0 cannot be changed")
}

func TestAStoredValueIsOfferedItsTermAndAGazetteerServesSimpleDublinCore(t *testing.T) {
	d := newDesk(t)
	loadTermsAndPlaces(d.site)
	d.editForm(d.file(recordWith("dc:subject", "fishing vessels"))).expect(http.StatusOK, "has this as “Fishing boats”")
	if got := d.offers("/lookup/vocabulary?profile=dri-simple&field=coverage&q=Kinvarra"); len(got) != 1 {
		t.Errorf("the offers are %+v", got)
	}
}

func TestAPlaceThatIsKeptPrivateArrivesPrivate(t *testing.T) {
	w := openWindow(t, browser.Options{})
	loadTermsAndPlaces(w.site)
	w.addRecord(dc.Value{Term: dc.Spatial, Text: "Cinn Mhara", Lang: "ga", Scheme: "OSi", Private: true})
	w.open("/records/new")
	w.enter("Place", "Cinn Mh")
	w.WaitText("#pick-0", "private · 1 record · Cinn Mhara")
	w.Press("ArrowDown")
	w.Press("Enter")
	w.awaitValue("Place 2", "Cinn Mhara")
	w.save()
	if places := w.savedValues(2, dc.Spatial); len(places) != 3 || slices.ContainsFunc(places, func(v dc.Value) bool { return !v.Private }) {
		t.Errorf("the places are %+v", places)
	}
}

// The browser fails any test in which a request leaves loopback.
func TestATermAndAMappedPlaceByKeyboardPassDRIsCheck(t *testing.T) {
	w := openWindow(t, browser.Options{})
	loadTermsAndPlaces(w.site)
	w.addReadyRecord()
	w.open("/records/1/edit")
	highlighted := `#pick-list [aria-selected="true"]`

	w.TabTo("Subject")
	w.Type("Fishing vess")
	w.WaitText("#pick-list", "used for “Fishing vessels”")
	w.Press("ArrowDown")
	w.WaitText(highlighted, "For craft that catch fish.")
	w.CheckAccessibility()
	w.Press("ArrowRight")
	w.WaitText("#pick-list", "broader term")
	w.Press("ArrowLeft")
	w.WaitText(highlighted, "used for")
	w.Press("Enter")

	w.TabTo("Place")
	w.Type("Kinvara")
	w.WaitText("#pick-list", "Cinn Mhara · Galway")
	w.Press("ArrowDown")
	w.Press("Enter")
	w.awaitValue("Place 2", "Cinn Mhara")
	w.save()

	path := w.download()
	for _, want := range []string{">Fishing boats<", `xml:lang="ga">Cinn Mhara<`, `"dcterms:Point">name=Kinvarra; north=53.1388`} {
		if file := downloadedText(t, path); !strings.Contains(file, want) {
			t.Errorf("the file lacks %s:\n%s", want, file)
		}
	}
	t.Run("DRI accepts the file", func(t *testing.T) {
		if report, ok := reference.CheckDRI(t, true, path); !ok {
			t.Error(report)
		}
	})
}
