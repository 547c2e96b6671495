package web

import (
	"maps"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/views"
)

// heldFormOf puts a post that cannot go through yet into a sign-in page, which will send it again.
// The server keeps nothing, so the page works after any wait and any restart.
func heldFormOf(c echo.Context) views.HeldFormPage {
	r := c.Request()
	page := views.HeldFormPage{Action: r.URL.RequestURI()}
	for _, name := range slices.Sorted(maps.Keys(r.PostForm)) {
		for _, value := range r.PostForm[name] {
			page.Fields = append(page.Fields, views.HeldField{Name: name, Value: value})
		}
		if strings.Contains(name, "password") {
			forbidCaching(c)
		}
	}
	return page
}

// takeHeldFormAttempt takes the credentials out of a held form, leaving it as it was first posted.
func takeHeldFormAttempt(c echo.Context) (account.Attempt, bool) {
	if !c.Request().PostForm.Has(views.HeldFormPassword) {
		return account.Attempt{}, false
	}
	return attemptBy(c, takeField(c, views.HeldFormName), takeField(c, views.HeldFormPassword)), true
}

// holdFormAgain keeps the form whatever went wrong, even a failure of the server.
func (s *server) holdFormAgain(c echo.Context, attempt account.Attempt, cause error) error {
	page := heldFormOf(c)
	page.Name = attempt.Name
	var status int
	status, page.Problem = s.explainSignInFailure(c, cause)
	return s.render(c, status, views.HeldForm(page))
}
