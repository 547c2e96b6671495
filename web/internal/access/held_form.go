package access

import (
	"maps"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/views"
	"claru/web/internal/posted"
	"claru/web/internal/reply"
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
			reply.ForbidCaching(c)
		}
	}
	return page
}

// isHeldForm reports whether a post is a held form, sent again with a name and password.
func isHeldForm(c echo.Context) bool { return c.Request().PostForm.Has(views.HeldFormPassword) }

// takeAttempt takes the credentials out of a held form, leaving it as it was first posted.
func takeAttempt(c echo.Context) account.Attempt {
	name := posted.TakeField(c, views.HeldFormName)
	password := posted.TakeField(c, views.HeldFormPassword)
	return Attempt(c, name, password)
}

// holdFormAgain keeps the form whatever went wrong, even a failure of the server.
func holdFormAgain(c echo.Context, attempt account.Attempt, cause error) error {
	page := heldFormOf(c)
	page.Name = attempt.Name
	var status int
	status, page.Problem = ExplainFailure(c, cause)
	return reply.Page(c, status, views.HeldForm(page))
}
