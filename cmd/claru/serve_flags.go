package main

import (
	"fmt"
	"log/slog"
	"math"
	"net/netip"
	"net/url"
	"path"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize"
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
	p.Prefix, err = netip.ParsePrefix(typed)
	if err != nil {
		return fmt.Errorf("%q is not an address like 127.0.0.1 or a range like 10.0.0.0/8", text)
	}
	return nil
}

// byteSize is a number of bytes, with or without a unit.
type byteSize int64

func (b *byteSize) UnmarshalText(text []byte) error {
	size, err := humanize.ParseBytes(strings.TrimSpace(string(text)))
	// The library drops commas, and would take 1,5GB for 15.
	if err != nil || size == 0 || size >= math.MaxInt64 || strings.Contains(string(text), ",") {
		return fmt.Errorf("%q is not a size like 500MB or 8GB", text)
	}
	*b = byteSize(size)
	return nil
}

type backupCount uint16

func (b *backupCount) UnmarshalText(text []byte) error {
	count, err := strconv.ParseUint(strings.TrimSpace(string(text)), 10, 16)
	if err != nil {
		return fmt.Errorf("%q is not a whole number from 0 to %d", text, math.MaxUint16)
	}
	*b = backupCount(count)
	return nil
}

type logLevel struct{ slog.Level }

func (l *logLevel) UnmarshalText(text []byte) error {
	if l.Level.UnmarshalText(text) != nil {
		return fmt.Errorf("%q is not debug, info, warn or error", text)
	}
	return nil
}
