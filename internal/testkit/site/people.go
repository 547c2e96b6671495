package site

import (
	"net/http"
	"net/url"

	"claru/internal/testkit/browser"
	"claru/store"
)

// Password is that of every account that the kit makes.
const Password = "seven boats at anchor"

// AddUser creates an account, unless there is one of that name, and returns it.
func (s *Site) AddUser(name string, role store.Role) store.User {
	s.t.Helper()
	if user, err := s.Accounts.Find(s.t.Context(), name); err == nil {
		return user
	}
	user, err := s.Accounts.Add(s.t.Context(), name, role, Password)
	must(s.t, err)
	return user
}

// SignIn returns a new client that is signed in, creating the account if need be.
func (s *Site) SignIn(name string, role store.Role) *Client {
	s.t.Helper()
	client, _ := s.signIn(name, role)
	return client
}

func (s *Site) signIn(name string, role store.Role) (*Client, Response) {
	s.t.Helper()
	s.AddUser(name, role)
	client := s.Stranger()
	answer := client.WithoutRedirects().Post("/signin", url.Values{"name": {name}, "password": {Password}})
	if answer.Status != http.StatusSeeOther {
		s.t.Fatalf("signing in as %s: status %d: %s", name, answer.Status, answer.Text("main"))
	}
	return client, answer
}

// SignInBrowser gives a browser the cookie of a sign-in, creating the account if need be.
func (s *Site) SignInBrowser(page *browser.Page, name string, role store.Role) {
	s.t.Helper()
	_, answer := s.signIn(name, role)
	for _, line := range answer.Header.Values("Set-Cookie") {
		cookie, err := http.ParseSetCookie(line)
		must(s.t, err)
		page.SetCookie(s.URL, cookie)
	}
}
