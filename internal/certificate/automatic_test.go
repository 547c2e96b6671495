package certificate

import (
	"crypto/tls"
	"crypto/x509"
	"io/fs"
	"log"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"claru/internal/msg"
	"claru/internal/testkit/pebble"
)

const day = 24 * time.Hour

// refresh returns all that a source reports.
func refresh(t *testing.T, source Source, now time.Time) string {
	var said strings.Builder
	failure := func(err error) { said.WriteString(err.Error() + "\n") }
	source.Refresh(t.Context(), now, Reporter{News: func(m msg.Message) { failure(m) }, Failure: failure})
	return said.String()
}

func wantSaid(t *testing.T, said string, passages ...string) {
	t.Helper()
	for _, passage := range passages {
		if !strings.Contains(said, passage) {
			t.Errorf("want %q in:\n%s", passage, said)
		}
	}
}

// site has two ports, and an authority that sends its challenges there.
type site struct {
	*Automatic
	t             *testing.T
	authority     *pebble.Authority
	request       Request
	dataDir       string
	plain, secure net.Listener
}

func newSite(t *testing.T) *site {
	s := &site{t: t, dataDir: t.TempDir(), plain: listen(t), secure: listen(t)}
	s.authority = pebble.Start(t, s.plain.Addr().String(), s.secure.Addr().String())
	s.request = Request{
		Domain: pebble.Domain, Email: "nora@example.org", PlainHTTP: true,
		Directory: s.authority.Directory, RootPath: s.authority.RootPath,
	}
	s.restart()
	return s
}

func listen(t *testing.T) net.Listener {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = listener.Close() })
	return listener
}

func (s *site) restart() {
	var err error
	s.Automatic, err = NewAutomatic(s.dataDir, s.request)
	if err != nil {
		s.t.Fatal(err)
	}
}

func (s *site) serve(listener net.Listener, handler http.Handler) {
	server := &http.Server{Handler: handler, ErrorLog: log.New(s.t.Output(), "", 0)}
	go func() { _ = server.Serve(listener) }()
	s.t.Cleanup(func() { _ = server.Close() })
}

func (s *site) servePlain() { s.serve(s.plain, s.AnswerChallenges(http.NotFoundHandler())) }
func (s *site) serveSecure() {
	s.serve(tls.NewListener(s.secure, s.TLSConfig()), http.NotFoundHandler())
}
func (s *site) closePorts() { _, _ = s.plain.Close(), s.secure.Close() }

// visit returns the certificate that a visitor is shown, and has found trustworthy.
func (s *site) visit() *x509.Certificate {
	s.t.Helper()
	connection, err := tls.Dial("tcp", s.secure.Addr().String(), s.authority.Trust())
	if err != nil {
		s.t.Fatal(err)
	}
	defer connection.Close()
	return connection.ConnectionState().PeerCertificates[0]
}

// refreshAlone fails if the authority is contacted.
func (s *site) refreshAlone(now time.Time) string {
	s.t.Helper()
	before := s.authority.Requests.Load()
	said := refresh(s.t, s, now)
	if s.authority.Requests.Load() != before {
		s.t.Errorf("the authority was contacted:\n%s", said)
	}
	return said
}

func TestACertificateIsGotKeptAndRenewed(t *testing.T) {
	t.Parallel()
	s, now := newSite(t), time.Now()
	s.servePlain()
	wantSaid(t, refresh(t, s, now), "Asking https://127.0.0.1:", "catalogue.test is valid until")
	wantPrivate(t, filepath.Join(s.dataDir, "certificates"))

	s.restart()
	s.serveSecure()
	wantSaid(t, s.refreshAlone(now), "is valid until")
	first := s.visit()
	s.refreshAlone(now.Add(59 * day))

	s.authority.Limited.Store(true)
	wantSaid(t, refresh(t, s, now.Add(61*day)), "too many requests", "try again at "+moment(now.Add(61*day+3*time.Hour)))
	if !s.visit().Equal(first) {
		t.Error("a failed renewal changed the certificate")
	}

	// Port 80 is still answered by the server from before the restart, so this falls back on port 443.
	// Pebble's clock has not moved on, so the new certificate seems as old as the first.
	s.authority.Limited.Store(false)
	wantSaid(t, refresh(t, s, now.Add(62*day)), "Check the clock")
	renewed := s.visit()
	if renewed.Equal(first) || !s.folder.readCertificate().Leaf.Equal(renewed) {
		t.Error("the renewed certificate is not both served and kept")
	}
	s.refreshAlone(now.Add(63 * day))
}

