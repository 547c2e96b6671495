package web_test

import (
	"testing"

	"claru/internal/testkit/browser"
	"claru/internal/testkit/site"
)

func TestAccountPagesInBrowser(t *testing.T) {
	t.Parallel()
	for name, options := range map[string]browser.Options{
		"wide and light":                   {},
		"narrow, dark and without scripts": {Width: 360, Dark: true, NoScript: true},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := site.Start(t)
			page := browser.Open(t, options)
			see := func(passage string) {
				t.Helper()
				page.WaitText("main", passage)
				if options.Dark {
					page.CheckDisplay()
				} else {
					page.CheckAccessibility()
				}
				if browser.Eval[bool](page, "document.documentElement.scrollWidth > innerWidth") {
					t.Errorf("%s scrolls sideways", page.URL())
				}
			}
			press := func(name string) { page.Navigating(func() { page.ClickText(name) }) }

			first := s.URL + firstLinkPath(t, s)
			page.Visit(first)
			page.Fill("#name", "Nóra Ní Bhriain")
			page.Fill("#password", site.Password)
			page.Fill("#password-again", "something else")
			press("Create the account")
			see("were not the same")
			page.Fill("#password", site.Password)
			page.Fill("#password-again", site.Password)
			press("Create the account")

			press("Settings")
			page.Fill("#languages", "Irish, English")
			s.ExpireSignIns()
			press("Save the settings")
			see("Nothing is lost")
			page.Fill("#signin-name", "nóra ní bhriain")
			page.Fill("#signin-password", site.Password)
			press("Sign in and continue")
			see("have been saved")
			if got := page.Value("#languages"); got != "Irish, English" {
				t.Errorf("saved %q", got)
			}

			press("People")
			page.Fill("#name", "Colm O'Súilleabháin")
			press("Make an invitation link")
			see("works only on this computer")
			invitation := page.Text(".one-time-link")
			press("Back to the list of people")
			see("Invited")
			press("Colm O'Súilleabháin")
			see("No password has been chosen")
			press("Remove the account…")
			see("cannot be undone")
			press("Account")
			see("Your role is Administrator")
			press("Sign out")
			see("You have signed out")
			page.Visit(invitation)
			see("You will sign in with the name Colm")
			page.Visit(first)
			see("used or has expired")
		})
	}
}
