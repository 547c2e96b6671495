package claru_test

import (
	"go/build"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"
)

// layers runs from the top down. A package may not reach one in a layer above its own, even through others.
var layers = [][]string{
	{"claru/cmd"},
	{"claru/web"},
	{"claru/views", "claru/internal/ui", "claru/internal/catalog"},
	{"claru/store", "claru/internal/format", "claru/internal/profile"},
	{"claru/internal/dates", "claru/internal/dcsv", "claru/internal/vocab"},
	{"claru/internal/dc"},
}

// owners gives the one package that may import each of these.
var owners = map[string]string{
	"github.com/labstack/echo": "claru/web",
	"database/sql":             "claru/store",
	"modernc.org/sqlite":       "claru/store",
	"github.com/pressly/goose": "claru/store",
	"claru/internal/testkit":   "claru/internal/testkit",
}

func TestImportsRunOneWay(t *testing.T) {
	graph := readImports(t)
	for name := range graph {
		for _, reached := range graph.reach(name) {
			if above := layerOf(reached); above >= 0 && above < layerOf(name) {
				t.Errorf("%s depends on %s, which is above it", name, reached)
			}
		}
	}
}

func TestLibrariesStayWithTheirOwners(t *testing.T) {
	for name, imports := range readImports(t) {
		for library, owner := range owners {
			if !within(name, owner) && slices.ContainsFunc(imports, func(path string) bool { return within(path, library) }) {
				t.Errorf("%s imports %s, which only %s may", name, library, owner)
			}
		}
	}
}

func TestViewsNeverTouchTheStore(t *testing.T) {
	graph := readImports(t)
	for name := range graph {
		if (within(name, "claru/views") || name == "claru/internal/ui") && slices.Contains(graph.reach(name), "claru/store") {
			t.Errorf("%s depends on the store", name)
		}
	}
}

// importGraph gives what each of the module's packages imports, its tests aside.
type importGraph map[string][]string

func readImports(t *testing.T) importGraph {
	t.Helper()
	graph := importGraph{}
	err := fs.WalkDir(os.DirFS("."), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() || path == "." {
			return err
		}
		if strings.HasPrefix(entry.Name(), ".") || entry.Name() == "testdata" {
			return fs.SkipDir
		}
		if found, err := build.ImportDir(path, 0); err == nil {
			graph["claru/"+path] = found.Imports
		}
		return nil
	})
	if err != nil || !slices.Contains(graph.reach("claru/cmd/claru"), "database/sql") {
		t.Fatalf("the packages were not read (%v): %v", err, graph)
	}
	return graph
}

func (g importGraph) reach(name string) []string {
	reached := slices.Clone(g[name])
	for i := 0; i < len(reached); i++ {
		for _, next := range g[reached[i]] {
			if !slices.Contains(reached, next) {
				reached = append(reached, next)
			}
		}
	}
	return reached
}

// layerOf returns -1 for a package in no layer.
func layerOf(name string) int {
	return slices.IndexFunc(layers, func(layer []string) bool {
		return slices.ContainsFunc(layer, func(root string) bool { return within(name, root) })
	})
}

func within(name, root string) bool { return strings.HasPrefix(name+"/", root+"/") }
