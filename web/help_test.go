package web_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/route"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/site"
	"claru/store"
	"claru/web"
)

const helpLink = `.top-bar a[href*="/help/"]`

func TestEveryStaffPageHasItsOwnHelp(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	d.addCollection("Boats", "")
	pages := 0
	for _, r := range route.All() {
		if r.Method != http.MethodGet || r.Access < route.Viewers || r.Compression != route.Compressed {
			continue
		}
		page := d.Get(routeParameter.ReplaceAllString(r.Pattern, "1"))
		if page.Status != http.StatusOK || page.Doc.Find(`.top-bar a[href="/account"]`).Length() == 0 {
			continue
		}
		pages++
		address := page.Doc.Find(helpLink+`[target="_blank"]`).AttrOr("href", "")
		path, _, _ := strings.Cut(address, "#")
		if path == route.Contents.Path() || d.Get(path).Text("article h1") == "" {
			t.Errorf("Help on %s leads to %q: give it a topic in internal/route/help.go", r, address)
		}
	}
	if pages < 30 {
		t.Errorf("only %d pages were tried", pages)
	}
}

func TestHelpFollowsTheScreen(t *testing.T) {
	for r, want := range map[*route.Route]string{
		route.Records.Route: "search", route.PostRecord.Route: "cataloguing", route.EditRecord.Route: "cataloguing",
		route.Deposits.Route: "deposits", route.SaveCollection.Route: "collections", route.ImportPreview.Route: "import",
		route.FillBox.Route: "add-files", route.Health.Route: "contents",
	} {
		if got := r.Topic().Page; got != want {
			t.Errorf("Help for %s is %s, want %s", r, got, want)
		}
	}
	if got := route.SaveDRIAccount.Topic().Path(); got != "/help/dri-link#the-token" {
		t.Errorf("Help for the DRI account is %s", got)
	}
}

func TestHelpIsOpenFromTheSignInPageAndRevealsNothing(t *testing.T) {
	t.Parallel()
	s := site.StartWith(t, web.Config{BaseURL: url.URL{Path: "/archive"}})
	stranger := s.Stranger()
	address, _, _ := strings.Cut(stranger.Get("/archive/signin").Doc.Find(helpLink).AttrOr("href", ""), "#")
	empty := stranger.Get(address)
	if !strings.HasPrefix(address, "/archive/help/") || empty.Text("article h1") == "" {
		t.Fatalf("Help leads to %q, with status %d", address, empty.Status)
	}
	d := desk{s.SignIn("Nóra", store.Admin), t, s}
	d.file(readyRecordWith())
	d.nameInstitution("Kinvara Museum", "KM")
	if stranger.Get(address).Body != empty.Body {
		t.Error("the page depends on what the catalogue holds")
	}
	if stranger.Get("/archive/public/1").Doc.Find(helpLink).Length() > 0 {
		t.Error("a public page offers the staff's Help")
	}
}

func TestHelpIsSearchedAndSaysItsLanguage(t *testing.T) {
	d := newDesk(t)
	d.expectShown(d.Get("/help"), `article a[href="cataloguing"]`, "Cataloguing")
	if d.Get("/help?q=backups").Doc.Find(`.help-results a[href^="/help/backups"]`).Length() == 0 {
		t.Error("a search for backups does not find their page")
	}
	d.expectShown(d.Get("/help?q=%3Cb%3Ezzzz"), "h1", "Results for “<b>zzzz”")
	for path, want := range map[string]int{"/help/images/form.png": 200, "/help/images/none.png": 404, "/help/docs.go": 404} {
		if got := d.Get(path).Status; got != want {
			t.Errorf("%s: status %d, want %d", path, got, want)
		}
	}
	d.speak("ga")
	page := d.Get("/help/backups")
	d.expectShown(page, "main > .notice", "Níl an lámhleabhar ar fáil ach i mBéarla.")
	if page.Doc.Find("script").Length() > 0 {
		t.Error("the site's script would send what is being typed in another tab")
	}
	if lang := page.Doc.Find("article").AttrOr("lang", ""); lang != "en" {
		t.Errorf("the page is marked as %q", lang)
	}
}

func TestHelpAndTheChecklistAreAccessible(t *testing.T) {
	w := openWindow(t, browser.Options{})
	for path, passage := range map[string]string{"/records": "Set up your catalogue", "/help/backups": "On this page", "/help?q=undo": "Results for"} {
		w.open(path)
		w.audit(passage)
	}
}
