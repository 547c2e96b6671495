package web_test

import (
	"bytes"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/authority"
	"claru/internal/dc"
	"claru/internal/testkit/authorities"
	"claru/internal/testkit/site"
	"claru/store"
	"claru/web"
)

func TestALocalListIsPastedReplacedAndRemoved(t *testing.T) {
	t.Parallel()
	s := site.Start(t)
	admin := s.SignIn("Nóra", store.Admin)
	const file = "/settings/lists/file?term=dc:contributor"
	page := admin.Submit(admin.Get("/settings/lists"), "Continue", url.Values{"term": {"dc:contributor"}})

	refused := admin.Submit(page, "Save the list", url.Values{"terms": {"\nHyde, Douglas\nYeats\tpainter"}})
	expectAnswer(t, refused, http.StatusUnprocessableEntity, "Line 3 has “painter”")
	expectAnswer(t, admin.Submit(refused, "Save the list", nil), http.StatusUnprocessableEntity, "Line 3 has “painter”")
	expectAnswer(t, admin.Submit(page, "Save the list", url.Values{"terms": {"Hyde, Douglas\r\nÓ Conaola, Maidhc"}}), http.StatusOK, "now has 2 terms")
	expectAnswer(t, admin.PostFile(file, "file", "names.csv", []byte("Hyde, Douglas")), http.StatusUnprocessableEntity, "Line 1")
	expectAnswer(t, admin.PostFile(file, "file", "names.csv", []byte(admin.Get(file).Body+"Yeats,,painter")), http.StatusOK, "now has 3 terms")

	s.Restart()
	if got := s.Catalog.Engine().LocalList("marcrel:pht").Suggest("o con", 5); len(got) != 1 || got[0].Text != "Ó Conaola, Maidhc" {
		t.Errorf("a photographer is offered %v", got)
	}
	expectAnswer(t, admin.Submit(admin.Get("/settings/lists/remove?term=dc:contributor"), "Remove the list", nil), http.StatusOK, "No field has a list")
	if got := s.Catalog.Engine().LocalList(dc.Contributor).Suggest("", 5); len(got) > 0 {
		t.Errorf("a removed list offers %v", got)
	}
}

func TestAnAuthorityIsTurnedOnAndItsSecretIsNeverShown(t *testing.T) {
	t.Parallel()
	var log bytes.Buffer
	fake := authorities.Start(t)
	s := site.StartWith(t, web.Config{AuthorityOrigin: fake.URL, Logger: slog.New(slog.NewTextHandler(&log, nil))})
	admin := s.SignIn("Nóra", store.Admin)
	expect := func(page site.Response, status int, passage string) {
		t.Helper()
		if expectAnswer(t, page, status, passage); strings.Contains(page.Body, "hush") {
			t.Errorf("the secret is in the page with %q", passage)
		}
	}
	save := func(changes url.Values) site.Response {
		return admin.Submit(admin.Get("/settings/authorities"), "Save the authorities", changes)
	}
	try := func() site.Response {
		return admin.Post("/settings/authorities/try", url.Values{"service": {"geonames"}})
	}

	expect(try(), http.StatusOK, "not turned on")
	expect(save(url.Values{"geonames-on": {"on"}}), http.StatusUnprocessableEntity, "GeoNames needs this")
	expect(save(url.Values{"geonames-password": {"hush"}, "wikidata-contact": {"the desk"}}), http.StatusUnprocessableEntity, "Enter this again")
	expect(save(url.Values{"geonames-on": {"on"}, "geonames-password": {" hush "}}), http.StatusOK, "have been saved")
	expect(save(nil), http.StatusOK, "One is stored")
	s.Restart()
	expect(try(), http.StatusOK, "found “Kinvara”")
	fake.Reply(authority.GeoNames, `{"status":{"message":"hush is unknown","value":10}}`)
	expect(try(), http.StatusOK, "GeoNames refused")
	expect(save(url.Values{"geonames-on": nil, "geonames-forget": {"on"}}), http.StatusOK, "your own account at geonames.org")
	expect(try(), http.StatusOK, "not turned on")

	s.Restart()
	if asked := fake.Requests(); len(asked) != 2 || asked[0].URL.Query().Get("username") != "hush" || strings.Contains(log.String(), "hush") {
		t.Errorf("asked %v, and logged %s", asked, &log)
	}
}
