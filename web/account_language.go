package web

import (
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/ui"
)

// languageCookie holds what was chosen in this browser before signing in.
const languageCookie = "claru-language"

// localeOf goes by the person's own choice, then by one made before signing in, then by the browser's languages.
func localeOf(c echo.Context) *msg.Locale {
	if chosen := userOf(c).Language; msg.Speaks(chosen) {
		return msg.In(chosen)
	}
	if cookie, err := c.Cookie(languageCookie); err == nil && msg.Speaks(cookie.Value) {
		return msg.In(cookie.Value)
	}
	return msg.In(msg.Accepted(c.Request().Header.Get("Accept-Language"))...)
}

// switchPath returns where a stranger's language switch leads back to, or "" if the page has none.
// The answer to any post but a sign-in may hold what was typed, and a public page reads no cookie.
func switchPath(c echo.Context) string {
	switch r := c.Request(); {
	case userOf(c).ID != 0 || isPublic(c):
	case r.Method == http.MethodGet:
		return r.URL.RequestURI()
	case c.Path() == "/signin":
		return "/signin?" + url.Values{"next": {c.FormValue("next")}}.Encode()
	}
	return ""
}

func (s *server) chooseLanguage(c echo.Context) error {
	lang := c.FormValue(ui.LanguageControl)
	switch user := userOf(c); {
	case !msg.Speaks(lang):
		s.notify(c, ui.Notice{Message: msg.New("language.unknown", msg.Args{}), Warning: true})
	case user.ID == 0:
		c.SetCookie(&http.Cookie{ //nolint:gosec // Secure wherever the site is
			Name: languageCookie, Value: lang, Path: s.cookies.path,
			HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: s.siteURL(c).Scheme == "https",
		})
	default:
		if err := s.catalog.Store.SetLanguage(c.Request().Context(), user.ID, lang); err != nil {
			return err
		}
		s.notify(c, ui.Notice{Message: msg.New("language.saved", msg.Args{})})
	}
	return s.redirect(c, pathOnSite(c.FormValue("next")))
}
