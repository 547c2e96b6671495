// Package pebble runs Let's Encrypt's test authority on loopback, with a name server of its own.
package pebble

import (
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"

	"github.com/letsencrypt/pebble/v2/ca"
	"github.com/letsencrypt/pebble/v2/db"
	"github.com/letsencrypt/pebble/v2/va"
	"github.com/letsencrypt/pebble/v2/wfe"
	"github.com/miekg/dns"

	"claru/internal/testkit/need"
)

// The names that the authority treats specially. It cannot look up any other.
const (
	Domain  = "catalogue.test" // is at 127.0.0.1
	Refused = "refused.test"
)

// Pebble reads its settings from the environment, which a parallel test may not set.
func init() {
	for name, value := range map[string]string{"PEBBLE_VA_NOSLEEP": "1", "PEBBLE_WFE_NONCEREJECT": "0", "PEBBLE_AUTHZREUSE": "0"} {
		if err := os.Setenv(name, value); err != nil {
			panic(err)
		}
	}
}

// Authority is a running Pebble.
type Authority struct {
	Directory string
	RootPath  string // of the certificate that the directory is served with

	Requests atomic.Int64
	Limited  atomic.Bool // makes it refuse orders for three hours

	issuer *x509.CertPool
}

// Start runs an authority that sends its challenges to the ports of the given addresses.
func Start(t *testing.T, plain, secure string) *Authority {
	t.Helper()
	need.FullRun(t, "waits for a certificate authority")
	logger, store := log.New(io.Discard, "", 0), db.NewMemoryStore()
	if err := store.AddBlockedDomain(Refused); err != nil {
		t.Fatal(err)
	}
	signer := ca.New(logger, store, "", "ecdsa", 0, 1, map[string]ca.Profile{"default": {}})
	validator := va.New(logger, portOf(t, plain), portOf(t, secure), false, startNameServer(t), store)
	front := wfe.New(logger, store, validator, signer, []string{"pebble.test"}, false, false, 0, 0)

	a := &Authority{RootPath: filepath.Join(t.TempDir(), "root.pem"), issuer: x509.NewCertPool()}
	a.issuer.AddCert(signer.GetRootCert(0).Cert)
	server := httptest.NewUnstartedServer(a.watch(front.Handler()))
	server.Config.ErrorLog = logger
	server.StartTLS()
	t.Cleanup(server.Close)
	a.Directory = server.URL + wfe.DirectoryPath
	if err := os.WriteFile(a.RootPath, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: server.Certificate().Raw}), 0o600); err != nil {
		t.Fatal(err)
	}
	return a
}

// Trust is the configuration of a visitor to [Domain] who trusts what the authority issues.
func (a *Authority) Trust() *tls.Config { return &tls.Config{RootCAs: a.issuer, ServerName: Domain} }

func (a *Authority) watch(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		a.Requests.Add(1)
		if !a.Limited.Load() || r.URL.Path != "/order-plz" {
			next.ServeHTTP(w, r)
			return
		}
		w.Header().Set("Retry-After", "10800")
		http.Error(w, `{"type": "urn:ietf:params:acme:error:rateLimited", "detail": "too many orders"}`, http.StatusTooManyRequests)
	})
}

func startNameServer(t *testing.T) (address string) {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = listener.Close() })
	go func() { _ = dns.ActivateAndServe(listener, nil, dns.HandlerFunc(answerLookup)) }()
	return listener.Addr().String()
}

func answerLookup(w dns.ResponseWriter, query *dns.Msg) {
	reply := new(dns.Msg).SetReply(query)
	if asked := query.Question[0]; asked.Name == Domain+"." && asked.Qtype == dns.TypeA {
		header := dns.RR_Header{Name: asked.Name, Rrtype: dns.TypeA, Class: dns.ClassINET}
		reply.Answer = []dns.RR{&dns.A{Hdr: header, A: net.IPv4(127, 0, 0, 1)}}
	}
	_ = w.WriteMsg(reply)
}

func portOf(t *testing.T, address string) int {
	t.Helper()
	resolved, err := net.ResolveTCPAddr("tcp", address)
	if err != nil {
		t.Fatal(err)
	}
	return resolved.Port
}
