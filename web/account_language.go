package web

import (
	"net/http"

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
// The answer to a post may hold what was typed, and a public page reads no cookie.
func switchPath(c echo.Context) string {
	if r := c.Request(); userOf(c).ID == 0 && r.Method == http.MethodGet && !isPublic(c) {
		return r.URL.RequestURI()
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
