// Package site runs the whole site for a test, on loopback and a real temporary database.
package site

import (
	"log/slog"
	"net"
	"net/http"
	"sync/atomic"
	"testing"
	"time"

	"claru/internal/account"
	"claru/internal/catalog"
	"claru/web"
)

// Site is a running site, which lasts until the test ends.
type Site struct {
	URL      string // without a final slash
	Dir      string // the data folder
	Catalog  *catalog.Catalog
	Accounts *account.Accounts
	Handler  http.Handler

	t      *testing.T
	config web.Config
	server *http.Server
	ahead  atomic.Int64 // how far the accounts' clock has been advanced
}

// Start serves an empty catalogue. The server's errors go to the test's log.
func Start(t *testing.T) *Site {
	t.Helper()
	return StartWith(t, web.Config{})
}

// StartWith is [Start] with a configuration of the test's own.
func StartWith(t *testing.T, config web.Config) *Site {
	t.Helper()
	if config.Logger == nil {
		config.Logger = slog.New(slog.NewTextHandler(t.Output(), &slog.HandlerOptions{Level: slog.LevelWarn}))
	}
	s := &Site{Dir: emptyFolder(t), t: t, config: config}
	s.serve("127.0.0.1:0")
	t.Cleanup(s.stop)
	return s
}

// Restart reopens the database and serves it on the same address. It replaces Catalog, Accounts and Handler.
func (s *Site) Restart() {
	s.t.Helper()
	s.stop()
	s.serve(s.server.Addr)
}

// Advance moves the clock of sign-ins, links and slowed passwords. Records keep the real time.
func (s *Site) Advance(by time.Duration) { s.ahead.Add(int64(by)) }

// ExpireSignIns lets every present sign-in lapse.
func (s *Site) ExpireSignIns() { s.Advance(account.SignInLifetime) }

func (s *Site) serve(address string) {
	s.t.Helper()
	var err error
	s.Catalog, err = catalog.Open(s.t.Context(), s.Dir)
	must(s.t, err)
	s.Accounts = account.New(s.Catalog.Store)
	s.Accounts.Cost.Memory, s.Accounts.Cost.Iterations = 64, 1
	s.Accounts.Now = func() time.Time { return time.Now().Add(time.Duration(s.ahead.Load())) }
	s.Handler, err = web.New(s.t.Context(), s.Catalog, s.Accounts, s.config)
	must(s.t, err)
	listener, err := net.Listen("tcp", address)
	must(s.t, err)
	s.server = &http.Server{Addr: listener.Addr().String(), Handler: s.Handler}
	s.URL = "http://" + s.server.Addr
	go s.server.Serve(listener) //nolint:errcheck // it ends when stop closes the server
}

func (s *Site) stop() {
	s.t.Helper()
	must(s.t, s.server.Close())
	must(s.t, s.Catalog.Close())
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
