package msg

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"claru/internal/dc"
)

var (
	idPattern       = regexp.MustCompile(`^[a-z][a-z0-9-]*(\.[a-z0-9_-]+)*\.[a-z0-9_-]*$`)
	fileNamePattern = regexp.MustCompile(`\.(css|csv|db|html|js|json|lock|svg|tsv|txt|xlsx|xml|yaml|zip)$`)
	wordingCall     = regexp.MustCompile(`^(msg\.New|(ui\.)?[TF]|.*\.(Text|Fail|Note|say|word))$`)
)

func englishIDs(t *testing.T) (ids []string) {
	t.Helper()
	names, _ := fs.Glob(files, "text/*.en.yaml")
	for _, name := range names {
		data, _ := files.ReadFile(name)
		var messages map[string]yaml.Node
		if err := yaml.Unmarshal(data, &messages); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		ids = slices.AppendSeq(ids, maps.Keys(messages))
	}
	return ids
}

// A later file would silently replace the message of an earlier one.
func TestNoIDIsUsedTwice(t *testing.T) {
	ids := slices.Sorted(slices.Values(englishIDs(t)))
	for i := 1; i < len(ids); i++ {
		if ids[i] == ids[i-1] {
			t.Errorf("%s is in two files", ids[i])
		}
	}
}

// Templates are covered through the Go that is generated from them.
func TestEveryIDInTheCodeHasAMessage(t *testing.T) {
	ids := englishIDs(t)
	begins := func(prefix string) bool {
		return slices.ContainsFunc(ids, func(id string) bool { return strings.HasPrefix(id, prefix) })
	}
	checked := 0
	for _, l := range dottedLiterals(t, filepath.Join("..", "..")) {
		// An id may also wait in a table or a variable, where only its first word marks it as one.
		// Other systems name their fields in the same way, as in date.issued.
		area, _, _ := strings.Cut(l.text, ".")
		if !l.worded && (!begins(area+".") || dc.Term("dc:"+area).IsElement() || fileNamePattern.MatchString(l.text)) {
			continue
		}
		checked++
		unfinished := strings.HasSuffix(l.text, ".") || strings.HasSuffix(l.text, "-")
		if found := slices.Contains(ids, l.text) || unfinished && begins(l.text); !found {
			t.Errorf("%s: there is no message %q", l.place, l.text)
		}
	}
	if checked < len(ids)/4 {
		t.Errorf("only %d uses were found for %d messages", checked, len(ids))
	}
}

// literal is a string that is shaped like an id.
type literal struct {
	text   string
	place  token.Position
	worded bool // it is passed straight to a function that words messages
}

func dottedLiterals(t *testing.T, root string) (literals []literal) {
	t.Helper()
	places := token.NewFileSet()
	collect := func(node ast.Node, parents []ast.Node) bool {
		if basic, ok := node.(*ast.BasicLit); ok && basic.Kind == token.STRING {
			if text, _ := strconv.Unquote(basic.Value); idPattern.MatchString(text) {
				call, isCall := parents[len(parents)-1].(*ast.CallExpr)
				worded := isCall && wordingCall.MatchString(types.ExprString(call.Fun))
				literals = append(literals, literal{text, places.Position(basic.Pos()), worded})
			}
		}
		return true
	}
	err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") || strings.Contains(path, "testkit") {
			return err
		}
		file, err := parser.ParseFile(places, path, nil, parser.SkipObjectResolution)
		if err == nil {
			ast.PreorderStack(file, nil, collect)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return literals
}
