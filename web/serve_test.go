package web

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

// pipeListener connects in memory, so that these tests run on synctest's clock and wait for nothing.
type pipeListener chan net.Conn

func (l pipeListener) Accept() (net.Conn, error) {
	if conn, open := <-l; open {
		return conn, nil
	}
	return nil, net.ErrClosed
}

func (l pipeListener) Close() error   { close(l); return nil }
func (l pipeListener) Addr() net.Addr { return &net.TCPAddr{} }

// connectTo serves one connection. Stop returns what Serve does.
func connectTo(t *testing.T, handler http.HandlerFunc) (conn net.Conn, stop func() error) {
	listener, result := make(pipeListener), make(chan error, 1)
	ctx, cancel := context.WithCancel(t.Context())
	go func() { result <- Serve(ctx, listener, handler, slog.New(slog.DiscardHandler)) }()
	conn, served := net.Pipe()
	listener <- served
	stop = sync.OnceValue(func() error { cancel(); return <-result })
	// The clock stands still once the test is over, so the server must have stopped by then.
	t.Cleanup(func() {
		conn.Close()
		_ = stop()
	})
	return conn, stop
}

func answerOn(t *testing.T, conn io.Reader) string {
	t.Helper()
	answer, err := http.ReadResponse(bufio.NewReader(conn), nil)
	if err != nil {
		t.Fatal(err)
	}
	defer answer.Body.Close()
	body, _ := io.ReadAll(answer.Body) // a cut shows in what is returned
	return string(body)
}

func TestUploadMayBeSlowButNotStall(t *testing.T) {
	for sent, want := range map[int]string{10: "10 bytes, cancelled false", 3: "3 bytes, cancelled true"} {
		synctest.Test(t, func(t *testing.T) {
			conn, _ := connectTo(t, func(w http.ResponseWriter, r *http.Request) {
				body, _ := io.ReadAll(r.Body)
				time.Sleep(5 * stallTimeout) // long work on what arrived
				fmt.Fprintf(w, "%d bytes, cancelled %v", len(body), r.Context().Err() != nil)
			})
			fmt.Fprint(conn, "POST / HTTP/1.1\r\nHost: test\r\nContent-Length: 10\r\n\r\n")
			for range sent {
				time.Sleep(stallTimeout / 2)
				fmt.Fprint(conn, "x")
			}
			if got := answerOn(t, conn); got != want {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
}

type slowReader struct {
	io.Reader
	pause time.Duration
}

func (r slowReader) Read(buffer []byte) (int, error) {
	time.Sleep(r.pause)
	return r.Reader.Read(buffer[:min(len(buffer), 8<<10)])
}

func TestDownloadMayBeSlowButNotStall(t *testing.T) {
	file := strings.Repeat("x", 1<<20)
	for pause, whole := range map[time.Duration]bool{stallTimeout / 10: true, stallTimeout * 2 / 3: false} {
		synctest.Test(t, func(t *testing.T) {
			conn, _ := connectTo(t, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, file) })
			fmt.Fprint(conn, "GET / HTTP/1.1\r\nHost: test\r\n\r\n")
			if got := answerOn(t, slowReader{conn, pause}); (got == file) != whole {
				t.Errorf("pausing %v gave %d bytes", pause, len(got))
			}
		})
	}
}

func TestStoppingLetsRequestsFinish(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		conn, stop := connectTo(t, func(w http.ResponseWriter, r *http.Request) {
			time.Sleep(shutdownGrace / 2)
			fmt.Fprint(w, "saved, cancelled ", r.Context().Err() != nil)
		})
		fmt.Fprint(conn, "GET / HTTP/1.1\r\nHost: test\r\n\r\n")
		synctest.Wait()
		stopped := make(chan error)
		go func() { stopped <- stop() }()
		if got := answerOn(t, conn); got != "saved, cancelled false" {
			t.Errorf("got %q", got)
		}
		if err := <-stopped; err != nil {
			t.Error(err)
		}
	})
}
