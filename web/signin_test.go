package web_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"claru/internal/account"
	"claru/internal/testkit/site"
	"claru/store"
)

// expectAnswer ends the test unless the answer has the status, and the passage in its main element.
func expectAnswer(t *testing.T, got site.Response, status int, passage string) {
	t.Helper()
	if text := got.Text("main"); got.Status != status || !strings.Contains(text, passage) {
		t.Fatalf("%s: status %d and %q, want %d and %q", got.Path, got.Status, text, status, passage)
	}
}

func expectSignedIn(t *testing.T, client *site.Client, want bool) {
	t.Helper()
	if got := client.WithoutRedirects().Head("/account").Status == http.StatusOK; got != want {
		t.Fatalf("signed in: %v, want %v", got, want)
	}
}

func credentials(name, password string) url.Values {
	return url.Values{"name": {name}, "password": {password}}
}

func TestSignInReturnsToThePageAskedFor(t *testing.T) {
	s := site.Start(t)
	s.AddUser("Seán O'Neill", store.Viewer)
	client := s.Stranger()
	page := client.Submit(client.Get("/account?a=1&b=%C3%A9"), "Sign in", credentials("Seán O'Neill", "wrong"))
	expectAnswer(t, page, http.StatusUnauthorized, "do not match")
	page = client.Submit(page, "Sign in", credentials(" SEA\u0301N  o’neill", site.Password))
	if page.Path != "/account?a=1&b=%C3%A9" {
		t.Errorf("arrived at %s", page.Path)
	}
	expectAnswer(t, page, http.StatusOK, "Seán O'Neill")
}

func TestSignInLeadsNowhereButThisSite(t *testing.T) {
	s := site.Start(t)
	client := s.SignIn("Nóra", store.Viewer).WithoutRedirects()
	for _, next := range []string{"", "https://example.org/", "//example.org", `/\example.org`, "/\t/example.org", "javascript:x"} {
		path := "/signin?next=" + url.QueryEscape(next)
		for _, got := range []site.Response{client.Get(path), client.Post(path, credentials("Nóra", site.Password))} {
			if location := got.Header.Get("Location"); location != "/records" {
				t.Errorf("next=%q leads to %q", next, location)
			}
		}
	}
}

func TestSignInSurvivesRestartAndSlidesWhileInUse(t *testing.T) {
	s := site.Start(t)
	client := s.SignIn("Nóra", store.Viewer)
	s.Restart()
	for range 3 {
		s.Advance(account.SignInLifetime - time.Hour)
		expectSignedIn(t, client, true)
	}
	s.ExpireSignIns()
	expectSignedIn(t, client, false)
}

func TestSignOutEndsTheSignInOnTheServer(t *testing.T) {
	s := site.Start(t)
	elsewhere := s.SignIn("Nóra", store.Viewer)
	client := s.Stranger()
	answer := client.WithoutRedirects().Post("/signin", credentials("Nóra", site.Password))
	cookie, _, _ := strings.Cut(answer.Header.Get("Set-Cookie"), ";")
	copied := s.Stranger().WithHeader("Cookie", cookie)
	expectSignedIn(t, copied, true)
	expectSignedIn(t, s.Stranger().WithHeader("Cookie", cookie[:len(cookie)-8]), false)

	expectAnswer(t, client.Submit(client.Get("/account"), "Sign out", nil), http.StatusOK, "You have signed out.")
	expectSignedIn(t, copied, false)
	expectSignedIn(t, elsewhere, true)
	if notice := client.Get("/signin").Text(".notice"); notice != "" {
		t.Errorf("shown twice: %s", notice)
	}
}

func TestWrongPasswordsAreSlowedAlikeForAllNames(t *testing.T) {
	s := site.Start(t)
	s.AddUser("Nóra", store.Viewer)
	client := s.Stranger().WithoutRedirects()
	frozen := time.Now()
	s.Accounts.Now = func() time.Time { return frozen }
	for _, name := range []string{"Nóra", "Nobody"} {
		for range 5 {
			expectAnswer(t, client.Post("/signin", credentials(name, "wrong")), http.StatusUnauthorized, "do not match")
		}
		slowed := client.Post("/signin", credentials(name, site.Password))
		expectAnswer(t, slowed, http.StatusTooManyRequests, "Wait 2 seconds")
		if wait := slowed.Header.Get("Retry-After"); wait != "2" {
			t.Errorf("Retry-After: %q", wait)
		}
	}
	frozen = frozen.Add(2 * time.Second)
	client.Post("/signin", credentials("Nóra", site.Password))
	expectSignedIn(t, client, true)
}

func TestChangingPasswordEndsOtherSignIns(t *testing.T) {
	s := site.Start(t)
	client, elsewhere := s.SignIn("Nóra", store.Viewer), s.SignIn("Nóra", store.Viewer)
	change := func(current, password, again string) site.Response {
		return client.Submit(client.Get("/account"), "Change the password",
			url.Values{"current-password": {current}, "password": {password}, "password-again": {again}})
	}
	expectAnswer(t, change("wrong", "new password", "new password"), http.StatusUnprocessableEntity, "not your current password")
	expectAnswer(t, change(site.Password, "short", "short"), http.StatusUnprocessableEntity, "needs at least 8")
	expectAnswer(t, change(site.Password, "new password", "new pasword"), http.StatusUnprocessableEntity, "not the same")
	expectSignedIn(t, elsewhere, true)

	expectAnswer(t, change(site.Password, "new password", "new password"), http.StatusOK, "has been changed")
	expectSignedIn(t, client, true)
	elsewhere.Post("/signin", credentials("Nóra", site.Password))
	expectSignedIn(t, elsewhere, false)
	elsewhere.Post("/signin", credentials("Nóra", "new password"))
	expectSignedIn(t, elsewhere, true)
}
