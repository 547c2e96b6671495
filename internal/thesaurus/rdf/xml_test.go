package rdf

import (
	"fmt"
	"strings"
	"testing"
)

// inRoot puts a root round a document, after its DOCTYPE if it has one.
func inRoot(document string) string {
	start := 0
	if i := strings.Index(document, "]>"); strings.HasPrefix(document, "<!DOCTYPE") {
		start = i + len("]>")
	}
	return document[:start] + `<r:RDF xmlns:r="` + Namespace + `" xmlns="http://e/" xmlns:e="http://e/" xml:base="http://e/">` +
		document[start:] + "</r:RDF>"
}

var xmlSamples = []sample{
	{"a typed node", `<C r:about="s" e:p="a" xml:lang="ga"><p>b</p><p xml:lang=""/></C>`, `<s> <rdf:type> <C>; <s> <p> "a"@ga; <s> <p> "b"@ga; <s> <p> ""`},
	{"an ID and a base", `<r:Description r:ID="s" xml:base="x/y#z"><p r:resource="o"/></r:Description>`, "<x/y#s> <p> <x/o>"},
	{"nesting", `<r:Description r:nodeID="x"><p> <C><q r:nodeID="x"/></C> </p></r:Description>`, "_:b1 <rdf:type> <C>; _:b1 <q> _:b2; _:b2 <p> _:b1"},
	{"a resource in place", `<r:Description about="s"><p r:parseType="Resource"><r:li>a</r:li></p><p e:q="b"/></r:Description>`, `_:b1 <rdf:_1> "a"; <s> <p> _:b1; _:b2 <q> "b"; <s> <p> _:b2`},
	{"a collection", `<r:Description r:about="s"><p r:parseType="Collection"><r:Description r:about="a"/></p></r:Description>`, "_:b1 <rdf:first> <a>; _:b1 <rdf:rest> <rdf:nil>; <s> <p> _:b1"},
	{"literals", `<r:Description r:about="s"><p r:datatype="t">1<![CDATA[<]]></p><p r:parseType="Literal">a <i>b</i></p></r:Description>`, `<s> <p> "1<"^^<t>; <s> <p> "a b"^^<rdf:XMLLiteral>`},
	{"entities", `<!DOCTYPE r:RDF [<!ENTITY e "http://e/"> <!ENTITY x '&e;x&#35;'>]><r:Description r:about="&x;s"><p>&e;a&amp;</p></r:Description>`, `<x#s> <p> "a&"`},
}

func TestRDFXMLGrammar(t *testing.T) { checkSamples(t, ReadXML, xmlSamples, inRoot) }

func TestFaultyRDFXMLIsRefusedWithItsLine(t *testing.T) {
	var laughs strings.Builder
	for i := range 9 {
		fmt.Fprintf(&laughs, `<!ENTITY a%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("&a%d;", i), 10))
	}
	checkFaults(t, ReadXML, []fault{
		{"<C>\n<p>a</q></C>", "read-error.xml-mismatch", 2},
		{"<C>\n\ntext</C>", "thesaurus.xml.misplaced", 3},
		{"<C><p><C/>\n<C/></p></C>", "thesaurus.xml.misplaced", 2},
		{"<C><p>a <i/></p></C>", "thesaurus.xml.misplaced", 1},
		{"\n<x:C/>", "thesaurus.unknown-prefix", 2},
		{strings.Repeat("<C><p>", 101), "read-error.too-deep", 1},
		{`<!DOCTYPE r [<!ENTITY a SYSTEM "other.txt">]><C><p>&a;</p></C>`, "read-error.xml-declared-entity", 1},
		{`<!DOCTYPE r [<!ENTITY a0 "ha">` + laughs.String() + "]><C><p>&a9;</p></C>", "read-error.xml-declared-entity", 1},
		{`<!DOCTYPE r [<!ENTITY a "` + strings.Repeat("a", 500) + `">]><C e:p="` + strings.Repeat("&a;", 5000) + `"/>`, "read-error.too-long", 1},
	}, inRoot)
}

func FuzzRDFXML(f *testing.F) {
	for _, s := range xmlSamples {
		f.Add(inRoot(s.document))
	}
	f.Fuzz(func(t *testing.T, document string) {
		triples, err := parse(ReadXML, document)
		if err != nil {
			checkWorded(t, err)
		}
		for _, triple := range triples {
			if triple.Subject.Kind == Literal || triple.Predicate == "" {
				t.Fatalf("%+v is not a triple", triple)
			}
		}
	})
}