func TestACertificateThatFellDueWhileStoppedIsRenewedOnce(t *testing.T) {
	t.Parallel()
	s, now := newSite(t), time.Now()
	old, err := os.ReadFile(selfSigned(t, now.Add(-61*day), pebble.Domain))
	if err == nil {
		err = s.folder.write(s.folder.certificatePath(), old)
	}
	if err != nil {
		t.Fatal(err)
	}
	s.servePlain()
	s.serveSecure()
	said := refresh(t, s, now)
	wantSaid(t, said, "valid until "+moment(now.Add(29*day)), "Asking", "valid until "+moment(s.visit().NotAfter))
	if said := s.refreshAlone(now.Add(day)); said != "" || s.folder.hasPause() {
		t.Errorf("the renewal left a pause, or says %q", said)
	}
}

func wantPrivate(t *testing.T, dir string) {
	t.Helper()
	err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		info, err := entry.Info()
		if err == nil && info.Mode().Perm()&0o077 != 0 && runtime.GOOS != "windows" {
			t.Errorf("%s has mode %v", path, info.Mode())
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestDamagedFilesAreReplacedThroughPort443Alone(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.request.PlainHTTP = false
	s.restart()
	for _, path := range []string{s.folder.certificatePath(), s.folder.pausePath(), filepath.Join(s.folder.dir, "account-key.pem")} {
		if err := s.folder.write(path, []byte("damaged")); err != nil {
			t.Fatal(err)
		}
	}
	s.serveSecure()
	wantSaid(t, refresh(t, s, time.Now()), "is valid until")
	s.visit()
}

func TestAFailureSaysWhatToCheck(t *testing.T) {
	t.Parallel()
	for want, arrange := range map[string]func(*site){
		"ports 80 and 443 are open": (*site).closePorts,
		"the name's DNS record":     func(s *site) { s.request.Domain = "unknown.test" },
		"not to another web server": func(s *site) {
			s.serve(s.plain, http.NotFoundHandler())
			_ = s.secure.Close()
		},
		"that it is a public name":   func(s *site) { s.request.Domain = pebble.Refused },
		"Correct --acme-email":       func(s *site) { s.request.Email = "nóra" },
		"with --acme-root":           func(s *site) { s.request.RootPath = "" },
		"connection to the internet": func(s *site) { s.closePorts(); s.request.Directory = "https://" + s.secure.Addr().String() },
		"the data folder belongs to": func(s *site) { s.dataDir = s.authority.RootPath },
	} {
		t.Run(want, func(t *testing.T) {
			t.Parallel()
			s := newSite(t)
			arrange(s)
			s.restart()
			wantSaid(t, refresh(t, s, time.Now()), want, "will try again at")
			s.refreshAlone(time.Now().Add(4 * time.Minute))
		})
	}
}

func TestThePauseOutlastsARestartAndGrows(t *testing.T) {
	t.Parallel()
	s, now := newSite(t), time.Now()
	s.request.Domain = pebble.Refused
	s.restart()
	refresh(t, s, now)
	s.restart()
	wantSaid(t, s.refreshAlone(now), "public name", moment(now.Add(5*time.Minute)), s.folder.pausePath())
	wantSaid(t, refresh(t, s, now.Add(6*time.Minute)), "Asking", moment(now.Add(21*time.Minute)))

	s.folder.removePause()
	s.restart()
	wantSaid(t, refresh(t, s, now), "Asking")
	wantSaid(t, refresh(t, s, now.Add(-30*day)), "Asking") // the clock has been put right
}
