package main

import (
	"crypto/sha256"
	"crypto/tls"
	"encoding/base64"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"

	"claru/internal/testkit/need"
	"claru/internal/testkit/wait"
)

// selfSign writes a certificate for 127.0.0.1 and its key, and has Chromium and the returned client trust it.
func selfSign(t *testing.T, certificatePath, keyPath string) *http.Client {
	t.Helper()
	text, trust := lentCertificate(t)
	putFile(t, keyPath, text)
	putFile(t, certificatePath, text)
	pair, err := tls.LoadX509KeyPair(certificatePath, keyPath)
	if err != nil {
		t.Fatal(err)
	}

	chromium := need.Program(t, "install Chromium (Debian: chromium)", os.Getenv("CLARU_CHROMIUM"), "chromium", "google-chrome")
	hash := sha256.Sum256(pair.Leaf.RawSubjectPublicKeyInfo)
	trusting := filepath.Join(t.TempDir(), "chromium")
	script := fmt.Sprintf("#!/bin/sh\nexec '%s' --ignore-certificate-errors-spki-list=%s \"$@\"\n", chromium, base64.StdEncoding.EncodeToString(hash[:]))
	if err := os.WriteFile(trusting, []byte(script), 0o700); err != nil {
		t.Fatal(err)
	}
	t.Setenv("CLARU_CHROMIUM", trusting)
	return &http.Client{Transport: &http.Transport{TLSClientConfig: trust}}
}

func freeAddress(t *testing.T) string {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().String()
}

// startNginx runs one server block in a process of the test's own, which writes nothing outside a temporary folder.
func startNginx(t *testing.T, program, server string) {
	t.Helper()
	dir := t.TempDir()
	putFile(t, filepath.Join(dir, "nginx.conf"), `daemon off; master_process off; pid nginx.pid; error_log stderr warn;
		events {}
		http {
			access_log off;
			client_body_temp_path body; proxy_temp_path proxy;
			fastcgi_temp_path fastcgi; uwsgi_temp_path uwsgi; scgi_temp_path scgi;
			`+server+`}`)
	keepRunning(t, exec.CommandContext(t.Context(), program, "-p", dir, "-c", "nginx.conf", "-e", "stderr"))
}

func keepRunning(t *testing.T, child *exec.Cmd) {
	t.Helper()
	child.Stderr = t.Output()
	child.Cancel = func() error { return child.Process.Signal(syscall.SIGTERM) }
	if err := child.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = child.Wait() })
}

func awaitListener(t *testing.T, address string) {
	t.Helper()
	wait.Until(t, "something to listen on "+address, func() bool {
		connection, err := net.Dial("tcp", address)
		if err != nil {
			return false
		}
		connection.Close()
		return true
	})
}
