package web_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/site"
	"claru/store"
)

func expectLanguage(t *testing.T, page site.Response, lang, heading string) {
	t.Helper()
	if !strings.Contains(page.Body, `<html lang="`+lang+`">`) || page.Text("h1") != heading {
		t.Errorf("the page is headed %q, want %q in %s", page.Text("h1"), heading, lang)
	}
}

func (d desk) speak(lang string) { d.Post("/language", url.Values{"language": {lang}}) }

func TestAStrangersLanguageFollowsTheBrowserAndTheSwitch(t *testing.T) {
	t.Parallel()
	stranger := site.Start(t).Stranger().WithHeader("Accept-Language", "ga-IE,en;q=0.5")
	page := stranger.Get("/signin?next=%2Fimport")
	expectLanguage(t, page, "ga", "Sínigh isteach")

	page = stranger.Submit(page, "English", nil)
	expectLanguage(t, page, "en", "Sign in")
	if next := page.Fields("main form").Get("next"); next != "/import" {
		t.Errorf("signing in would lead to %q", next)
	}
	if refused := stranger.Post("/signin", url.Values{"name": {"Nobody"}, "password": {"wrong"}}); !strings.Contains(refused.Body, "language-switch") {
		t.Error("a refused sign-in has no switch")
	}
	if held := stranger.Post("/records", url.Values{"title": {"Turf"}}); strings.Contains(held.Body, "language-switch") {
		t.Error("a switch on a held form would lose what it holds")
	}
}

func TestEachPersonKeepsTheirOwnLanguage(t *testing.T) {
	t.Parallel()
	s := site.Start(t)
	nora := s.SignIn("Nóra", store.Viewer)
	expectLanguage(t, nora.Submit(nora.Get("/account"), "Gaeilge", nil), "ga", "Do chuntas")
	refused := nora.Post("/language", url.Values{"language": {"fr"}, "next": {"/account"}})
	if notice := refused.Text(".notice"); notice != "Níl Clárú ar fáil sa teanga sin." {
		t.Errorf("an unknown language gives %q", notice)
	}
	expectLanguage(t, s.SignIn("Nóra", store.Viewer).WithHeader("Accept-Language", "en").Get("/account"), "ga", "Do chuntas")
	expectLanguage(t, s.SignIn("Colm", store.Viewer).Get("/account"), "en", "Your account")
}

func TestWhatIsStoredDoesNotDependOnTheLanguage(t *testing.T) {
	d := newDesk(t)
	for lang, saved := range map[string]string{"en": "Saved as record", "ga": "Sábháilte mar thaifead"} {
		d.speak(lang)
		number := d.file(readyRecordWith("marcrel:pht", "Lee, Ann", "role:Údar", "Ó Sé, Seán", "marcrel:abr", "Roe, Tom", "dc:language", "fr"))
		before := d.stored(number).Record
		d.editForm(number).press("save").expect(http.StatusOK, saved)
		if diff := cmp.Diff(valuesByField(before), valuesByField(d.stored(number).Record)); diff != "" {
			t.Errorf("%s: an untouched form changed the record:\n%s", lang, diff)
		}
		d.editForm(number).set("contributor", 1, "role", "amhránaí").set("contributor", 3, "role", "Singer").press("save")
		d.expectStored(number, "marcrel:sng", "Lee, Ann", "Roe, Tom")

		if found := d.Get("/records?q=" + url.QueryEscape("ról:Roe -Ábhar:Roe")); !strings.Contains(found.Text("main"), "Roe") {
			t.Errorf("%s: Irish names of fields found %q", lang, found.Text("main"))
		}
	}
}

func TestTheFormInIrishIsAccessibleWithAListOpen(t *testing.T) {
	w := openWindow(t, browser.Options{Width: 360})
	w.addRecord(dc.Value{Term: dc.Subject, Text: "Báid"})
	w.open("/account")
	w.follow("Gaeilge")
	w.open("/records/new")
	w.enter("Ábhar", "bai")
	w.WaitText("#pick-list", "1 taifead")
	w.CheckAccessibility()
	if browser.Eval[bool](w.Page, "document.documentElement.scrollWidth > innerWidth") {
		t.Error("the form scrolls sideways")
	}
	w.Press("Tab")

	w.enter("Rannchuiditheoir", "Lee, Ann")
	w.enter("Ról: Rannchuiditheoir", "Author")
	w.Press("Tab")
	w.awaitValue("Ról: Rannchuiditheoir", "Údar")
	w.enter("Teanga", "Irish")
	w.Press("Tab")
	w.follow("Sábháil")
	w.expectSaved(2, "marcrel:aut", "Lee, Ann")
	w.expectSaved(2, dc.Language, "ga")
}
