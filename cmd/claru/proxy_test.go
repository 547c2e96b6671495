package main

import (
	"io"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"claru/internal/testkit/browser"
	"claru/internal/testkit/need"
)

// proxied is a site behind nginx.
type proxied struct {
	*browser.Page
	t            *testing.T
	client       *http.Client
	origin, path string
}

func TestBehindNginx(t *testing.T) {
	if os.Getenv("CLARU_TRY_PROXY") == "" {
		t.Skip(`"make try-proxy" runs this`)
	}
	nginx := need.Program(t, "install nginx (Debian: nginx)", "nginx", "/usr/sbin/nginx")
	manual := contentOf(t, "../../docs/https.md")
	for name, path := range map[string]string{"under a path": "/catalogue", "at the root": ""} {
		t.Run(name, func(t *testing.T) {
			enterWorkspace(t)
			p := followManual(t, nginx, manual, path)
			p.join()
			p.catalogue()
			p.checkCookie()
			p.publish()
		})
	}
}

// followManual changes only the addresses and the certificate's folder in what the manual prints.
func followManual(t *testing.T, nginx, manual, path string) proxied {
	front, back, keys := freeAddress(t), freeAddress(t), t.TempDir()
	manual = strings.NewReplacer("listen 443", "listen "+front, "https://example.org", "https://"+front,
		"127.0.0.1:8080", back, "/etc/ssl/claru", keys, "/catalogue", path).Replace(manual)
	server := regexp.MustCompile("(?s)```nginx\n(.*?)```").FindStringSubmatch(manual)
	command := regexp.MustCompile(`claru (serve --base-url .*)`).FindStringSubmatch(manual)
	if server == nil || command == nil {
		t.Fatal("the manual has no nginx configuration or no command to go with it")
	}
	client := selfSign(t, filepath.Join(keys, "fullchain.pem"), filepath.Join(keys, "privkey.pem"))
	client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	keepRunning(t, process(t, command[1]+" --log-level warn --listen "+back))
	startNginx(t, nginx, server[1])
	awaitListener(t, back)
	awaitListener(t, front)
	return proxied{browser.Open(t, browser.Options{}), t, client, "https://" + front, path}
}

func (p proxied) address(page string) string { return p.origin + p.path + page }

func (p proxied) follow(name, wantPage string) {
	p.t.Helper()
	p.Navigating(func() { p.ClickText(name) })
	p.wantAt(wantPage)
}

func (p proxied) wantAt(page string) {
	p.t.Helper()
	if !strings.HasPrefix(p.URL(), p.address(page)) {
		p.t.Fatalf("the browser is at %s, want %s", p.URL(), p.address(page))
	}
	const strays = `[...document.querySelectorAll("[href], [src], [action], [formaction]")]
		.flatMap((e) => ["href", "src", "action", "formaction"].map((name) => e.getAttribute(name)))
		.filter((link) => link?.startsWith("/")).join("\n")`
	for link := range strings.Lines(browser.Eval[string](p.Page, strays)) {
		if !strings.HasPrefix(link, p.path+"/") {
			p.t.Errorf("%s links outside the site, to %s", page, link)
		}
	}
}

const proxyPassword = "seven boats at anchor"

func (p proxied) join() {
	p.Visit(strings.TrimSpace(succeed(p.t, "user add Pat --role admin")))
	p.Fill("[name=password]", proxyPassword)
	p.Fill("[name=password-again]", proxyPassword)
	p.Navigating(func() { p.Press("Enter") })
	p.wantAt("/records")
	p.Visit(p.address("/account"))
	p.follow("Sign out", "/signin")

	p.Visit(p.address(""))
	p.wantAt("/signin")
	p.Visit(p.address("/records/new"))
	p.Fill("#name", "Pat")
	p.Fill("#password", proxyPassword)
	p.Navigating(func() { p.Press("Enter") })
	p.wantAt("/records/new")
}

func (p proxied) catalogue() {
	for label, text := range map[string]string{
		"Title": "Báid mhóna", "Creator": "Unknown", "Date created": "1935",
		"Description": "Three boats.", "Type": "StillImage", "Rights": "Public domain",
	} {
		p.Fill(`[aria-label="`+label+`"]`, text)
	}
	p.WaitText("#status", "Draft kept")
	p.WaitText("#preview", ">Báid mhóna<")

	// Far past nginx's default limit of 1 MB, and past its buffers.
	content := strings.Repeat("móin\x00\x01\x02", 200<<20/8)
	putFile(p.t, "large.bin", content)
	p.Upload("#uploads input", "large.bin")
	p.WaitText("#files", "large.bin")
	p.follow("Save", "/records/1/edit")
	p.WaitText(".notice", "Saved as record")

	p.ClickText("Download")
	wantPassages(p.t, contentOf(p.t, p.Download(func() { p.Click(`button[value$=":dri"]`) })), ">Báid mhóna<")
	p.Visit(p.address("/records/1"))
	p.wantAt("/records/1")
	if got := contentOf(p.t, p.Download(func() { p.Click("a[href*='/files/']") })); got != content {
		p.t.Errorf("the file came back changed, with %d of its %d bytes", len(got), len(content))
	}
}

func (p proxied) checkCookie() {
	answer, err := p.client.PostForm(p.address("/signin"), url.Values{"name": {"Pat"}, "password": {proxyPassword}})
	if err != nil {
		p.t.Fatal(err)
	}
	answer.Body.Close()
	cookies := answer.Cookies()
	if len(cookies) == 0 || !cookies[0].Secure || !cookies[0].HttpOnly || strings.TrimSuffix(cookies[0].Path, "/") != p.path {
		p.t.Errorf("signing in set the cookies %v", cookies)
	}
	wantPassages(p.t, answer.Header.Get("Strict-Transport-Security"), "max-age")
}

func (p proxied) publish() {
	p.follow("Publish", "/records/1")
	for page, want := range map[string]string{
		"/oai?verb=Identify":                          "<baseURL>" + p.address("/oai") + "</baseURL>",
		"/oai?verb=ListRecords&metadataPrefix=oai_dc": p.address("/"),
		"/sitemap.xml":                                p.address("/"),
		"/public/1":                                   "Báid mhóna",
	} {
		answer, err := p.client.Get(p.address(page))
		if err != nil {
			p.t.Fatal(err)
		}
		body, _ := io.ReadAll(answer.Body) // a short one fails below
		answer.Body.Close()
		wantPassages(p.t, string(body), want)
	}
	for _, page := range []string{"/public/1", "/records", "/import", "/settings"} {
		p.Visit(p.address(page))
		p.wantAt(page)
	}
}
