//go:build unix

package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// fakeBrowser is the only browser to be found. Each call of next waits for an address that it is given.
func fakeBrowser(t *testing.T) (next func() string) {
	t.Helper()
	dir := t.TempDir()
	program, visits := filepath.Join(dir, "browser"), filepath.Join(dir, "visits")
	t.Setenv("PATH", dir)
	t.Setenv("BROWSER", program)
	if err := os.WriteFile(program, []byte("#!/bin/sh\necho \"$1\" >\"${0%/*}/visits\"\n"), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := syscall.Mkfifo(visits, 0o600); err != nil {
		t.Fatal(err)
	}
	pipe, err := os.OpenFile(visits, os.O_RDWR, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { pipe.Close() })
	lines := bufio.NewScanner(pipe)
	return func() string {
		lines.Scan()
		return lines.Text()
	}
}

// doubleClick starts claru without arguments, and returns once it has printed a line with the given words.
func doubleClick(t *testing.T, words string) (line string) {
	t.Helper()
	t.Setenv("CLARU_LISTEN", "127.0.0.1:0")
	ctx, stop := context.WithCancel(t.Context())
	printed, out := io.Pipe()
	status := make(chan int, 1)
	go func() {
		defer out.Close()
		status <- run(&console{ctx: ctx, out: out, messages: out}, nil)
	}()
	t.Cleanup(func() {
		stop()
		printed.Close()
		if got := <-status; got != exitSuccess {
			t.Errorf("exit %d", got)
		}
	})
	for lines := bufio.NewScanner(printed); lines.Scan(); t.Log(lines.Text()) {
		if strings.Contains(lines.Text(), words) {
			return lines.Text()
		}
	}
	t.Fatalf("no line says %q", words)
	return ""
}

func wantPage(t *testing.T, address, passage string) {
	t.Helper()
	answer, err := http.Get(address)
	if err != nil {
		t.Fatal(err)
	}
	defer answer.Body.Close()
	page, err := io.ReadAll(answer.Body)
	if err != nil {
		t.Fatal(err)
	}
	wantPassages(t, string(page), passage)
}

func TestDoubleClickOpensTheFirstLink(t *testing.T) {
	enterWorkspace(t)
	next := fakeBrowser(t)
	doubleClick(t, "Keep this window open")
	wantPage(t, next(), `action="/welcome/`)
}

func TestSecondDoubleClickOpensTheRunningSite(t *testing.T) {
	enterWorkspace(t)
	succeed(t, "user add Pat --role admin")
	next := fakeBrowser(t)
	doubleClick(t, "Keep this window open")
	site := next()
	wantPage(t, site, `action="/signin`)

	t.Setenv("CLARU_LISTEN", strings.TrimPrefix(site, "http://"))
	t.Setenv("HOME", t.TempDir())
	t.Setenv("XDG_DATA_HOME", "")
	for _, dir := range []string{"data", ""} { // the one that is running, and none at all
		t.Setenv("CLARU_DATA", dir)
		wantPassages(t, succeed(t, ""), "already running at "+site)
		if again := next(); again != site {
			t.Errorf("opened %s, want %s", again, site)
		}
	}

	succeed(t, "user add Pat --role admin --data trial")
	for _, dir := range []string{"trial", "other"} {
		commandCase{line: "--data " + dir, status: exitFailure, messages: []string{"another catalogue", "--listen"}}.check(t)
	}
	wantAbsent(t, "other")
}

func TestDoubleClickServesWithoutABrowser(t *testing.T) {
	enterWorkspace(t)
	t.Setenv("PATH", t.TempDir())
	t.Setenv("BROWSER", "absent")
	_, address, _ := strings.Cut(doubleClick(t, "No browser"), ": ")
	wantPage(t, address, `action="/welcome/`)
}

func TestFailedDoubleClickHoldsAWindowThatWouldClose(t *testing.T) {
	enterWorkspace(t)
	other := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = io.WriteString(w, "<title>Sign in</title>")
	}))
	defer other.Close()
	t.Setenv("CLARU_LISTEN", other.Listener.Addr().String())
	for _, closes := range []bool{false, true} {
		var messages strings.Builder
		keys := strings.NewReader("\n")
		status := run(&console{ctx: t.Context(), in: keys, out: io.Discard, messages: &messages, windowCloses: closes}, nil)
		wantPassages(t, messages.String(), "another program is using", "--listen")
		asked, waited := strings.Contains(messages.String(), "Press Enter"), keys.Len() == 0
		if status != exitFailure || asked != closes || waited != closes {
			t.Errorf("window closes: %t; exit %d, asked: %t, waited: %t", closes, status, asked, waited)
		}
	}
}
