package web_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	"claru/internal/testkit/site"
	"claru/store"
)

func personPath(user store.User) string { return fmt.Sprintf("/settings/people/%d", user.ID) }

func shownLink(t *testing.T, s *site.Site, page site.Response) string {
	t.Helper()
	path, onSite := strings.CutPrefix(page.Text(".one-time-link"), s.URL)
	if !onSite || page.Header.Get("Cache-Control") != "no-store" {
		t.Fatalf("want an uncached link to this site in: %s", page.Text("main"))
	}
	return path
}

func chosenPassword(password string) url.Values {
	return url.Values{"password": {password}, "password-again": {password}}
}

func firstLinkPath(t *testing.T, s *site.Site) string {
	t.Helper()
	link, made, err := s.Accounts.FirstLink(t.Context())
	if err != nil || !made {
		t.Fatalf("made: %v, %v", made, err)
	}
	return "/welcome/" + link.Token
}

func TestNoPageBeforeTheFirstAccountIsADeadEnd(t *testing.T) {
	t.Parallel()
	s := site.Start(t)
	stranger := s.Stranger()
	replaced := firstLinkPath(t, s)
	firstLinkPath(t, s)
	if way := stranger.Get(replaced).Text(`main a[href="/signin"]`); way != "Sign in" {
		t.Errorf("a spent link leads on by %q", way)
	}
	expectAnswer(t, stranger.Get("/"), http.StatusOK, "There is no account yet")
	s.AddUser("Nóra", store.Admin)
	if notice := stranger.Get("/").Text("main .notice"); notice != "" {
		t.Errorf("with an account, the page says %q", notice)
	}
}

func TestFirstLinkCreatesAnAdministrator(t *testing.T) {
	s := site.Start(t)
	client, replaced, link := s.Stranger(), firstLinkPath(t, s), firstLinkPath(t, s)
	expectAnswer(t, client.Get(replaced), http.StatusGone, "used or has expired")
	page := client.Submit(client.Get(link), "Create the account", chosenPassword("short"))
	expectAnswer(t, page, http.StatusUnprocessableEntity, "Enter a name.")
	expectAnswer(t, page, http.StatusUnprocessableEntity, "needs at least 8")

	form := chosenPassword(site.Password)
	form.Set("name", "Nóra")
	client.WithoutRedirects().Submit(page, "Create the account", form)
	expectAnswer(t, client.Get("/settings/people"), http.StatusOK, "Nóra (you)")
	expectAnswer(t, s.Stranger().Post(link, credentials("Colm", site.Password)), http.StatusGone, "used or has expired")
}

func TestFirstLinkEndsWhenAnAccountIsAdded(t *testing.T) {
	s := site.Start(t)
	link := firstLinkPath(t, s)
	s.AddUser("Nóra", store.Admin)
	expectAnswer(t, s.Stranger().Get(link), http.StatusGone, "used or has expired")
}

func TestInvitationWorksOnce(t *testing.T) {
	s := site.Start(t)
	admin, guest := s.SignIn("Nóra", store.Admin), s.Stranger()
	invite := func(name, role string) site.Response {
		return admin.Submit(admin.Get("/settings/people"), "Make an invitation link", url.Values{"name": {name}, "role": {role}})
	}
	expectAnswer(t, invite("NÓRA", "viewer"), http.StatusUnprocessableEntity, "already an account")
	expectAnswer(t, invite("Colm", "king"), http.StatusUnprocessableEntity, "Choose a role.")
	link := shownLink(t, s, invite("Colm", "viewer"))
	expectAnswer(t, admin.Get("/settings/people"), http.StatusOK, "Invited")
	expectAnswer(t, guest.Post("/signin", credentials("Colm", "")), http.StatusUnauthorized, "do not match")

	s.Stranger().Get(link) // a preview
	guest.WithoutRedirects().Submit(guest.Get(link), "Save the password and sign in", chosenPassword("my own words"))
	expectAnswer(t, guest.Get("/account"), http.StatusOK, "Your role is Viewer.")
	expectAnswer(t, s.Stranger().Post(link, chosenPassword("another's words")), http.StatusGone, "used or has expired")
}

func TestResetLinkReplacesThePasswordAndExpires(t *testing.T) {
	s := site.Start(t)
	colm := s.SignIn("Colm", store.Viewer)
	newLink := func() string {
		admin := s.SignIn("Nóra", store.Admin)
		return shownLink(t, s, admin.Submit(admin.Get(personPath(s.AddUser("Colm", store.Viewer))), "Make a new link", nil))
	}
	replaced, link := newLink(), newLink()
	expectAnswer(t, colm.Get(replaced), http.StatusGone, "used or has expired")
	expectSignedIn(t, colm, true)
	s.Stranger().Post(link, chosenPassword("my own words"))
	expectSignedIn(t, colm, false)
	colm.Post("/signin", credentials("Colm", "my own words"))
	expectSignedIn(t, colm, true)

	link = newLink()
	s.Advance(7*24*time.Hour - time.Hour)
	expectAnswer(t, colm.Get(link), http.StatusOK, "Choose a new password")
	s.Advance(time.Hour)
	expectAnswer(t, colm.Get(link), http.StatusGone, "used or has expired")
}

