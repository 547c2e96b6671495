package certificate

import (
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"os"
	"path/filepath"
	"testing"
	"time"
)

var newYear = time.Date(2027, 1, 1, 12, 0, 0, 0, time.UTC)

// selfSigned returns a file with a key and a certificate that lasts 90 days.
func selfSigned(t *testing.T, from time.Time, names ...string) string {
	t.Helper()
	key, err := newKey()
	if err != nil {
		t.Fatal(err)
	}
	template := &x509.Certificate{DNSNames: names, NotBefore: from, NotAfter: from.Add(90 * day)}
	der, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	if err != nil {
		t.Fatal(err)
	}
	text, err := encode(key, [][]byte{der})
	if err != nil {
		t.Fatal(err)
	}
	return fileWith(t, text)
}

func fileWith(t *testing.T, text []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file.pem")
	if err := os.WriteFile(path, text, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestUnusableFilesAreRefusedWithTheReason(t *testing.T) {
	good, other := selfSigned(t, newYear, "a.test"), selfSigned(t, newYear, "b.test")
	old, early, nameless := selfSigned(t, newYear.Add(-91*day), "a.test"), selfSigned(t, newYear.Add(day), "a.test"), selfSigned(t, newYear)
	locked := fileWith(t, pem.EncodeToMemory(&pem.Block{Type: "ENCRYPTED PRIVATE KEY"}))
	pair, err := tls.LoadX509KeyPair(good, good)
	if err != nil {
		t.Fatal(err)
	}
	derKey, err := x509.MarshalPKCS8PrivateKey(pair.PrivateKey)
	if err != nil {
		t.Fatal(err)
	}
	for want, paths := range map[string][2]string{
		"openssl x509 -inform der":       {fileWith(t, pair.Certificate[0]), good},
		"openssl pkey -inform der":       {good, fileWith(t, derKey)},
		"cannot read":                    {good, good + ".missing"},
		"holds no certificate":           {locked, good},
		"have no password":               {good, locked},
		"does not match":                 {good, other},
		"expired at":                     {old, old},
		"Check this computer's clock":    {early, early},
		"for b.test, and not for a.test": {other, other},
		"lists no site":                  {nameless, nameless},
	} {
		_, err := OpenFiles(paths[0], paths[1], "a.test", newYear)
		if err == nil {
			t.Fatalf("no error, want %q", want)
		}
		wantSaid(t, err.Error(), want)
	}
}

func TestRenewedFilesAreTakenUpOnceBothAreThere(t *testing.T) {
	first, second := selfSigned(t, newYear, "*.a.test", "a.test"), selfSigned(t, newYear.Add(60*day), "b.test")
	certPath, keyPath := filepath.Join(t.TempDir(), "cert.pem"), filepath.Join(t.TempDir(), "key.pem")
	install := func(from, to string) {
		text, err := os.ReadFile(from)
		if err == nil {
			err = os.WriteFile(to, text, 0o600)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	install(first, certPath)
	install(first, keyPath)
	files, err := OpenFiles(certPath, keyPath, "", newYear)
	if err != nil {
		t.Fatal(err)
	}
	// Whatever is said is said once.
	step := func(days time.Duration, host string, passages ...string) {
		t.Helper()
		said := refresh(t, files, newYear.Add(days*day))
		wantSaid(t, said, passages...)
		if again := refresh(t, files, newYear.Add(days*day)); again != "" || (said == "") != (passages == nil) || files.Host() != host {
			t.Errorf("day %d serves %s, and says %q and then %q", days, files.Host(), said, again)
		}
	}
	step(70, "a.test")
	step(80, "a.test", "expires at")
	install(second, certPath)
	step(80, "a.test", "does not match", "stays in use")
	install(second, keyPath)
	step(80, "b.test", "b.test is valid until")
	step(151, "b.test", "expired at")
}
