package rdf

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"claru/internal/format/source"
	"claru/internal/msg"
	"claru/internal/testkit/need"
	"claru/internal/testkit/reference"
)

type parser func(*source.Text, func(Triple) error) error

func parse(read parser, document string) (triples []Triple, err error) {
	err = read(source.Open("test", strings.NewReader(document)), func(t Triple) error {
		triples = append(triples, t)
		return nil
	})
	return triples, err
}

// nTriples writes triples as rapper does, in ASCII. Blank nodes are numbered as they appear.
func nTriples(triples []Triple) string {
	blanks := map[string]int{}
	write := func(n Node) string {
		switch {
		case n.Kind == IRI:
			return "<" + escape(n.Value) + ">"
		case n.Kind == Blank:
			if blanks[n.Value] == 0 {
				blanks[n.Value] = len(blanks) + 1
			}
			return "_:b" + strconv.Itoa(blanks[n.Value])
		case n.Datatype != "":
			return `"` + escape(n.Value) + `"^^<` + escape(n.Datatype) + ">"
		case n.Lang != "":
			return `"` + escape(n.Value) + `"@` + n.Lang
		}
		return `"` + escape(n.Value) + `"`
	}
	var out strings.Builder
	for _, t := range triples {
		fmt.Fprintln(&out, write(t.Subject), write(iri(t.Predicate)), write(t.Object), ".")
	}
	return out.String()
}

