package main

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"

	"claru/internal/testkit/pebble"
	"claru/internal/testkit/wait"
)

// startServing runs a command line in this process. Its results and messages go to the file "said".
func startServing(t *testing.T, line, until string) (stop func()) {
	t.Helper()
	said, err := os.Create("said")
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	status := make(chan int, 1)
	go func() { status <- run(&console{ctx: ctx, out: said, messages: said}, strings.Fields(line)) }()
	stop = sync.OnceFunc(func() {
		cancel()
		if got := <-status; got != exitSuccess {
			t.Errorf("exit %d:\n%s", got, contentOf(t, "said"))
		}
		_ = said.Close()
	})
	t.Cleanup(stop)
	wait.Until(t, until, func() bool { return strings.Contains(contentOf(t, "said"), until) })
	return stop
}

// wantSecureSite signs in over HTTPS at one address, and is sent on to the site from the other.
func wantSecureSite(t *testing.T, trust *tls.Config, secure, plain, site string) {
	t.Helper()
	client := http.Client{
		Transport:     &http.Transport{TLSClientConfig: trust, DisableKeepAlives: true},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	answer, err := client.PostForm("https://"+secure+"/signin", url.Values{"name": {"Pat"}, "password": {"seven boats"}})
	if err != nil {
		t.Fatal(err)
	}
	answer.Body.Close()
	if cookies := answer.Cookies(); len(cookies) == 0 || !cookies[0].Secure {
		t.Errorf("signing in gave status %d and the cookies %v", answer.StatusCode, cookies)
	}
	answer, err = client.Get("http://" + plain + "/records/a%2Fb?q=turf")
	if err != nil {
		t.Fatal(err)
	}
	answer.Body.Close()
	if got := answer.Header.Get("Location"); got != site+"/records/a%2Fb?q=turf" {
		t.Errorf("plain HTTP leads to %q", got)
	}
	wantPassages(t, succeed(t, "user link Pat"), site+"/welcome/")
}

func addPat(t *testing.T) {
	t.Helper()
	got := invoke(t.Context(), strings.NewReader("seven boats\n"), strings.Fields("user add Pat --role admin --password-stdin")...)
	if got.status != exitSuccess {
		t.Fatal(got.messages)
	}
}

func TestServeGetsACertificateAndUsesItAgain(t *testing.T) {
	enterWorkspace(t)
	plain, secure := freeAddress(t), freeAddress(t)
	authority := pebble.Start(t, plain, secure)
	addPat(t)
	for name, value := range map[string]string{
		"CLARU_ACME_DIRECTORY": authority.Directory, "CLARU_ACME_ROOT": authority.RootPath, "CLARU_ACME_EMAIL": "pat@example.org",
		"CLARU_DOMAIN": "Catalogue.Test.", "CLARU_LISTEN": secure, "CLARU_HTTP_LISTEN": plain,
	} {
		t.Setenv(name, value)
	}
	site := "https://" + strings.Replace(secure, "127.0.0.1", pebble.Domain, 1)
	stop := startServing(t, "serve --keep-backups 0", "is valid until")
	wantSecureSite(t, authority.Trust(), secure, plain, site)
	stop()

	requests := authority.Requests.Load()
	startServing(t, "serve --keep-backups 0", "is valid until")
	wantSecureSite(t, authority.Trust(), secure, plain, site)
	if authority.Requests.Load() != requests {
		t.Error("the authority was asked again")
	}
}

// lentCertificate returns a certificate for example.com and 127.0.0.1 with its key, and what trusts it.
func lentCertificate(t *testing.T) (text string, trust *tls.Config) {
	t.Helper()
	lender := httptest.NewTLSServer(nil)
	defer lender.Close()
	key, err := x509.MarshalPKCS8PrivateKey(lender.TLS.Certificates[0].PrivateKey)
	if err != nil {
		t.Fatal(err)
	}
	text = string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: lender.Certificate().Raw})) +
		string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key}))
	return text, lender.Client().Transport.(*http.Transport).TLSClientConfig
}

