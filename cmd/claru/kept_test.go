package main

import (
	"net/netip"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/account"
)

// The files of a kept catalogue.
const (
	keptBackup    = "backup.zip"
	keptExport    = "export.json"
	keptInventory = "inventory.txt"
)

// An account that every kept catalogue has.
const (
	keptAdmin    = "Riarthóir"
	keptPassword = "seven boats at anchor"
)

// keptFolder lies outside this package's testdata, which every workspace copies.
func keptFolder(t *testing.T) string {
	t.Helper()
	dir, err := filepath.Abs("../../testdata/catalogues")
	must(t, err)
	return dir
}

func TestKeptCataloguesOpenWhole(t *testing.T) {
	dir := keptFolder(t)
	kept, err := os.ReadDir(dir)
	if len(kept) == 0 {
		t.Fatalf("no catalogue is kept in %s: %v", dir, err)
	}
	for _, entry := range kept {
		t.Run(entry.Name(), func(t *testing.T) { checkOpensWhole(t, filepath.Join(dir, entry.Name())) })
	}
}

func checkOpensWhole(t *testing.T, dir string) {
	t.Helper()
	enterWorkspace(t)
	commandCase{line: "restore -", in: contentOf(t, filepath.Join(dir, keptBackup)), messages: []string{"Restored"}}.check(t)
	commandCase{line: "verify", out: []string{"No faults found."}}.check(t)
	for name, got := range map[string]string{keptExport: succeed(t, "export --to json"), keptInventory: inventory(t)} {
		want := contentOf(t, filepath.Join(dir, name))
		if diff := cmp.Diff(strings.Split(want, "\n"), strings.Split(got, "\n")); diff != "" {
			t.Errorf("%s (-kept +restored):\n%s", name, diff)
		}
	}

	opened := openWorkspaceCatalog(t)
	defer opened.Close()
	attempt := account.Attempt{Name: keptAdmin, Password: keptPassword, From: netip.IPv6Loopback()}
	if _, err := account.New(opened.Store).Authenticate(t.Context(), attempt); err != nil {
		t.Errorf("signing in: %v", err)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
