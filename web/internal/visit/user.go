package visit

import (
	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
)

const userKey = "user"

// SetUser notes who is asking.
func SetUser(c echo.Context, user store.User) { c.Set(userKey, user) }

// User returns who is asking. A stranger is the zero user.
func User(c echo.Context) store.User {
	user, _ := c.Get(userKey).(store.User)
	return user
}

var accessOfRole = map[store.Role]route.Access{
	store.Viewer: route.Viewers, store.Volunteer: route.Volunteers, store.Cataloguer: route.Cataloguers, store.Admin: route.Admins,
}

// Has reports whether the person who is asking has a level of access.
func Has(c echo.Context, least route.Access) bool {
	return least <= route.Anyone || accessOfRole[User(c).Role] >= least
}

// Viewer returns who is asking, as pages know them.
func Viewer(c echo.Context) ui.Viewer {
	user := User(c)
	return ui.Viewer{
		ID: user.ID, Name: user.Name, Volunteer: user.Role == store.Volunteer, CanEdit: Has(c, route.Cataloguers), CanAdmin: Has(c, route.Admins),
	}
}

// LanguageCookie holds the language that was chosen in a browser before signing in.
const LanguageCookie = "claru-language"

// AskedLanguage returns the language that the address of a public page names, or "".
func AskedLanguage(c echo.Context) string {
	if !IsPublic(c) && Route(c) != nil && Route(c) != route.PublicRehearsal.Route {
		return ""
	}
	if asked := c.QueryParam(route.LanguageParameter); msg.Speaks(asked) {
		return asked
	}
	return ""
}

// Locale goes by a public page's address, then by the person's own choice, then by one made before signing in,
// then by the browser's languages.
func Locale(c echo.Context) *msg.Locale {
	if asked := AskedLanguage(c); asked != "" {
		return msg.In(asked)
	}
	if chosen := User(c).Language; msg.Speaks(chosen) {
		return msg.In(chosen)
	}
	if kept, err := c.Cookie(LanguageCookie); err == nil && msg.Speaks(kept.Value) {
		return msg.In(kept.Value)
	}
	return msg.In(msg.Accepted(c.Request().Header.Get("Accept-Language"))...)
}