func escape(text string) string {
	var out strings.Builder
	for _, c := range text {
		switch i := strings.IndexRune("\t\n\r\"\\", c); {
		case i >= 0:
			out.WriteString(`\` + `tnr"\`[i:i+1])
		case c > 0xFFFF:
			fmt.Fprintf(&out, `\U%08X`, c)
		case c < ' ' || c > '~':
			fmt.Fprintf(&out, `\u%04X`, c)
		default:
			out.WriteRune(c)
		}
	}
	return out.String()
}

var abbreviate = strings.NewReplacer(Namespace, "rdf:", xsd, "xsd:", "http://e/", "", " .\n", "; ")

// A sample is a document, and its triples in short.
type sample struct{ name, document, want string }

func checkSamples(t *testing.T, read parser, samples []sample, wrap func(string) string) {
	t.Helper()
	for _, s := range samples {
		t.Run(s.name, func(t *testing.T) {
			triples, err := parse(read, wrap(s.document))
			if got := strings.TrimSuffix(abbreviate.Replace(nTriples(triples)), "; "); err != nil || got != s.want {
				t.Errorf("got  %s (%v)\nwant %s", got, err, s.want)
			}
		})
	}
}

// A fault is a document, and the message and line that it is refused with.
type fault struct {
	document, id string
	line         int
}

func checkFaults(t *testing.T, read parser, faults []fault, wrap func(string) string) {
	t.Helper()
	for _, f := range faults {
		_, err := parse(read, wrap(f.document))
		if m, _ := errors.AsType[msg.Message](err); m.ID != f.id || m.Args.Line != f.line {
			t.Errorf("%.60q: got %s (%v), want %s on line %d", f.document, m.ID, err, f.id, f.line)
		}
	}
}

func withPrefix(document string) string { return "@prefix : <http://e/> . " + document }

var turtleSamples = []sample{
	{"lists of objects", ":s a :C ; :p :a , :b ;; .", "<s> <rdf:type> <C>; <s> <p> <a>; <s> <p> <b>"},
	{"no spaces", `<s><p>"x"@en-IE.:s:p :q:r :o.#end`, `<s> <p> "x"@en-IE; <s:p> <q:r> <o>`},
	{"SPARQL's directives", "pReFiX x: <http://e/x#>\nBASE <http://e/a/b>\nx:s <c> <../d> .", "<x#s> <a/c> <d>"},
	{"a base on a base", "@base <http://e/a/> . @base <b/> . @prefix x: <c#> . x: <> <#é> .", `<a/b/c#> <a/b/> <a/b/#\u00E9>`},
	{"keywords as prefixes", "@prefix a: <a> . @prefix true: <t> . @prefix base: <b> . base:1 a:2 true:3 .", "<b1> <a2> <t3>"},
	{"local names", `:a.b :1-\~\.%2F :é..x.`, `<a.b> <1-~.%2F> <\u00E9..x>`},
	{"quotes", `:s :p 'a"', "", '''b'c''d''', """e` + "\n" + `"f\"""" .`, `<s> <p> "a\""; <s> <p> ""; <s> <p> "b'c''d"; <s> <p> "e\n\"f\""`},
	{"escapes", `:s <\u0070> "\t\b\\\u00e9\U0001F600\uD83D\uDE00#" .`, `<s> <p> "\t\u0008\\\u00E9\U0001F600\U0001F600#"`},
	{"numbers", ":s :p -1, .5, 1.e3, 2.", `<s> <p> "-1"^^<xsd:integer>; <s> <p> ".5"^^<xsd:decimal>; <s> <p> "1.e3"^^<xsd:double>; <s> <p> "2"^^<xsd:integer>`},
	{"types", `:s :p true, "x"^^:t.`, `<s> <p> "true"^^<xsd:boolean>; <s> <p> "x"^^<t>`},
	{"blank nodes", "_:x :p [ :q _:x ; ] . [] :p _:1. [ :p :o ] .", "_:b1 <q> _:b2; _:b2 <p> _:b1; _:b3 <p> _:b4; _:b5 <p> <o>"},
	{"collections", "(:a ()) :p :o .", "_:b1 <rdf:first> <a>; _:b1 <rdf:rest> _:b2; _:b2 <rdf:first> <rdf:nil>; _:b2 <rdf:rest> <rdf:nil>; _:b1 <p> <o>"},
}

func TestTurtleGrammar(t *testing.T) { checkSamples(t, ReadTurtle, turtleSamples, withPrefix) }

func TestFaultyTurtleIsRefusedWithItsLine(t *testing.T) {
	var prefixes strings.Builder
	for i := range maxPrefixes {
		fmt.Fprintf(&prefixes, "@prefix p%d: <a> .", i)
	}
	checkFaults(t, ReadTurtle, []fault{
		{":s :p :o\n:s :p :o .", "thesaurus.turtle.expected", 2},
		{"\r\n\r\n:s x:p :o .", "thesaurus.unknown-prefix", 3},
		{"\n:s :p \"a\nb\" .", "thesaurus.turtle.open-quote", 2},
		{"\n:s :p '''a\nb\n", "thesaurus.turtle.open-quote", 2},
		{`:s :p "\x" .`, "thesaurus.turtle.escape", 1},
		{`:s :p "\uD800" .`, "thesaurus.turtle.escape", 1},
		{":s :p :a%2 .", "thesaurus.turtle.escape", 1},
		{":s :p <a b> .", "thesaurus.turtle.address", 1},
		{`:s :p <a\u0020> .`, "thesaurus.turtle.address", 1},
		{"\n:s :p", "thesaurus.turtle.ends-early", 2},
		{":s :p (", "thesaurus.turtle.ends-early", 1},
		{`"s" :p :o .`, "thesaurus.turtle.unexpected", 1},
		{":s :p word .", "thesaurus.turtle.unexpected", 1},
		{`:s :p "a"@1 .`, "thesaurus.turtle.unexpected", 1},
		{":s :p :a, .", "thesaurus.turtle.unexpected", 1},
		{"[] .", "thesaurus.turtle.unexpected", 1},
		{":s :p :o .\n:s :p \"\xe9\" .", "read-error.not-utf8", 2},
		{":s :p " + strings.Repeat("[ :p (", 101), "read-error.too-deep", 1},
		{":s :p '" + strings.Repeat("a", source.MaxPassage+1), "read-error.too-long", 1},
		{"@base <" + strings.Repeat("a", maxBase+1) + "> .", "thesaurus.long-address", 1},
		{prefixes.String(), "thesaurus.turtle.prefixes", 1},
	}, withPrefix)
}

func TestRelativeIRIsResolveAsInRFC3986(t *testing.T) {
	for reference, want := range map[string]string{
		"g:h": "g:h", "g": "http://a/b/c/g", "./g/": "http://a/b/c/g/", "/./g": "http://a/g", "//g": "http://g",
		"?y": "http://a/b/c/d;p?y", "#s": "http://a/b/c/d;p?q#s", "": "http://a/b/c/d;p?q", ".": "http://a/b/c/",
		"../..": "http://a/", "../../../g": "http://a/g", "g;x=1/../y": "http://a/b/c/y", "g?y/../x": "http://a/b/c/g?y/../x",
	} {
		if got := resolve("http://a/b/c/d;p?q", reference); got != want {
			t.Errorf("%q: got %s, want %s", reference, got, want)
		}
	}
}

func TestTurtleAgreesWithRapper(t *testing.T) {
	path := reference.Path(t, "vocabularies/unesco.ttl")
	rapper := need.Program(t, "install raptor2-utils", "rapper")
	want, err := exec.CommandContext(t.Context(), rapper, "-q", "-i", "turtle", "-o", "ntriples", path).Output()
	if err != nil {
		t.Fatal(err)
	}
	document, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	triples, err := parse(ReadTurtle, string(document))
	if err != nil || len(triples) != bytes.Count(want, []byte("\n")) {
		t.Fatalf("got %d triples (%v), and rapper %d", len(triples), err, bytes.Count(want, []byte("\n")))
	}
	got := strings.Split(nTriples(triples), "\n")
	for i, line := range strings.Split(string(want), "\n") {
		if got[i] != line {
			t.Fatalf("triple %d of %d:\n%s", i+1, len(triples), cmp.Diff(line, got[i]))
		}
	}
}

func checkWorded(t *testing.T, err error) {
	t.Helper()
	if m, _ := errors.AsType[msg.Message](err); m.Args.Line < 1 || m.Error() == m.ID || !utf8.ValidString(m.Error()) {
		t.Fatalf("the error is not a message with a line: %v", err)
	}
}

// Whatever is read must read the same when written out again.
func FuzzTurtle(f *testing.F) {
	for _, s := range turtleSamples {
		f.Add(withPrefix(s.document))
	}
	f.Fuzz(func(t *testing.T, document string) {
		triples, err := parse(ReadTurtle, document)
		if err != nil {
			checkWorded(t, err)
			return
		}
		written := nTriples(triples)
		if strings.Contains(strings.ToLower(written), "<meta") {
			t.Skip("it would be taken to declare an encoding")
		}
		again, err := parse(ReadTurtle, written)
		if err != nil || nTriples(again) != written {
			t.Fatalf("wrote\n%s\nand read (%v)\n%s", written, err, nTriples(again))
		}
	})
}
