// Package api_test holds the promise that a program written against a release keeps compiling.
// Each .txt file here lists what one release exported.
package api_test

import (
	"flag"
	"go/types"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

const module = "claru"

// public are the packages that other programs may import.
var public = []string{"claru/static", "claru/store", "claru/views", "claru/views/form", "claru/web"}

var release = flag.String("release", "", "write today's list to `NAME`.txt")

func TestEveryReleasedNameStillWorks(t *testing.T) {
	today := load(t)
	if *release != "" {
		writeList(t, *release+".txt", listAPI(today, public))
	}
	files, err := filepath.Glob("*.txt")
	if err != nil || len(files) == 0 {
		t.Fatalf("no lists were found (%v)", err)
	}
	for _, file := range files {
		content, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for i, line := range strings.Split(strings.TrimSpace(string(content)), "\n") {
			if err := today.check(strings.TrimSpace(line)); err != nil {
				t.Errorf("api/%s:%d: %s\n\t%v", file, i+1, line, err)
			}
		}
	}
}

// writeList refuses to replace a file, because a released list never changes.
func writeList(t *testing.T, name string, lines []string) {
	t.Helper()
	if _, err := os.Stat(name); err == nil {
		t.Fatalf("%s exists already", name)
	}
	if err := os.WriteFile(name, []byte(strings.Join(lines, "\n")+"\n"), 0o600); err != nil {
		t.Fatal(err)
	}
}

// program gives packages by their import paths.
type program map[string]*types.Package

// load reads the public packages, and all that they import, from the compiler's export data.
func load(t *testing.T) program {
	t.Helper()
	// Go's test cache does not see what a child process reads. Listing the folders makes it notice an edit.
	err := fs.WalkDir(os.DirFS(".."), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && path != "." && strings.HasPrefix(entry.Name(), ".") {
			return fs.SkipDir
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	patterns := slices.Concat(public, []string{module + "/internal/..."})
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, patterns...)
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatalf("the packages were not loaded (%v)", err)
	}
	today := program{}
	for _, pkg := range loaded {
		today.add(pkg.Types)
	}
	return today
}

func (p program) add(pkg *types.Package) {
	if p[pkg.Path()] != nil {
		return
	}
	p[pkg.Path()] = pkg
	for _, imported := range pkg.Imports() {
		p.add(imported)
	}
}
