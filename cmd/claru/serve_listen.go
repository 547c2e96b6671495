package main

import (
	"errors"
	"net"
	"net/url"
	"syscall"

	"claru/internal/msg"
)

func listen(address string) (net.Listener, error) {
	const windowsAddressInUse = syscall.Errno(10048)
	listener, err := net.Listen("tcp", address)
	switch {
	case errors.Is(err, syscall.EADDRINUSE), errors.Is(err, windowsAddressInUse):
		return nil, portInUse(address)
	case err != nil:
		return nil, msg.New("serve.cannot-listen", msg.Args{Text: address, Detail: err.Error()})
	}
	return listener, nil
}

func portInUse(address string) error { return msg.New("serve.port-in-use", msg.Args{Text: address}) }

// localURL returns an address at which a browser on this computer finds a listener.
func localURL(address net.TCPAddr) url.URL {
	if address.IP == nil || address.IP.IsUnspecified() {
		address.IP = net.IPv4(127, 0, 0, 1)
	}
	return url.URL{Scheme: "http", Host: address.String()}
}
