package main

import (
	"fmt"
	"net/mail"
	"net/netip"
	"net/url"
	"strings"

	"golang.org/x/net/idna"

	"claru/internal/msg"
)

type httpsFlags struct {
	Domain        domainName   `env:"CLARU_DOMAIN" placeholder:"NAME" help:"Serve HTTPS at this public name, with a certificate from Let's Encrypt, whose terms this accepts."`
	ACMEEmail     emailAddress `env:"CLARU_ACME_EMAIL" placeholder:"ADDRESS" help:"An email address at which the certificate authority can reach you."`
	ACMEDirectory directoryURL `env:"CLARU_ACME_DIRECTORY" placeholder:"URL" help:"The ACME directory of another certificate authority."`
	ACMERoot      string       `env:"CLARU_ACME_ROOT" placeholder:"FILE" help:"The root certificate by which to trust that directory."`
	TLSCert       string       `env:"CLARU_TLS_CERT" placeholder:"FILE" help:"Serve HTTPS with this certificate. It is read again when it changes."`
	TLSKey        string       `env:"CLARU_TLS_KEY" placeholder:"FILE" help:"That certificate's key."`
	HTTPListen    string       `env:"CLARU_HTTP_LISTEN" placeholder:"HOST:PORT" help:"Where plain HTTP is sent on to HTTPS (:80 with --domain), or off."`
}

func (f httpsFlags) wanted() bool { return f.Domain != "" || f.TLSCert != "" }

// plainAddress returns where to listen for plain HTTP, or "" for nowhere.
func (f httpsFlags) plainAddress() string {
	switch {
	case f.HTTPListen == "off":
		return ""
	case f.HTTPListen == "" && f.Domain != "":
		return ":80"
	}
	return f.HTTPListen
}

// check refuses flags that clash, or that would do nothing.
func (f httpsFlags) check(base url.URL) error {
	args := msg.Args{Name: string(f.Domain), Text: base.String()}
	switch {
	case f.Domain != "" && (f.TLSCert != "" || f.TLSKey != ""):
		return msg.New("https.flags.both", args)
	case (f.TLSCert == "") != (f.TLSKey == ""):
		return msg.New("https.flags.half", args)
	case f.Domain == "" && (f.ACMEEmail != "" || f.ACMEDirectory != "" || f.ACMERoot != ""):
		return msg.New("https.flags.needs-domain", args)
	case !f.wanted() && f.plainAddress() != "":
		return msg.New("https.flags.needs-https", args)
	case f.wanted() && base.Scheme == "http":
		return msg.New("https.flags.plain-base", args)
	case f.Domain != "" && base.Host != "" && asciiHost(base) != string(f.Domain):
		return msg.New("https.flags.other-base", args)
	}
	return nil
}

// asciiHost returns an address's host as a certificate spells it.
func asciiHost(address url.URL) string {
	if host, err := idna.Lookup.ToASCII(address.Hostname()); err == nil {
		return host
	}
	return address.Hostname()
}

// domainName is in lower-case ASCII. Like the types below, it is empty if none was given.
type domainName string

func (d *domainName) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		return nil
	}
	strict := idna.New(idna.MapForLookup(), idna.VerifyDNSLength(true))
	name, err := strict.ToASCII(strings.TrimSuffix(strings.TrimSpace(string(text)), "."))
	if _, notAddress := netip.ParseAddr(name); err != nil || notAddress == nil || !strings.Contains(name, ".") {
		return fmt.Errorf("%q is not one name like catalogue.example.org, without https:// or a port", text)
	}
	*d = domainName(name)
	return nil
}

type emailAddress string

func (e *emailAddress) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		return nil
	}
	parsed, err := mail.ParseAddress(string(text))
	if err != nil {
		return fmt.Errorf("%q is not an email address like archivist@example.org", text)
	}
	*e = emailAddress(parsed.Address)
	return nil
}

type directoryURL string

func (d *directoryURL) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		return nil
	}
	parsed, err := url.Parse(string(text))
	if err != nil || parsed.Scheme != "https" || parsed.Hostname() == "" {
		return fmt.Errorf("%q is not an address like https://ca.example.org/directory", text)
	}
	*d = directoryURL(text)
	return nil
}