func TestServeTakesACertificate(t *testing.T) {
	enterWorkspace(t)
	addPat(t)
	text, trust := lentCertificate(t)
	putFile(t, "site.pem", text)
	plain, secure := freeAddress(t), freeAddress(t)
	startServing(t, "serve --keep-backups 0 --tls-cert site.pem --tls-key site.pem --listen "+secure+" --http-listen "+plain, "People reach it")
	wantSecureSite(t, trust, secure, plain, "https://"+strings.Replace(secure, "127.0.0.1", "example.com", 1))
}

func TestServeRefusesHTTPSThatCannotWork(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	text, _ := lentCertificate(t)
	var (
		serve  = "serve --listen 127.0.0.1:0"
		acme   = serve + " --acme-directory https://" + taken.Addr().String()
		domain = acme + " --http-listen 127.0.0.1:0 --domain catalogue.test"
		own    = serve + " --tls-cert site.pem --tls-key site.pem"
	)
	var cases []commandCase
	for line, want := range map[string]string{
		domain + " --tls-cert site.pem":                              "only one of them",
		serve + " --tls-cert site.pem":                               "go together",
		serve + " --tls-key site.pem":                                "go together",
		acme:                                                         "they need --domain",
		serve + " --http-listen 127.0.0.1:0":                         "needs --domain or --tls-cert",
		own + " --base-url http://example.com":                       "Start it with https://",
		own + " --base-url https://other.test":                       "and not for other.test",
		domain + " --base-url https://other.test":                    "the same name in both",
		domain + " --domain https://catalogue.test":                  "not one name like",
		domain + " --domain 127.0.0.1":                               "not one name like",
		domain + " --domain a.test,b.test":                           "not one name like",
		domain + " --domain a..test":                                 "not one name like",
		domain + " --acme-email pat":                                 "not an email address",
		domain + " --acme-directory http://" + taken.Addr().String(): "not an address like",
		domain + " --acme-root boats.xml":                            "holds no certificate",
		domain + " --http-listen 80":                                 "Give --http-listen a port",
		domain + " --http-listen " + taken.Addr().String():           "another port with --http-listen",
		domain + " --listen " + taken.Addr().String():                "perhaps by another web server",
	} {
		cases = append(cases, commandCase{name: want, files: map[string]string{"site.pem": text}, line: line, status: exitFailure, messages: []string{want}})
	}
	runCases(t, cases)
}

func TestTheUsualPorts(t *testing.T) {
	for flags, want := range map[httpsFlags][2]string{
		{}:                                    {"127.0.0.1:8080", ""},
		{Domain: "a.test"}:                    {":443", ":80"},
		{Domain: "a.test", HTTPListen: "off"}: {":443", ""},
		{TLSCert: "site.pem"}:                 {":443", ""},
	} {
		cmd := serveCommand{HTTPS: flags}
		if got := [2]string{cmd.address(), flags.plainAddress()}; got != want {
			t.Errorf("%+v listens on %q, want %q", flags, got, want)
		}
	}
	if site := secureURL("a.test", 443); site.String() != "https://a.test" {
		t.Errorf("the site is at %s", &site)
	}
	wantPassages(t, explainHTTPSPort(&net.OpError{Op: "listen", Err: syscall.EACCES}, ":443", "--listen").Error(), "setcap", "--listen")
}

func TestThePackageOffersEverySettingOfServe(t *testing.T) {
	settings := contentOf(t, "../../packaging/deb/claru.env")
	for _, variable := range regexp.MustCompile(`CLARU_\w+`).FindAllString(succeed(t, "serve --help"), -1) {
		if variable != "CLARU_DATA" { // which the service fixes
			wantPassages(t, settings, "\n#"+variable+"=")
		}
	}
}
