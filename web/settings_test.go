package web_test

import (
	"net/http"
	"net/url"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/catalog"
	"claru/internal/engine"
	"claru/internal/testkit/site"
	"claru/store"
)

func TestSettingsAreReadByNameOrTag(t *testing.T) {
	s := site.Start(t)
	admin := s.SignIn("Nóra", store.Admin)
	typed := url.Values{"languages": {"irish; en_IE, ga,, gle, Scottish Gaelic"}, "widen-years": {" 100"}}
	page := admin.Submit(admin.Get("/settings"), "Save the settings", typed)
	expectAnswer(t, admin.Submit(page, "Save the settings", nil), http.StatusOK, "have been saved")
	s.Restart()
	want := catalog.Settings{DefaultProfile: "dri-qualified", Languages: []string{"ga", "en-IE", "gle", "gd"}, WidenYears: 100}
	if diff := cmp.Diff(want, s.Catalog.Engine().Settings); diff != "" {
		t.Errorf("after saving, and saving again untouched:\n%s", diff)
	}
}

func TestRefusedSettingsStayAsTyped(t *testing.T) {
	s := site.Start(t)
	admin := s.SignIn("Nóra", store.Admin)
	for _, c := range []struct{ field, typed, problem string }{
		{"languages", "English, Elvish tongue", "“Elvish tongue” is not a language"},
		{"languages", " , ", "at least one"},
		{"languages", "aa,ab,af,ak,am,an,ar,as,av,ay,az,ba,be,bg,bi,bm,bn,bo,br,bs,ca", "no more than 20"},
		{"code", "IE DuTC", "no spaces"},
		{"widen-years", "101", "from 0 to 100"},
		{"widen-years", "-1", "from 0 to 100"},
		{"widen-years", "five", "from 0 to 100"},
	} {
		page := admin.Submit(admin.Get("/settings"), "Save the settings", url.Values{c.field: {c.typed}})
		expectAnswer(t, page, http.StatusUnprocessableEntity, c.problem)
		if got := page.Doc.Find("#"+c.field).AttrOr("value", ""); got != c.typed {
			t.Errorf("typed %q, shown %q", c.typed, got)
		}
	}
	if diff := cmp.Diff(engine.Default().Settings, s.Catalog.Engine().Settings); diff != "" {
		t.Error(diff)
	}
}
