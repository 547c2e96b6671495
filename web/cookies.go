package web

import (
	"cmp"
	"crypto/hkdf"
	"crypto/sha256"
	"encoding/hex"
	"net/http"
	"slices"
	"strings"

	"github.com/gorilla/securecookie"
	"github.com/gorilla/sessions"
	"github.com/labstack/echo/v4"
)

// Browsers drop a cookie of over 4 KB, and by default nginx refuses an answer whose headers together pass that.
const maxCookieBytes = 2800

// cookies signs and encrypts what the site keeps in a browser.
type cookies struct {
	store *sessions.CookieStore
	// Browsers share cookies between ports, so each catalogue names its own.
	signInName, noticesName string
}

func newCookies(secret, basePath string) (cookies, error) {
	keys, err := hkdf.Key(sha256.New, []byte(secret), nil, "cookies", 68)
	if err != nil {
		return cookies{}, err
	}
	signing, encrypting, suffix := keys[:32], keys[32:64], hex.EncodeToString(keys[64:])
	// No age is set: a cookie lasts until the browser closes, and the server decides when a sign-in lapses.
	store := &sessions.CookieStore{
		Codecs:  []securecookie.Codec{securecookie.New(signing, encrypting).MaxAge(0).MaxLength(maxCookieBytes)},
		Options: &sessions.Options{Path: cmp.Or(basePath, "/"), HttpOnly: true, SameSite: http.SameSiteLaxMode},
	}
	return cookies{store: store, signInName: "claru-signin-" + suffix, noticesName: "claru-notices-" + suffix}, nil
}

// session returns the contents of a cookie. One that cannot be read is as good as none.
func (s *server) session(c echo.Context, name string) *sessions.Session {
	session, _ := s.cookies.store.Get(c.Request(), name)
	session.Options.Secure = s.siteURL(c).Scheme == "https"
	return session
}

// saveSession sends the cookie, or deletes it if it holds nothing.
func saveSession(c echo.Context, session *sessions.Session) error {
	session.Options.MaxAge = 0
	if len(session.Values) == 0 {
		session.Options.MaxAge = -1
	}
	// Only the last of several saves in one answer counts, and the others would swell its headers.
	header := c.Response().Header()
	header["Set-Cookie"] = slices.DeleteFunc(header["Set-Cookie"], func(cookie string) bool {
		return strings.HasPrefix(cookie, session.Name()+"=")
	})
	return session.Save(c.Request(), c.Response())
}
