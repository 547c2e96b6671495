package certificate

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"os"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"claru/internal/msg"
)

// Files is a certificate that someone else renews.
type Files struct {
	certPath, keyPath, host string

	current  atomic.Pointer[tls.Certificate]
	failure  msg.Message // the last that was reported
	remindAt time.Time   // before which neither it nor a coming expiry is reported again
}

// OpenFiles reads a certificate and its key, and refuses any that a browser would. Host may be empty.
func OpenFiles(certPath, keyPath, host string, now time.Time) (*Files, error) {
	files := &Files{certPath: certPath, keyPath: keyPath, host: host}
	pair, err := files.read(now)
	if err != nil {
		return nil, err
	}
	files.current.Store(pair)
	return files, nil
}

// Host returns the first name or address that the certificate is for, or "" if it has only wildcards.
func (f *Files) Host() string {
	for _, name := range namesOf(f.current.Load().Leaf) {
		if !strings.HasPrefix(name, "*") {
			return name
		}
	}
	return ""
}

// TLSConfig implements [Source].
func (f *Files) TLSConfig() *tls.Config {
	return &tls.Config{
		NextProtos:     []string{siteProtocol},
		GetCertificate: func(*tls.ClientHelloInfo) (*tls.Certificate, error) { return f.current.Load(), nil },
	}
}

// Refresh takes up renewed files. While they are unusable, as when only one has been replaced, the earlier certificate stays.
func (f *Files) Refresh(_ context.Context, now time.Time, report Reporter) {
	const day, notice = 24 * time.Hour, 14 * 24 * time.Hour
	pair, err := f.read(now)
	if err != nil {
		failure, _ := errors.AsType[msg.Message](err)
		if failure.ID != f.failure.ID || now.After(f.remindAt) {
			f.failure, f.remindAt = failure, now.Add(day)
			report.Failure(err)
			report.News(msg.New("https.file.kept", msg.Args{}))
		}
		return
	}
	f.failure = msg.Message{}
	if !slices.EqualFunc(pair.Certificate, f.current.Load().Certificate, slices.Equal) {
		f.current.Store(pair)
		report.News(inUse(pair.Leaf))
	}
	if now.After(f.remindAt) && now.After(renewalTime(pair.Leaf)) && pair.Leaf.NotAfter.Sub(now) < notice {
		f.remindAt = now.Add(day)
		report.News(msg.New("https.file.expiring", msg.Args{Name: f.certPath, To: moment(pair.Leaf.NotAfter)}))
	}
}

func (f *Files) read(now time.Time) (*tls.Certificate, error) {
	chain, err := readCertificates(f.certPath)
	if err != nil {
		return nil, err
	}
	key, err := readFile(f.keyPath)
	if err != nil {
		return nil, err
	}
	if isDERKey(key) {
		return nil, msg.New("https.file.der-key", msg.Args{Name: f.keyPath})
	}
	if !holdsPlainKey(key) {
		return nil, msg.New("https.file.no-key", msg.Args{Name: f.keyPath})
	}
	pair, err := tls.X509KeyPair(chain, key)
	if err != nil {
		return nil, msg.New("https.file.mismatch", msg.Args{Name: f.keyPath, Text: f.certPath, Detail: err.Error()})
	}
	return &pair, f.check(pair.Leaf, now)
}

func (f *Files) check(leaf *x509.Certificate, now time.Time) error {
	args := msg.Args{
		Name: f.certPath, Text: f.host, Detail: strings.Join(namesOf(leaf), ", "),
		From: moment(leaf.NotBefore), To: moment(leaf.NotAfter), When: moment(now),
	}
	switch {
	case now.After(leaf.NotAfter):
		return msg.New("https.file.expired", args)
	case now.Before(leaf.NotBefore):
		return msg.New("https.file.early", args)
	case len(namesOf(leaf)) == 0:
		return msg.New("https.file.nameless", args)
	case f.host != "" && leaf.VerifyHostname(f.host) != nil:
		return msg.New("https.file.other-name", args)
	}
	return nil
}

// readCertificates returns the text of a PEM file that has at least one.
func readCertificates(path string) ([]byte, error) {
	text, err := readFile(path)
	if err != nil || x509.NewCertPool().AppendCertsFromPEM(text) {
		return text, err
	}
	if binary, _ := x509.ParseCertificates(text); len(binary) > 0 {
		return nil, msg.New("https.file.der-certificate", msg.Args{Name: path})
	}
	return nil, msg.New("https.file.no-certificate", msg.Args{Name: path})
}

func readFile(path string) ([]byte, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, msg.New("https.file.unreadable", msg.Args{Name: path, Detail: err.Error()})
	}
	return text, nil
}

// holdsPlainKey reports whether PEM text has a key that needs no password.
func holdsPlainKey(text []byte) bool {
	for block, rest := pem.Decode(text); block != nil; block, rest = pem.Decode(rest) {
		if strings.HasSuffix(block.Type, "PRIVATE KEY") {
			return !strings.Contains(block.Type+block.Headers["Proc-Type"], "ENCRYPTED")
		}
	}
	return false
}

func isDERKey(data []byte) bool {
	_, notPKCS8 := x509.ParsePKCS8PrivateKey(data)
	_, notRSA := x509.ParsePKCS1PrivateKey(data)
	_, notEC := x509.ParseECPrivateKey(data)
	return notPKCS8 == nil || notRSA == nil || notEC == nil
}
