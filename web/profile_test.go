package web_test

import (
	"net/http"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/site"
	"claru/store"
)

const profileSamples = "../internal/engine/testdata/"

// uploadProfile sends a sample, after making the replacements in it.
func (d desk) uploadProfile(name string, replacements ...string) site.Response {
	d.t.Helper()
	file, err := os.ReadFile(profileSamples + name)
	if err != nil {
		d.t.Fatal(err)
	}
	return d.PostFile("/settings/profiles", "file", name, []byte(strings.NewReplacer(replacements...).Replace(string(file))))
}

func (d desk) expectDerivedTablesTrue() {
	d.t.Helper()
	if faults, err := d.site.Catalog.Verify(d.t.Context()); err != nil || len(faults) > 0 {
		d.t.Errorf("verify: %v, %v", faults, err)
	}
}

func TestTheListOfProfilesStartsWithTheDefault(t *testing.T) {
	d := newDesk(t)
	d.file(dc.Record{Profile: "western-states", Values: []dc.Value{{Term: dc.Title, Text: "Wagons"}}})
	typed := url.Values{"institution": {" Leabharlann <Chontae> "}, "code": {"IE-GaCL"}, "default-profile": {"curatend-book"}}
	d.Submit(d.Get("/settings"), "Save the settings", typed)
	if got := d.site.Catalog.Engine().Settings; got.Name != "Leabharlann <Chontae>" || got.Code != "IE-GaCL" {
		t.Errorf("got %+v", got)
	}
	d.expectDerivedTablesTrue()
	page := d.Get("/profiles")
	if first := page.Text(".card.profiles > li:first-child"); !strings.HasPrefix(first, "CurateND book Default") {
		t.Errorf("the first is %q", first)
	}
	if all, forms := page.Doc.Find(".profile .button").Length(), page.Doc.Find(".profiles .profiles .profile").Length(); all != 14 || forms != 8 {
		t.Errorf("%d profiles, of which %d are listed under another", all, forms)
	}
	d.uploadProfile("maps.csv")
	if second := d.Get("/profiles").Text(".card.profiles > li:nth-child(2)"); !strings.HasPrefix(second, "Léarscáileanna") {
		t.Errorf("the institution's own does not come next: %q", second)
	}
	if d.site.SignIn("Úna", store.Viewer).Get("/profiles").Doc.Find(".profile .button").Length() > 0 {
		t.Error("a viewer is offered a new record")
	}
}

func TestEveryProfileHasAWordedReferencePage(t *testing.T) {
	d := newDesk(t)
	d.uploadProfile("maps.csv")
	unworded := regexp.MustCompile(`\b(rule|reference|obligation)\.[a-z]+`)
	for _, p := range d.site.Catalog.Engine().Profiles {
		page := d.Get("/profiles/" + p.ID)
		if got := page.Doc.Find(".entry").Length(); got != len(p.Fields) || unworded.MatchString(page.Text("main")) {
			t.Errorf("%s: %d of %d fields; %s", p.ID, got, len(p.Fields), unworded.FindString(page.Text("main")))
		}
		offered := page.Doc.Find(`[href$="/schema"]`).Length() > 0
		if served := d.Get("/profiles/"+p.ID+"/schema").Body == string(format.WesternStatesSchema); served != offered || served != p.Owns("western-states") {
			t.Errorf("%s: schema offered %v, served %v", p.ID, offered, served)
		}
	}
	expectAnswer(t, d.Get("/profiles/maps"), http.StatusOK, "In simple Dublin Core")
	if got := d.Get("/profiles/maps").Text("#field-scale dd:last-child, #field-height dd:last-child"); got != "dc:format Left out" {
		t.Errorf("in simple Dublin Core: %q", got)
	}
	if got := d.Get("/profiles/ipsms/file").Body; got != string(profile.BuiltIn().Of("ipsms").File()) {
		t.Errorf("the profile file is %.80q", got)
	}
}

