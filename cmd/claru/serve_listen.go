package main

import (
	"cmp"
	"errors"
	"io/fs"
	"net"
	"net/url"
	"strconv"
	"syscall"

	"claru/internal/msg"
)

// address returns where the site listens. HTTPS is for other computers, and plain HTTP only for this one.
func (cmd *serveCommand) address() string {
	if cmd.HTTPS.wanted() {
		return cmp.Or(cmd.Listen, ":443")
	}
	return cmp.Or(cmd.Listen, "127.0.0.1:8080")
}

func listen(address string) (net.Listener, error) {
	listener, err := net.Listen("tcp", address)
	switch {
	case isInUse(err):
		return nil, portInUse(address)
	case err != nil:
		return nil, msg.New("serve.cannot-listen", msg.Args{Text: address, Detail: err.Error()})
	}
	return listener, nil
}

// listenForHTTPS opens the port that a flag names. Its advice is for ports 80 and 443.
func listenForHTTPS(address, flag string) (net.Listener, error) {
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return nil, explainHTTPSPort(err, address, flag)
	}
	return listener, nil
}

func explainHTTPSPort(err error, address, flag string) error {
	args := msg.Args{Text: address, Field: flag, Detail: err.Error()}
	switch {
	case isInUse(err):
		return msg.New("https.port.in-use", args)
	case errors.Is(err, fs.ErrPermission):
		return msg.New("https.port.forbidden", args)
	}
	return msg.New("https.port.unusable", args)
}

func isInUse(err error) bool {
	const windowsAddressInUse = syscall.Errno(10048)
	return errors.Is(err, syscall.EADDRINUSE) || errors.Is(err, windowsAddressInUse)
}

func portInUse(address string) error { return msg.New("serve.port-in-use", msg.Args{Text: address}) }

// localURL returns an address at which a browser on this computer finds a listener.
func localURL(address net.TCPAddr) url.URL {
	return url.URL{Scheme: "http", Host: net.JoinHostPort(localHost(address), strconv.Itoa(address.Port))}
}

func localHost(address net.TCPAddr) string {
	if address.IP == nil || address.IP.IsUnspecified() {
		return "127.0.0.1"
	}
	return address.AddrPort().Addr().Unmap().String()
}
