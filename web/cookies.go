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
	signIn, notices cookie
	path            string
}

type cookie struct {
	name  string // browsers share cookies between ports, so each catalogue names its own
	store *sessions.CookieStore
}

func newCookies(secret, basePath string) (cookies, error) {
	keys, err := hkdf.Key(sha256.New, []byte(secret), nil, "cookies", 68)
	if err != nil {
		return cookies{}, err
	}
	signing, encrypting, suffix := keys[:32], keys[32:64], hex.EncodeToString(keys[64:])
	path := cmp.Or(basePath, "/")
	// No age is set: a cookie lasts until the browser closes, and the server decides when a sign-in lapses.
	named := func(name string, serializer securecookie.Serializer) cookie {
		codec := securecookie.New(signing, encrypting).MaxAge(0).MaxLength(maxCookieBytes).SetSerializer(serializer)
		return cookie{name + suffix, &sessions.CookieStore{
			Codecs:  []securecookie.Codec{codec},
			Options: &sessions.Options{Path: path, HttpOnly: true, SameSite: http.SameSiteLaxMode},
		}}
	}
	return cookies{
		signIn: named("claru-signin-", bareToken{}), notices: named("claru-notices-", securecookie.GobEncoder{}), path: path,
	}, nil
}

// bareToken packs a session that holds only a token. Every request reads one, and gob would compile a decoder for each.
type bareToken struct{}

func (bareToken) Serialize(values any) ([]byte, error) {
	token, _ := values.(map[any]any)[tokenKey].(string)
	return []byte(token), nil
}

func (bareToken) Deserialize(token []byte, values any) error {
	(*values.(*map[any]any))[tokenKey] = string(token)
	return nil
}

// session returns the contents of a cookie. One that cannot be read is as good as none.
func (s *server) session(c echo.Context, of cookie) *sessions.Session {
	session, _ := of.store.Get(c.Request(), of.name)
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
	header["Set-Cookie"] = slices.DeleteFunc(header["Set-Cookie"], func(line string) bool {
		return strings.HasPrefix(line, session.Name()+"=")
	})
	return session.Save(c.Request(), c.Response())
}
