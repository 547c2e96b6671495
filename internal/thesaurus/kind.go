package thesaurus

import (
	"bytes"
	"io"
	"regexp"
	"slices"

	"claru/internal/format/source"
)

type kind int

const (
	tableFile kind = iota
	turtleFile
	xmlFile
	taggedFile
	geoNamesFile
	webPage
	otherFile
)

// openings tell a file by how it starts. The first that matches counts.
var openings = []struct {
	pattern *regexp.Regexp
	kind    kind
}{
	{regexp.MustCompile(`(?is)^\s*(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)*<(!doctype\s+)?html[\s>]`), webPage},
	{regexp.MustCompile(`^\s*<([?!]|[\w.:-]+\s|(\w+:)?RDF>)`), xmlFile},
	{regexp.MustCompile(`^(\s|#[^\r\n]*[\r\n])*(@prefix|@base|(?i:prefix\s+\S*:|base)\s*<|_:|<[^\s<>]*[:/#][^\s<>]*>\s*(<|a\s))`), turtleFile},
	{regexp.MustCompile(`^\s*<[\w.:-]+/?>\s*(<[\w.:-]+[\s>]|$)`), xmlFile},
	{regexp.MustCompile(`^\s*(\{\s*"|\[\s*\{)`), otherFile}, // JSON-LD
	{regexp.MustCompile(`^\s*\d+(\t[^\t\r\n]*){3}(\t-?[\d.]+){2}\t[A-Z]?(\t[^\t\r\n]*){12}`), geoNamesFile},
}

var taggedEntry = regexp.MustCompile(`(^|[\r\n])[^\s"][^\r\n]*(\r\n?|\n)[ \t]+(TNR|USE|UF|BT|NT|RT|SN|Facet):\s`)

// kindOf goes by a file's content, and by its name only if that leaves a doubt.
func kindOf(f file) kind {
	// An error will come again, to the reader that reaches it.
	raw, _ := io.ReadAll(io.LimitReader(f.open(), source.HeadLength))
	if bytes.HasPrefix(raw, []byte(zipMark)) || bytes.HasPrefix(raw, []byte("\xD0\xCF\x11\xE0")) {
		return tableFile // a workbook, new or old
	}
	head := source.OpenPlain(f.name, bytes.NewReader(raw)).Peek(source.HeadLength)
	const strayZeros = 2 // so few are a fault in a text file, which its reader will place
	if bytes.HasPrefix(head, []byte("%PDF")) || bytes.Count(head[:min(len(head), 512)], []byte{0}) > strayZeros {
		return otherFile
	}
	for _, opening := range openings {
		if opening.pattern.Match(head) {
			return opening.kind
		}
	}
	switch extension := f.extension(); {
	case slices.Contains([]string{".ttl", ".nt", ".n3", ".turtle"}, extension):
		return turtleFile
	case extension != ".csv" && extension != ".tsv" && taggedEntry.Match(head):
		return taggedFile
	}
	return tableFile
}
