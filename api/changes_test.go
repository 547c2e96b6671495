package api_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"strings"
	"testing"
)

const releasedSite = `package site
import "claru/internal/inner"
const Limit = 10
var Default inner.Kind
type Store interface{ Get(id int) string }
func Open(path string, more ...inner.Kind) (*inner.Book, error)
`

const releasedInner = `package inner
type Kind string
type Page struct{ Number int }
type Book struct{ Title string }
func (*Book) Pages() map[Kind][]Page
func (Page) Text() string
type Unreached struct{ Name string }
`

const moved = `package moved
type Kind string
type Cover struct{ Title string }
`

func TestOnlyBreakingChangesFail(t *testing.T) {
	lines := listAPI(compile(t, strings.NewReplacer()), []string{"claru/site"})
	const site, inner = "pkg claru/site, ", "pkg claru/internal/inner, "
	const imports = `package inner; import "claru/internal/moved"`
	open := site + "func Open(string, ...claru/internal/inner.Kind) (*claru/internal/inner.Book, error)"
	for _, c := range []struct {
		name   string
		edits  []string // pairs of old and new text
		broken string   // the one line that fails
	}{
		{"no change", nil, ""},
		{"an added field", []string{"Number int", "Number, Side int"}, ""},
		{"a renamed parameter", []string{"path string", "folder string", "id int", "key int"}, ""},
		{"a change out of reach", []string{"Name string", ""}, ""},
		{"a move that leaves an alias", []string{"package inner", imports, "type Kind string", "type Kind = moved.Kind"}, ""},
		{"a promoted field", []string{"package inner", imports, "Title string", "moved.Cover"}, ""},
		{"a promoted method", []string{"Title string }", "Title string; *body }; type body struct{}", "(*Book)", "(*body)"}, ""},
		{"a removed function", []string{"func Open", "func open"}, open},
		{"a changed signature", []string{"...inner.Kind", "[]inner.Kind"}, open},
		{"a changed constant", []string{"= 10", "= 11"}, site + "const Limit untyped int = 10"},
		{"a constant given a type", []string{"Limit =", "Limit int ="}, site + "const Limit untyped int = 10"},
		{"a changed variable", []string{"Default inner.Kind", "Default string"}, site + "var Default claru/internal/inner.Kind"},
		{"a wider interface", []string{"string }\nfunc Open", "string; Close() }\nfunc Open"}, site + "type Store interface{Get(id int) string}"},
		{"another underlying type", []string{"Kind string", "Kind int"}, inner + "type Kind string"},
		{"a removed field", []string{"Number int", ""}, inner + "type Page struct, Number int"},
		{"a changed field", []string{"Number int", "Number int64"}, inner + "type Page struct, Number int"},
		{"a removed method", []string{"Text()", "text()"}, inner + "method (Page) Text() string"},
		{"a method moved to the pointer", []string{"(Page)", "(*Page)"}, inner + "method (Page) Text() string"},
		{"a struct that cannot be compared", []string{"Number int", "Number int; notes []string"}, inner + "type Page struct, comparable"},
		{
			"a twin in place of a type",
			[]string{"package inner", imports, "map[Kind]", "map[moved.Kind]"},
			inner + "method (*Book) Pages() map[claru/internal/inner.Kind][]claru/internal/inner.Page",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			changed := compile(t, strings.NewReplacer(c.edits...))
			broken := slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return changed.check(line) == nil })
			if got := strings.Join(broken, "\n"); got != c.broken {
				t.Errorf("these lines failed:\n%s\nwant:\n%s", got, c.broken)
			}
		})
	}
}

// compile type-checks the sample packages, after making the edits.
func compile(t *testing.T, edits *strings.Replacer) program {
	t.Helper()
	compiled := program{}
	for _, pkg := range []struct{ path, source string }{
		{"claru/internal/moved", moved},
		{"claru/internal/inner", edits.Replace(releasedInner)},
		{"claru/site", edits.Replace(releasedSite)},
	} {
		files := token.NewFileSet()
		file, err := parser.ParseFile(files, pkg.path, pkg.source, 0)
		if err != nil {
			t.Fatal(err)
		}
		config := types.Config{Importer: compiled, IgnoreFuncBodies: true}
		compiled[pkg.path], err = config.Check(pkg.path, files, []*ast.File{file}, nil)
		if err != nil {
			t.Fatal(err)
		}
	}
	return compiled
}

// Import makes a program a types.Importer.
func (p program) Import(path string) (*types.Package, error) { return p[path], nil }
