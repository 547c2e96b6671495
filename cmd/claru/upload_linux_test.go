package main

import (
	"bufio"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// BenchmarkUpload sends 2 GB to a server in a process of its own, whose peak memory includes signing in.
func BenchmarkUpload(b *testing.B) {
	const size, mostMegabytes = 2_000_000_000, 150
	client, address, pid := signedInServer(b)
	for _, way := range []struct{ name, path, contentType, before, after string }{
		{"script", "/files?name=tape.wav", "application/octet-stream", "", ""},
		{
			"form", "/records/from-file", "multipart/form-data; boundary=end-of-the-tape",
			"--end-of-the-tape\r\nContent-Disposition: form-data; name=upload; filename=tape.wav\r\n\r\n", "\r\n--end-of-the-tape--\r\n",
		},
	} {
		b.Run(way.name, func(b *testing.B) {
			b.SetBytes(size)
			for b.Loop() {
				content := io.LimitReader(rand.NewChaCha8([32]byte{}), size)
				answer, err := client.Post(address+way.path, way.contentType, io.MultiReader(strings.NewReader(way.before), content, strings.NewReader(way.after)))
				if err != nil {
					b.Fatal(err)
				}
				page, _ := io.ReadAll(answer.Body)
				answer.Body.Close()
				if answer.StatusCode != http.StatusCreated && !strings.Contains(string(page), "2,000,000,000 bytes") {
					b.Fatalf("status %d", answer.StatusCode)
				}
			}
			peak := peakMegabytes(b, pid)
			b.ReportMetric(peak, "peak-MB")
			if peak >= mostMegabytes {
				b.Errorf("the server took %.0f MB", peak)
			}
		})
	}
}

const serverPassword = "seven boats at anchor"

func signedInServer(tb testing.TB) (client *http.Client, address string, pid int) {
	tb.Helper()
	tb.Setenv("CLARU_DATA", tb.TempDir())
	invoke(tb.Context(), strings.NewReader(serverPassword), "user", "add", "Nóra", "--role", "admin", "--password-stdin")
	server := exec.CommandContext(tb.Context(), "/proc/self/exe", "serve", "--listen", "127.0.0.1:0", "--base-url=")
	server.Env = append(os.Environ(), asProgram+"=1")
	out, err := server.StdoutPipe()
	if err != nil || server.Start() != nil {
		tb.Fatal("the server did not start")
	}
	tb.Cleanup(func() { _ = server.Wait() })
	words := bufio.NewScanner(out)
	for words.Split(bufio.ScanWords); !strings.HasPrefix(address, "http://") && words.Scan(); {
		address = words.Text()
	}
	jar, _ := cookiejar.New(nil)
	client = &http.Client{Jar: jar}
	answer, err := client.PostForm(address+"/signin", url.Values{"name": {"Nóra"}, "password": {serverPassword}})
	if err != nil {
		tb.Fatal(err)
	}
	answer.Body.Close()
	return client, address, server.Process.Pid
}

func peakMegabytes(b *testing.B, pid int) float64 {
	b.Helper()
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	_, line, _ := strings.Cut(string(status), "VmHWM:")
	var kibibytes float64
	if _, err := fmt.Sscan(line, &kibibytes); err != nil {
		b.Fatal(err)
	}
	return kibibytes * 1024 / 1e6
}