func TestARecordOutlivesItsProfile(t *testing.T) {
	d := newDesk(t)
	expectAnswer(t, d.uploadProfile("parish.yaml", "single: true", "single: once"), http.StatusUnprocessableEntity, "Line 26")
	expectAnswer(t, d.uploadProfile("parish.yaml"), http.StatusOK, "has been added")
	d.tabOf(d.Get("/records/new?profile=parish-photographs")).enter("title", "Fair day").enter("loan-number", "L-0042").
		press("add:size").press("add:size:size").set("size", 2, "part-height", "90").set("size", 2, "part-width", "140").
		enter("created", "The Emergency").set("created", 1, "from", "1939").save()
	expectAnswer(t, d.uploadProfile("parish.yaml", "common: true", "obligation: required"), http.StatusOK, "has been replaced")
	d.expectDerivedTablesTrue()
	d.site.Restart()
	if got := d.Get("/records/1/export/oai_dc").Body; !strings.Contains(got, "<dc:identifier>L-0042") {
		t.Errorf("the profile's own term was not generalised:\n%s", got)
	}
	before, stillOpen := d.stored(1).Record, d.editForm(1)

	removal := d.Get("/settings/profiles/parish-photographs/remove")
	expectAnswer(t, d.Submit(removal, "Remove the profile", nil), http.StatusOK, "has been removed")
	d.expectDerivedTablesTrue()
	expectAnswer(t, d.Get("/records/1"), http.StatusOK, "L-0042")
	stillOpen.enter("title", "Market day").save()
	d.editForm(1).enter("title", "Fair day").save()
	if diff := cmp.Diff(before, d.stored(1).Record); diff != "" {
		t.Error(diff)
	}
	if got := d.Get("/records/1/export/json").Body; !strings.Contains(got, "L-0042") {
		t.Errorf("exported as %s", got)
	}
}

func TestAProfileWithNoFormatPreviewsAsOAIDC(t *testing.T) {
	d := newDesk(t)
	d.uploadProfile("maps.csv")
	if got := d.Get("/records/new?profile=maps").Text("#preview"); !strings.Contains(got, "<oai_dc:dc") {
		t.Errorf("the preview is %q", got)
	}
	d.file(recordWith("dc:subject", "Boats"))
	if got := d.Get("/records/1/export/oai_dc"); got.Status != http.StatusOK {
		t.Errorf("another profile's record is held to the uploaded one: status %d", got.Status)
	}
}

func TestAStoredProfileThatNoLongerLoadsStopsNothing(t *testing.T) {
	d := newDesk(t)
	for id, stored := range map[string]string{"old": `{"old":"id: old\nname: Old\nextends: gone"}`, "damaged": `{"cut`} {
		if err := d.site.Catalog.Store.SetSetting(t.Context(), "profiles", stored); err != nil {
			t.Fatal(err)
		}
		d.site.Restart()
		expectAnswer(t, d.uploadProfile("maps.csv"), http.StatusOK, "“"+id+"” cannot be used")
		page := d.Submit(d.Get("/settings/profiles/"+id+"/remove"), "Remove the profile", nil)
		if got := page.Text("tbody th"); got != "Léarscáileanna" {
			t.Errorf("left with %q", got)
		}
	}
}

func TestProfilePagesInBrowser(t *testing.T) {
	t.Parallel()
	s := site.Start(t)
	page := browser.Open(t, browser.Options{Width: 360, NoScript: true})
	see := func(passage string) {
		t.Helper()
		page.WaitText("main", passage)
		page.CheckAccessibility()
		if browser.Eval[bool](page, "document.documentElement.scrollWidth > innerWidth") {
			t.Errorf("%s scrolls sideways", page.URL())
		}
	}
	press := func(name string) { page.Navigating(func() { page.ClickText(name) }) }
	s.SignInBrowser(page, "Nóra", store.Admin)
	page.Visit(s.URL + "/settings/profiles")
	page.Fill("#name", "Estate maps")
	page.Upload("#file", profileSamples+"maps.csv")
	page.TabTo("Upload the profile")
	page.Navigating(func() { page.Press("Enter") })
	see("“Estate maps” has been added")
	press("Estate maps")
	see("At a glance")
	press("All profiles")
	see("CurateND book")
	press("New record: Estate maps")
	see("Teideal")
}
