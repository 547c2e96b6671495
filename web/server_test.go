package web_test

import (
	"log/slog"
	"net/http"
	"net/netip"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/labstack/echo/v4"

	"claru/internal/testkit/site"
	"claru/store"
	"claru/web"
)

func TestEveryAnswerHasTheSecurityHeaders(t *testing.T) {
	client := site.Start(t).Stranger().WithoutRedirects()
	for path, status := range map[string]int{"/signin": 200, "/healthz": 200, "/static/old/icon.svg": 200, "/account": 303, "/nowhere": 404} {
		for _, got := range []site.Response{client.Get(path), client.Head(path)} {
			policy := got.Header.Get("Content-Security-Policy")
			if got.Status != status || !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") ||
				got.Header.Get("X-Content-Type-Options") != "nosniff" {
				t.Errorf("%s: status %d, want %d; headers %v", path, got.Status, status, got.Header)
			}
		}
	}
}

func TestPostsFromOtherSitesAreRefused(t *testing.T) {
	s := site.StartWith(t, web.Config{BaseURL: url.URL{Scheme: "http", Host: "catalogue.example"}})
	admin := s.SignIn("Nóra", store.Admin)
	for _, c := range []struct {
		header, value string
		status        int
	}{
		{"Sec-Fetch-Site", "cross-site", http.StatusForbidden},
		{"Sec-Fetch-Site", "same-site", http.StatusForbidden},
		{"Origin", "http://other.example", http.StatusForbidden},
		{"Origin", "null", http.StatusForbidden},
		{"Sec-Fetch-Site", "same-origin", http.StatusOK},
		{"Origin", s.URL, http.StatusOK},
		{"Origin", "http://catalogue.example", http.StatusOK},
	} {
		got := admin.WithHeader(c.header, c.value).Post("/settings", url.Values{"languages": {"ga"}, "widen-years": {"5"}, "default-profile": {"dri-qualified"}})
		if got.Status != c.status {
			t.Errorf("%s: %s: status %d, want %d", c.header, c.value, got.Status, c.status)
		}
	}
}

var loopbackProxy = []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}

func TestCookiesAreSecureBehindHTTPS(t *testing.T) {
	for name, c := range map[string]struct {
		config web.Config
		secure bool
	}{
		"no proxy":       {web.Config{}, false},
		"another proxy":  {web.Config{TrustedProxies: []netip.Prefix{netip.MustParsePrefix("192.0.2.0/24")}}, false},
		"trusted proxy":  {web.Config{TrustedProxies: loopbackProxy}, true},
		"https base URL": {web.Config{BaseURL: url.URL{Scheme: "https", Host: "catalogue.example"}}, true},
	} {
		s := site.StartWith(t, c.config)
		s.AddUser("Nóra", store.Viewer)
		got := s.Stranger().WithoutRedirects().WithHeader("X-Forwarded-Proto", "https").Post("/signin", credentials("Nóra", site.Password))
		cookie, err := http.ParseSetCookie(got.Header.Get("Set-Cookie"))
		if err != nil || cookie.Secure != c.secure || !cookie.HttpOnly || cookie.SameSite != http.SameSiteLaxMode {
			t.Errorf("%s: cookie %v, %v", name, cookie, err)
		}
		if strict := got.Header.Get("Strict-Transport-Security") != ""; strict != c.secure {
			t.Errorf("%s: Strict-Transport-Security sent: %v", name, strict)
		}
	}
}

func TestForwardedAddressIsBelievedOnlyFromTheProxy(t *testing.T) {
	for _, c := range []struct {
		proxies []netip.Prefix
		logged  string
	}{{nil, "from=127.0.0.1 "}, {loopbackProxy, "from=192.0.2.7 "}} {
		logger, logged := logToFile(t)
		s := site.StartWith(t, web.Config{TrustedProxies: c.proxies, Logger: logger})
		s.Stranger().WithHeader("X-Forwarded-For", "198.51.100.1, 192.0.2.7").Get("/healthz")
		if !strings.Contains(logged(), c.logged) {
			t.Errorf("want %q in: %s", c.logged, logged())
		}
	}
}

func TestSiteWorksBeneathASubPath(t *testing.T) {
	s := site.StartWith(t, web.Config{BaseURL: url.URL{Scheme: "http", Host: "catalogue.example", Path: "/set"}})
	nora := s.AddUser("Nóra", store.Admin)
	for _, asked := range []string{"/set/settings/people", "/settings/people"} {
		client := s.Stranger()
		page := client.Submit(client.Get(asked), "Sign in", credentials("Nóra", site.Password))
		if page.Path != "/set/settings/people" || page.Status != http.StatusOK {
			t.Fatalf("%s led to %s with status %d", asked, page.Path, page.Status)
		}
		if stray := page.Doc.Find(`[href^="/"], [src], [action]`).Not(`[href^="/set/"], [src^="/set/"], [action^="/set/"]`); stray.Length() > 0 {
			t.Errorf("outside the sub-path: %v", stray.Nodes[0].Attr)
		}
		if got := client.Get(page.Doc.Find("link[rel=stylesheet]").AttrOr("href", "")); got.Status != http.StatusOK {
			t.Errorf("%s: status %d", got.Path, got.Status)
		}
		s.ExpireSignIns()
		page = client.Submit(client.Post("/set"+personPath(nora)+"/link", nil), "Sign in and continue", heldCredentials("Nóra", site.Password))
		expectAnswer(t, page, http.StatusOK, "http://catalogue.example/set/welcome/")
	}
}

func TestPanicGivesAnErrorPage(t *testing.T) {
	logger, logged := logToFile(t)
	s := site.StartWith(t, web.Config{Logger: logger})
	s.Handler.(*echo.Echo).GET("/broken", func(echo.Context) error { panic("out of turf") })
	page := s.Stranger().Get("/broken")
	expectAnswer(t, page, http.StatusInternalServerError, "Something went wrong")
	if strings.Contains(page.Body, "out of turf") || strings.Count(logged(), "out of turf") != 1 {
		t.Errorf("want the cause once in the log, and not on the page: %s", logged())
	}
}

func TestSecretsAreNeitherLoggedNorStored(t *testing.T) {
	logger, logged := logToFile(t)
	s := site.StartWith(t, web.Config{Logger: logger})
	admin := s.SignIn("Nóra", store.Admin)
	link := shownLink(t, s, admin.Post("/settings/people", url.Values{"name": {"Colm"}, "role": {"viewer"}}))
	admin.Get(link)
	admin.Get(link + "/more?q=private")
	admin.Post("/signin", credentials("private", "private"))

	written := logged()
	if !strings.Contains(written, "route=/signin status=401") {
		t.Errorf("the wrong password is not in the log: %s", written)
	}
	for _, name := range []string{"claru.db", "claru.db-wal"} {
		data, err := os.ReadFile(filepath.Join(s.Dir, name))
		if err != nil {
			t.Fatal(err)
		}
		written += string(data)
	}
	for _, secret := range []string{site.Password, strings.TrimPrefix(link, "/welcome/"), "private"} {
		if strings.Contains(written, secret) {
			t.Errorf("%q was written down", secret)
		}
	}
}

// logToFile logs to a file because the server and the test may then share it without a lock.
func logToFile(t *testing.T) (logger *slog.Logger, logged func() string) {
	t.Helper()
	file, err := os.Create(filepath.Join(t.TempDir(), "log"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { file.Close() })
	return slog.New(slog.NewTextHandler(file, &slog.HandlerOptions{Level: slog.LevelDebug})), func() string {
		data, err := os.ReadFile(file.Name())
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
}
