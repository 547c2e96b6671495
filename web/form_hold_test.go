package web_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"claru/internal/testkit/need"
	"claru/internal/testkit/site"
	"claru/store"
)

func heldCredentials(name, password string) url.Values {
	return url.Values{"signin-name": {name}, "signin-password": {password}}
}

func expectHeld(t *testing.T, page site.Response, status int, want url.Values) {
	t.Helper()
	expectAnswer(t, page, status, "Nothing is lost")
	held := url.Values{}
	for _, input := range page.Doc.Find("input[type=hidden]").EachIter() {
		held.Add(input.AttrOr("name", ""), strings.ReplaceAll(input.AttrOr("value", ""), "\n", "\r\n"))
	}
	if diff := cmp.Diff(want, held); diff != "" {
		t.Fatalf("held fields differ:\n%s", diff)
	}
}

func TestLapsedPostIsHeldUntilSignIn(t *testing.T) {
	s := site.Start(t)
	client := s.SignIn("Nóra", store.Admin)
	typed := url.Values{
		"name": {"Pádraig"}, "role": {"viewer"},
		"row": {"Zhou", "", "Abara"}, "text": {"\r\n R&amp;D <b> \"7\" 𠮷\r\n\r\nend "},
	}
	s.ExpireSignIns()
	page := client.Post("/settings/people?from=here", typed)
	expectHeld(t, page, http.StatusUnauthorized, typed)

	s.Restart()
	frozen := s.Accounts.Now()
	s.Accounts.Now = func() time.Time { return frozen }
	for range 5 {
		page = client.Submit(page, "Sign in and continue", heldCredentials("Nóra", "mistyped"))
		expectHeld(t, page, http.StatusUnauthorized, typed)
	}
	page = client.Submit(page, "Sign in and continue", heldCredentials("Nóra", site.Password))
	expectHeld(t, page, http.StatusTooManyRequests, typed)
	if strings.Contains(page.Body, site.Password) {
		t.Error("the page holds the password")
	}

	frozen = frozen.Add(time.Minute)
	page = client.Submit(page, "Sign in and continue", url.Values{"signin-password": {site.Password}})
	expectAnswer(t, page, http.StatusOK, "Send this link to Pádraig")
	if page.Path != "/settings/people?from=here" {
		t.Errorf("posted to %s", page.Path)
	}
	expectSignedIn(t, client, true)
}

func TestPostOfSomeoneDemotedIsHeldForSomeoneElse(t *testing.T) {
	s := site.Start(t)
	s.AddUser("Nóra", store.Admin)
	client := s.SignIn("Colm", store.Admin)
	if err := s.Accounts.SetRole(t.Context(), s.AddUser("Colm", store.Admin), store.Viewer); err != nil {
		t.Fatal(err)
	}
	typed := url.Values{"languages": {"Irish"}, "widen-years": {"3"}, "default-profile": {"dri-qualified"}}
	page := client.Post("/settings", typed)
	expectAnswer(t, page, http.StatusForbidden, "signed in as Colm")
	page = client.Submit(page, "Sign in and continue", heldCredentials("Colm", site.Password))
	expectHeld(t, page, http.StatusForbidden, typed)
	page = client.Submit(page, "Sign in and continue", heldCredentials("Nóra", site.Password))
	expectAnswer(t, page, http.StatusOK, "have been saved")
}

func TestHeldPasswordIsNotCached(t *testing.T) {
	page := site.Start(t).Stranger().Post("/account", url.Values{"password": {"new password"}})
	if got := page.Header.Get("Cache-Control"); got != "no-store" {
		t.Errorf("Cache-Control: %s", got)
	}
}

func TestLapsedScriptGetsBareRefusal(t *testing.T) {
	script := site.Start(t).Stranger().WithHeader("X-Claru-Script", "1")
	for _, got := range []site.Response{script.Get("/account"), script.Post("/account", url.Values{"a": {"b"}})} {
		if got.Status != http.StatusUnauthorized || got.Body != "" {
			t.Errorf("status %d and %q", got.Status, got.Body)
		}
	}
}

func TestLapsedUploadAsksForTheFileAgain(t *testing.T) {
	page := site.Start(t).Stranger().PostFile("/import", "file", "large.xml", make([]byte, 2<<20))
	expectAnswer(t, page, http.StatusUnauthorized, "choose the file again")
}

func TestShortFormsKeepTheFormLimit(t *testing.T) {
	need.FullRun(t, "posts oversized forms")
	const limit = 16 << 20
	s := site.Start(t)
	client := s.SignIn("Nóra", store.Admin)
	formOf := func(size int) url.Values {
		form := url.Values{"languages": {"ga"}, "widen-years": {"5"}, "default-profile": {"dri-qualified"}, "padding": {""}}
		form.Set("padding", strings.Repeat("x", size-len(form.Encode())))
		return form
	}
	expectAnswer(t, client.Post("/settings", formOf(limit+1)), http.StatusRequestEntityTooLarge, "16 MB")
	for _, path := range []string{"/records/examples", "/records/1/restore", "/records/1/delete", "/records/1/undelete", "/bin/empty", "/drafts/a/discard"} {
		expectAnswer(t, client.PostFile(path, "revision", "a.txt", nil), http.StatusUnsupportedMediaType, "not understood")
	}

	resumed := formOf(limit) // the credentials do not count
	resumed["signin-name"], resumed["signin-password"] = []string{"Nóra"}, []string{site.Password}
	expectAnswer(t, s.Stranger().Post("/settings", resumed), http.StatusOK, "have been saved")
	expectAnswer(t, s.Stranger().PostFile("/signin", "name", "a.txt", nil), http.StatusUnsupportedMediaType, "not understood")
}
