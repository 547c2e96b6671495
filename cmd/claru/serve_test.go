package main

import (
	"bufio"
	"context"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
)

func TestServePrintsItsAddressAndTheFirstLink(t *testing.T) {
	enterWorkspace(t)
	t.Setenv("CLARU_LISTEN", "127.0.0.1:0")
	t.Setenv("CLARU_TRUSTED_PROXY", "127.0.0.1, 10.0.0.0/8")
	t.Setenv("CLARU_BASE_URL", "")
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	printed, out := io.Pipe()
	status := make(chan int, 1)
	go func() {
		defer out.Close()
		status <- run(&console{ctx: ctx, out: out, messages: t.Output()}, []string{"serve"})
	}()

	var addresses []string
	words := bufio.NewScanner(printed)
	words.Split(bufio.ScanWords)
	for len(addresses) < 2 && words.Scan() {
		if strings.HasPrefix(words.Text(), "http://127.0.0.1:") {
			addresses = append(addresses, words.Text())
		}
	}
	if len(addresses) < 2 {
		t.Fatalf("printed %v", addresses)
	}
	answer, err := http.Get(addresses[1])
	if err != nil {
		t.Fatal(err)
	}
	answer.Body.Close()
	if answer.StatusCode != http.StatusOK {
		t.Errorf("the link gave status %d", answer.StatusCode)
	}
	wantPassages(t, succeed(t, "user add Pat --role viewer"), addresses[0]+"/welcome/")
	stop()
	if got := <-status; got != exitSuccess {
		t.Errorf("exit %d", got)
	}
}

func TestServeSaysWhyItCannotStart(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	serve := "serve --listen " + taken.Addr().String()
	runCases(t, []commandCase{
		{name: "port in use", line: serve, status: exitFailure, messages: []string{"already in use", "--listen"}},
		{name: "no host", line: "serve --listen 8080", status: exitFailure, messages: []string{"a host and port"}},
		{name: "base URL", line: serve + " --base-url example.org", status: exitFailure, messages: []string{"like https://example.org"}},
		{name: "backups", line: serve + " --keep-backups=-1", status: exitFailure, messages: []string{"a whole number"}},
		{name: "log level", line: serve + " --log-level loud", status: exitFailure, messages: []string{"debug, info, warn or error"}},
		{name: "proxy", line: serve + " --trusted-proxy nginx", status: exitFailure, messages: []string{"like 10.0.0.0/8"}},
	})
}
