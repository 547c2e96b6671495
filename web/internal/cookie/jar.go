// Package cookie reads and writes what the site keeps in a browser.
package cookie

import (
	"cmp"
	"crypto/hkdf"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/gorilla/securecookie"
	"github.com/gorilla/sessions"
	"github.com/labstack/echo/v4"

	"claru/web/internal/visit"
)

// Browsers drop a cookie of over 4 KB, and by default nginx refuses an answer whose headers together pass that.
const maxCookieBytes = 2800

// Jar holds the names and keys of the site's signed and encrypted cookies.
type Jar struct{ signIn, notices sealed }

type sealed struct {
	name  string // browsers share cookies between ports, so each catalogue names its own
	store *sessions.CookieStore
}

// NewJar derives the names and keys from a catalogue's secret.
func NewJar(secret string) (*Jar, error) {
	keys, err := hkdf.Key(sha256.New, []byte(secret), nil, "cookies", 68)
	if err != nil {
		return nil, fmt.Errorf("deriving the cookies' keys: %w", err)
	}
	signing, encrypting, suffix := keys[:32], keys[32:64], hex.EncodeToString(keys[64:])
	// No age is set: a cookie lasts until the browser closes, and the server decides when a sign-in lapses.
	named := func(name string, serializer securecookie.Serializer) sealed {
		codec := securecookie.New(signing, encrypting).MaxAge(0).MaxLength(maxCookieBytes).SetSerializer(serializer)
		return sealed{name + suffix, &sessions.CookieStore{
			Codecs:  []securecookie.Codec{codec},
			Options: &sessions.Options{HttpOnly: true, SameSite: http.SameSiteLaxMode},
		}}
	}
	return &Jar{signIn: named("claru-signin-", bareToken{}), notices: named("claru-notices-", securecookie.GobEncoder{})}, nil
}

const jarKey = "cookies"

// Provide is the middleware that makes the jar known to the functions of this package.
func (j *Jar) Provide(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		c.Set(jarKey, j)
		return next(c)
	}
}

func jarOf(c echo.Context) *Jar { return c.Get(jarKey).(*Jar) }

// Notices returns the contents of the cookie that holds notices for the next page.
func Notices(c echo.Context) *sessions.Session { return jarOf(c).notices.read(c) }

// read treats a cookie that cannot be read as an empty one.
func (s sealed) read(c echo.Context) *sessions.Session {
	session, _ := s.store.Get(c.Request(), s.name)
	return session
}

// Save sends a cookie, or deletes it if it holds nothing.
func Save(c echo.Context, session *sessions.Session) error {
	session.Options.Path, session.Options.Secure = pathOf(c), visit.IsSecure(c)
	session.Options.MaxAge = 0
	if len(session.Values) == 0 {
		session.Options.MaxAge = -1
	}
	// Only the last of several saves in one answer counts, and the others would swell its headers.
	header := c.Response().Header()
	header["Set-Cookie"] = slices.DeleteFunc(header["Set-Cookie"], func(line string) bool {
		return strings.HasPrefix(line, session.Name()+"=")
	})
	return session.Save(c.Request(), c.Response())
}

// SetLanguage remembers a stranger's choice of language. It is no secret, so its cookie is plain.
func SetLanguage(c echo.Context, lang string) {
	c.SetCookie(&http.Cookie{ //nolint:gosec // Secure wherever the site is
		Name: visit.LanguageCookie, Value: lang, Path: pathOf(c),
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: visit.IsSecure(c),
	})
}

func pathOf(c echo.Context) string { return cmp.Or(visit.BasePath(c), "/") }
