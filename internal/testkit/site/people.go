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
	s.AddUser(name, role)
	client := s.Stranger()
	answer := client.WithoutRedirects().Post("/signin", url.Values{"name": {name}, "password": {Password}})
	if answer.Status != http.StatusSeeOther {
		s.t.Fatalf("signing in as %s: status %d: %s", name, answer.Status, answer.Text("main"))
	}
	return client
}

// SignInBrowser signs a browser in, creating the account if need be, and leaves it at the list of records.
func (s *Site) SignInBrowser(page *browser.Page, name string, role store.Role) {
	s.t.Helper()
	s.AddUser(name, role)
	page.Visit(s.URL + "/signin")
	page.Fill("#name", name)
	page.Fill("#password", Password)
	page.Navigating(func() { page.Press("Enter") })
}
