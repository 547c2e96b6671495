package main

import (
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"claru/internal/route"
	"claru/internal/testkit/need"
)

// limitFiles keeps a process from writing to any file beyond a size, which it meets as it would a full disk.
func limitFiles(t *testing.T, pid int, size uint64) {
	t.Helper()
	if err := unix.Prlimit(pid, unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: size, Max: unix.RLIM_INFINITY}, nil); err != nil {
		t.Fatal(err)
	}
}

const fullDiskWords = "disk is full"

func TestAFullDiskIsNamedOnPages(t *testing.T) {
	need.FullRun(t, "starts a child process")
	client, address, pid := signedInServer(t)
	expect := func(path string, form url.Values, status int, passages ...string) {
		t.Helper()
		post := func() (*http.Response, error) { return client.PostForm(address+path, form) }
		if form == nil {
			post = func() (*http.Response, error) { return client.Get(address + path) }
		}
		answer, err := post()
		if err != nil {
			t.Fatal(err)
		}
		defer answer.Body.Close()
		page, _ := io.ReadAll(answer.Body)
		for _, passage := range passages {
			if answer.StatusCode != status || !strings.Contains(string(page), passage) {
				t.Errorf("%s: status %d, want %d and %q", path, answer.StatusCode, status, passage)
			}
		}
	}
	credentials := url.Values{"name": {"Nóra"}, "password": {serverPassword}}
	limitFiles(t, pid, 0)
	expect(route.SignIn.Path(), credentials, http.StatusInsufficientStorage, fullDiskWords)
	expect(route.FreshBackup.Path(), nil, http.StatusInsufficientStorage, fullDiskWords)
	expect(route.ImportPasted.Path(), url.Values{"source": {"Title\nTurf boats"}}, http.StatusInsufficientStorage, fullDiskWords, "Turf boats")
	limitFiles(t, pid, unix.RLIM_INFINITY)
	expect(route.SignIn.Path(), credentials, http.StatusOK, "Records")
}

func TestAFullDiskIsNamedByCommands(t *testing.T) {
	t.Setenv("CLARU_DATA", t.TempDir())
	invoke(t.Context(), nil, "user", "add", "Nóra", "--role", "admin")
	for line, blocks := range map[string]string{"serve --listen 127.0.0.1:0": "0", "backup -": "0", "backup /dev/full": "unlimited"} {
		child := process(t, line)
		child.Path, child.Args = "/bin/sh", append([]string{"sh", "-c", "ulimit -f " + blocks + ` && exec "$@"`, "sh"}, child.Args...)
		said, err := child.CombinedOutput()
		if err == nil || !strings.Contains(string(said), fullDiskWords) || strings.Contains(string(said), "I/O") {
			t.Errorf("%s: %v, and it said: %s", line, err, said)
		}
	}
}
