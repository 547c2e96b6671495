package main

import (
	"fmt"
	"net/netip"
	"net/url"
	"path"
	"strings"
)

// baseURL is the address of a site, without a final slash. It is empty if none was given.
type baseURL struct{ url.URL }

func (b *baseURL) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		return nil
	}
	parsed, err := url.Parse(string(text))
	if err != nil || (parsed.Scheme != "http" && parsed.Scheme != "https") || parsed.Hostname() == "" ||
		parsed.User != nil || parsed.RawQuery != "" || parsed.Fragment != "" {
		return fmt.Errorf("%q is not an address like https://example.org or https://example.org/catalogue", text)
	}
	b.URL = url.URL{Scheme: parsed.Scheme, Host: strings.ToLower(parsed.Host), Path: strings.TrimSuffix(path.Clean("/"+parsed.Path), "/")}
	return nil
}

// proxyRange is one address, or a range in CIDR notation.
type proxyRange struct{ netip.Prefix }

func (p *proxyRange) UnmarshalText(text []byte) (err error) {
	typed := strings.TrimSpace(string(text))
	if address, err := netip.ParseAddr(typed); err == nil {
		p.Prefix = netip.PrefixFrom(address, address.BitLen())
		return nil
	}
	if p.Prefix, err = netip.ParsePrefix(typed); err != nil {
		return fmt.Errorf("%q is not an address like 127.0.0.1 or a range like 10.0.0.0/8", text)
	}
	return nil
}
