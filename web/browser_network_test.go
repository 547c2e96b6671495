package web_test

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"time"

	"claru/internal/testkit/browser"
	"claru/internal/testkit/site"
)

// faultyNetwork stands between a browser and its site. It can drop every request, or delay a chosen one.
type faultyNetwork struct {
	t       *testing.T
	site    http.Handler
	down    atomic.Bool
	waiting atomic.Pointer[delayedRequest]
}

type delayedRequest struct {
	path                        string
	arrived, released, answered chan struct{}
}

func openWindowOnFaultyNetwork(t *testing.T) (window, *faultyNetwork) {
	t.Helper()
	t.Parallel()
	s := site.Start(t)
	network := &faultyNetwork{t: t, site: s.Handler}
	server := httptest.NewServer(network)
	t.Cleanup(server.Close)
	s.URL = server.URL
	return windowAt(t, s, browser.Options{}), network
}

func (n *faultyNetwork) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if n.down.Load() {
		panic(http.ErrAbortHandler)
	}
	if delayed := n.waiting.Load(); delayed != nil && delayed.path == r.URL.Path && n.waiting.CompareAndSwap(delayed, nil) {
		// Behind a proxy, a request reaches the site even if the browser has given up on it.
		body, _ := io.ReadAll(r.Body)
		r = r.WithContext(context.WithoutCancel(r.Context()))
		r.Body = io.NopCloser(bytes.NewReader(body))
		defer close(delayed.answered)
		close(delayed.arrived)
		select {
		case <-delayed.released:
		case <-n.t.Context().Done():
		}
	}
	n.site.ServeHTTP(w, r)
}

// delay runs an action and holds back the first request for a path. Release lets the site answer it.
func (n *faultyNetwork) delay(path string, action func()) (release func()) {
	n.t.Helper()
	delayed := &delayedRequest{path, make(chan struct{}), make(chan struct{}), make(chan struct{})}
	n.waiting.Store(delayed)
	action()
	select {
	case <-delayed.arrived:
	case <-time.After(time.Minute):
		n.t.Fatalf("no request came for %s", path)
	}
	return func() {
		close(delayed.released)
		<-delayed.answered
	}
}
