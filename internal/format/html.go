package format

import (
	"strings"

	"claru/internal/dc"
)

const (
	htmlName = "html"

	htmlSchemePrefix = "DCTERMS."
)

// htmlFormat is meta and link tags in DCMI's style of 2008, for the head of a page.
var htmlFormat = Format{
	Name: htmlName, Extension: ".html", MediaType: "text/html",
	holds: dc.Term.IsStandard, lines: htmlLines,
}

func htmlLines(record dc.Record, _ Options) []Line {
	lines := []Line{
		{dc.NoValue, htmlTag("link", attribute{"rel", "schema.DC"}, attribute{"href", elementsNamespace})},
		{dc.NoValue, htmlTag("link", attribute{"rel", "schema.DCTERMS"}, attribute{"href", termsNamespace})},
	}
	for position, v := range writable(record, dc.Term.IsStandard) {
		name := strings.ToUpper(v.Term.Prefix()) + "." + v.Term.Name()
		// Most software reads only meta tags, so a label is not left to the title of its link.
		if v.Text != "" {
			lines = append(lines, Line{position, htmlTag("meta", attribute{"name", name},
				attribute{"scheme", htmlScheme(v.Scheme)}, attribute{"lang", languageTag(v)}, attribute{"content", v.Text})})
		}
		if dc.IsUnsafeLink(v.URI) {
			lines = append(lines, Line{position, htmlTag("meta", attribute{"name", name}, attribute{"content", v.URI})})
		} else if v.URI != "" {
			lines = append(lines, Line{position, htmlTag("link", attribute{"rel", name}, attribute{"href", v.URI}, attribute{"title", v.Text})})
		}
	}
	return lines
}

func htmlScheme(scheme string) string {
	if defined := DCMIScheme(scheme); defined != "" {
		return htmlSchemePrefix + defined
	}
	return scheme
}

func htmlTag(name string, attributes ...attribute) []Token {
	return append(openTag(name, attributes...), Token{Tag, ">"})
}
