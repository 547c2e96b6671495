package format

import (
	"strings"

	"claru/internal/dc"
)

// TokenKind says what a piece of a file is, in a word that can serve as a CSS class.
type TokenKind string

// The kinds of token.
const (
	Text      TokenKind = "text"
	Tag       TokenKind = "tag"
	Attribute TokenKind = "attribute"
	Header    TokenKind = "header" // all the root's attributes, which a preview may fold
)

// Token is a piece of a file, escaped as the file has it.
type Token struct {
	Kind TokenKind
	Text string
}

// Line is a run of tokens that a newline follows. A token may hold line breaks of its own.
type Line struct {
	Position int // the index of the record's value that the line came from, or dc.NoValue
	Tokens   []Token
}

// xmlDocument puts a declaration and a root round the lines of the body.
func xmlDocument(root, header string, body []Line) []Line {
	lines := []Line{
		{dc.NoValue, []Token{{Tag, `<?xml version="1.0" encoding="UTF-8"?>`}}},
		{dc.NoValue, []Token{{Tag, "<" + root}, {Header, " " + header}, {Tag, ">"}}},
	}
	lines = append(lines, body...)
	return append(lines, Line{dc.NoValue, []Token{{Tag, "</" + root + ">"}}})
}

type xmlAttribute struct{ name, value string }

// xmlElement returns the tokens of an indented element, without its empty attributes.
func xmlElement(name, text string, attributes ...xmlAttribute) []Token {
	tokens := []Token{{Text, "  "}, {Tag, "<" + name}}
	for _, a := range attributes {
		if a.value != "" {
			tokens = append(tokens, Token{Attribute, " " + a.name + `="` + attributeEscaper.Replace(a.value) + `"`})
		}
	}
	return append(tokens, Token{Tag, ">"}, Token{Text, textEscaper.Replace(text)}, Token{Tag, "</" + name + ">"})
}

// xml.EscapeText would also turn apostrophes and line breaks into numbers, and people read these files.
var (
	textEscaper      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	attributeEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;", "\n", "&#10;", "\t", "&#9;")
)
