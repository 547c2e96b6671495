package claru_test

import (
	"go/build"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A layer is some packages, each with any beneath its folder. They are written without "claru/" and "internal/".
type layer struct{ name, packages string }

// layers runs from the top down. A package may import only from its own layer and those below.
var layers = []layer{
	{"tools", "api testkit"},
	{"commands", "cmd"},
	{"site", "web"},
	{"wiring", "catalog backup"},
	{"features", "account box bulk certificate checklist collection compare deposit exporter habit holding iiif importer oai publish setup"},
	{"revisions", "revision finder recheck job summary setting vocabulary"},
	{"store", "store"},
	{"pages", "views ui static manual docs"},
	{"rules", "engine transcript publicity editor profileedit batch intake"},
	{"standards", "findingaid profile format dctap sheet table termlist thesaurus search citation authority asset dri backup/archive"},
	{"values", "dates dcsv vocab serial stdnumber grid position embedded dc"},
	{"basics", "ahead msg natural precompressed route sets wholefile"},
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
	for name, imports := range readImports(t) {
		own := layerOf(name)
		if own < 0 {
			t.Errorf("%s is in no layer: place it here and in docs/architecture.md", name)
		}
		for _, imported := range imports {
			if other := layerOf(imported); other >= 0 && other < own {
				t.Errorf("%s (%s) imports %s (%s), which is above it", name, layers[own].name, imported, layers[other].name)
			}
		}
	}
}

func TestTheManualPlacesEveryPackage(t *testing.T) {
	manual, err := os.ReadFile("docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, l := range layers {
		for root := range strings.FieldsSeq(l.packages) {
			if !strings.Contains(string(manual), "`"+root+"`") {
				t.Errorf("docs/architecture.md does not say what %s is for", root)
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

// Handlers use the store's plain types, such as a saved record, but never the store itself.
func TestHandlersReachNeitherCatalogueNorStore(t *testing.T) {
	files, err := filepath.Glob("web/internal/*/*.go")
	if err != nil || len(files) == 0 {
		t.Fatalf("no handlers were found: %v", err)
	}
	forbidden := regexp.MustCompile(`"claru/internal/catalog"|\.Store($|[^(\w])`)
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		if found := forbidden.Find(source); found != nil {
			t.Errorf("%s has %s", file, found)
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

// layerOf goes by the longest folder that holds the package. It returns -1 for a package in no layer.
func layerOf(name string) int {
	short, ours := strings.CutPrefix(name, "claru/")
	short = strings.TrimPrefix(short, "internal/")
	found, longest := -1, 0
	for i, l := range layers {
		for root := range strings.FieldsSeq(l.packages) {
			if ours && within(short, root) && len(root) > longest {
				found, longest = i, len(root)
			}
		}
	}
	return found
}

func within(name, root string) bool { return strings.HasPrefix(name+"/", root+"/") }
