// Package certificate keeps the site's HTTPS certificate current, from the operator's files or from an authority.
package certificate

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"strings"
	"time"

	"claru/internal/msg"
)

// A Source has a certificate, and can bring it up to date.
type Source interface {
	// TLSConfig serves whichever certificate is current at each handshake.
	TLSConfig() *tls.Config
	// Refresh does whatever is due. Only one goroutine may call it.
	Refresh(ctx context.Context, now time.Time, report Reporter)
}

// A Reporter tells the server's operator what has become of the certificate.
type Reporter struct {
	News    func(msg.Message)
	Failure func(error)
}

// Keep refreshes a source until ctx ends.
// It looks at the clock often rather than set a long timer, which would stand still while the computer sleeps.
func Keep(ctx context.Context, source Source, report Reporter) {
	ticks := time.Tick(5 * time.Second)
	for {
		source.Refresh(ctx, time.Now(), report)
		select {
		case <-ticks:
		case <-ctx.Done():
			return
		}
	}
}

// siteProtocol is the only one offered: under HTTP/2 the deadlines that drop a stalled request would also drop a slow handler.
const siteProtocol = "http/1.1"

// renewalTime is when two thirds of a certificate's life have passed.
func renewalTime(leaf *x509.Certificate) time.Time {
	return leaf.NotAfter.Add(-leaf.NotAfter.Sub(leaf.NotBefore) / 3)
}

func namesOf(leaf *x509.Certificate) []string {
	names := append([]string{}, leaf.DNSNames...)
	for _, address := range leaf.IPAddresses {
		names = append(names, address.String())
	}
	return names
}

func inUse(leaf *x509.Certificate) msg.Message {
	return msg.New("https.in-use", msg.Args{Name: strings.Join(namesOf(leaf), ", "), To: moment(leaf.NotAfter)})
}

func moment(t time.Time) string { return t.Local().Format("2006-01-02 15:04 MST") }
