//go:build unix

package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

const (
	serveAnywhere = "serve --listen 127.0.0.1:0"
	stranger      = 54321 // a user without a name
)

// dropRoot makes permissions count for the rest of a test, which must not be parallel.
func dropRoot(t *testing.T) {
	t.Helper()
	if os.Geteuid() != root {
		return
	}
	if err := syscall.Seteuid(stranger); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := syscall.Seteuid(root); err != nil {
			t.Fatal(err)
		}
	})
}

func TestDataFolderThatIsAFile(t *testing.T) {
	said := []string{"cannot write in the data folder boats.xml", "--data"}
	runCases(t, []commandCase{
		{name: "serve", line: serveAnywhere + " --data boats.xml", status: exitFailure, messages: said},
		{name: "restore", before: []string{"import boats.xml", "backup all.zip"}, line: "restore all.zip --data boats.xml", status: exitFailure, messages: said},
		{name: "restore by force", before: []string{"import boats.xml", "backup all.zip"}, line: "restore all.zip --force --data boats.xml", status: exitFailure, messages: said},
		{name: "another command", line: "user add Pat --role admin --data boats.xml/data", status: exitFailure, messages: said},
	})
}

func TestServeRefusesACatalogueThatItCannotWrite(t *testing.T) {
	t.Chdir(os.TempDir())
	dropRoot(t)
	for _, path := range []string{"data", "data/claru.db"} {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Chdir(t.TempDir())
			t.Setenv("CLARU_DATA", "data")
			succeed(t, "user add Pat --role admin")
			if err := os.Chmod(path, 0o500); err != nil {
				t.Fatal(err)
			}
			defer os.Chmod(path, 0o700) //nolint:errcheck // removing the folder would then fail the test
			got := invoke(t.Context(), nil, strings.Fields(serveAnywhere)...)
			wantPassages(t, got.messages, "cannot write in the data folder data (permission denied)")
		})
	}
}

func inService(t *testing.T, dir, line string) (status int, messages string) {
	t.Helper()
	t.Setenv("CLARU_DATA", "")
	t.Setenv("HOME", t.TempDir())
	t.Setenv("XDG_DATA_HOME", "")
	var said strings.Builder
	status = run(&console{ctx: t.Context(), out: io.Discard, messages: &said, serviceDir: dir}, strings.Fields(line))
	return status, said.String()
}

func TestServiceUserGetsTheServiceCatalogue(t *testing.T) {
	dir := t.TempDir()
	if status, messages := inService(t, dir, "user add Pat --role admin"); status != exitSuccess {
		t.Fatal(messages)
	}
	wantPassages(t, succeed(t, "user list --data "+dir), "Pat")
}

func TestOtherUsersAreToldOfTheServiceCatalogue(t *testing.T) {
	const service = "/" // which belongs to root
	t.Chdir(os.TempDir())
	dropRoot(t)
	for _, line := range []string{"user list", "user add Pat --role admin"} {
		_, messages := inService(t, service, line)
		wantPassages(t, messages, "sudo -u root claru")
	}
}

func TestRootLeavesNothingInAnotherUsersCatalogue(t *testing.T) {
	if os.Geteuid() != root {
		t.Skip("only root is refused, and only root can give a folder away")
	}
	enterWorkspace(t)
	succeed(t, "user add Pat --role admin")
	service := t.TempDir()
	for _, path := range []string{service, "data/claru.db"} {
		if err := os.Chown(path, stranger, stranger); err != nil {
			t.Fatal(err)
		}
	}
	for _, line := range []string{"user add Sam --role admin", "restore boats.xml", "user add Sam --role admin --data data"} {
		status, messages := inService(t, service, line)
		if status != exitFailure {
			t.Errorf("claru %s: exit %d", line, status)
		}
		wantPassages(t, messages, "sudo -u '#54321' claru")
	}
	if status, messages := inService(t, service, "check boats.xml"); status != exitSuccess {
		t.Errorf("checking a file: exit %d: %s", status, messages)
	}
	if left, _ := os.ReadDir(service); len(left) > 0 {
		t.Errorf("root left %v", left)
	}
}