func TestAdministratorChangesDisablesAndRemoves(t *testing.T) {
	s := site.Start(t)
	admin, colm := s.SignIn("Nóra", store.Admin), s.SignIn("Colm", store.Viewer)
	path := personPath(s.AddUser("Colm", store.Viewer))
	link := shownLink(t, s, admin.Post(path+"/link", nil))

	admin.Submit(admin.Get(path), "Save the role", url.Values{"role": {"cataloguer"}})
	expectAnswer(t, colm.Get("/account"), http.StatusOK, "Your role is Cataloguer.")

	expectAnswer(t, admin.Submit(admin.Get(path), "Disable the account", nil), http.StatusOK, "Colm has been signed out")
	expectAnswer(t, colm.Post("/signin", credentials("Colm", "wrong")), http.StatusUnauthorized, "do not match")
	expectAnswer(t, colm.Post("/signin", credentials("Colm", site.Password)), http.StatusUnauthorized, "has been disabled")
	expectAnswer(t, admin.Post(path+"/link", nil), http.StatusUnprocessableEntity, "Enable it before")

	admin.Submit(admin.Get(path), "Enable the account", nil)
	expectSignedIn(t, colm, false)
	expectAnswer(t, colm.Get(link), http.StatusGone, "used or has expired")
	colm = s.SignIn("Colm", store.Viewer)

	expectAnswer(t, admin.Submit(admin.Get(path+"/remove"), "Remove the account", nil), http.StatusOK, "has been removed")
	expectSignedIn(t, colm, false)
	expectAnswer(t, admin.Get(path), http.StatusNotFound, "Nothing is here")
}

func TestLastAdministratorStays(t *testing.T) {
	s := site.Start(t)
	admin := s.SignIn("Nóra", store.Admin)
	path := personPath(s.AddUser("Nóra", store.Admin))
	admin.Post("/settings/people", url.Values{"name": {"Not yet arrived"}, "role": {"admin"}})
	for _, action := range []string{"/role", "/disable", "/remove"} {
		expectAnswer(t, admin.Post(path+action, url.Values{"role": {"viewer"}}), http.StatusUnprocessableEntity, "only administrator")
	}
	s.AddUser("Colm", store.Admin)
	expectAnswer(t, admin.Post(path+"/role", url.Values{"role": {"viewer"}}), http.StatusOK, "Your role is Viewer.")
}

func TestADoubleClickOrAReloadGivesOneLinkThatWorks(t *testing.T) {
	d := newDesk(t)
	pressTwice := func(page site.Response, button string, typed url.Values) site.Response {
		var answers [2]site.Response
		var clicks sync.WaitGroup
		for i := range answers {
			clicks.Go(func() { answers[i] = d.Submit(page, button, typed) })
		}
		clicks.Wait()
		d.site.Restart()
		link := shownLink(t, d.site, answers[0])
		for _, again := range []site.Response{answers[1], d.Get(answers[0].Path), d.Submit(page, button, typed)} {
			if other := shownLink(t, d.site, again); other != link {
				t.Errorf("%s gave %s and then %s", button, link, other)
			}
		}
		expectAnswer(t, d.site.Stranger().Get(link), http.StatusOK, "Colm")
		return answers[0]
	}
	people := d.Get("/settings/people")
	invitation := pressTwice(people, "Make an invitation link", url.Values{"name": {"Colm"}})
	otherRole := url.Values{"name": {"Colm"}, "role": {"admin"}}
	expectAnswer(t, d.Submit(people, "Make an invitation link", otherRole), http.StatusUnprocessableEntity, "already an account")

	person := d.Get("/settings/people/2")
	link := shownLink(t, d.site, pressTwice(person, "Make a new link", nil))
	expectAnswer(t, d.Get(invitation.Path), http.StatusOK, "used or replaced")
	expectAnswer(t, d.site.Stranger().Post(link, chosenPassword("my own words")), http.StatusOK, "Colm")
	d.Submit(person, "Make a new link", nil)
	expectAnswer(t, d.site.Stranger().Get(link), http.StatusGone, "used or has expired")
}

func TestAProgramIsAnsweredWithItsLink(t *testing.T) {
	d := newDesk(t)
	for _, path := range []string{"/settings/people", "/settings/people/2/link"} {
		link := shownLink(t, d.site, d.WithoutRedirects().Post(path, url.Values{"name": {"Colm"}, "role": {"viewer"}}))
		expectAnswer(t, d.site.Stranger().Get(link), http.StatusOK, "Colm")
	}
}
