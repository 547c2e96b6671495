package format

import (
	"slices"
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

func joinLines(lines []Line) string {
	var out strings.Builder
	for _, line := range lines {
		for _, token := range line.Tokens {
			out.WriteString(token.Text)
		}
		out.WriteByte('\n')
	}
	return out.String()
}

// indented moves lines one step to the right.
func indented(lines []Line) []Line {
	for i, line := range lines {
		lines[i].Tokens = append([]Token{{Text, "  "}}, line.Tokens...)
	}
	return lines
}

func fixedLine(kind TokenKind, text string) Line { return Line{dc.NoValue, []Token{{kind, text}}} }

const xmlDeclaration = `<?xml version="1.0" encoding="UTF-8"?>`

// xmlDocument puts a declaration and a root round the lines of the body.
func xmlDocument(root, header string, body []Line) []Line {
	return withDeclaration(xmlRoot(root, header, body))
}

func withDeclaration(parts ...[]Line) []Line {
	return append([]Line{fixedLine(Tag, xmlDeclaration)}, slices.Concat(parts...)...)
}

func xmlRoot(name, header string, body []Line) []Line {
	start := Line{dc.NoValue, []Token{{Tag, "<" + name}, {Header, " " + header}, {Tag, ">"}}}
	if header == "" {
		start = fixedLine(Tag, "<"+name+">")
	}
	return slices.Concat([]Line{start}, body, []Line{fixedLine(Tag, "</"+name+">")})
}

type attribute struct{ name, value string }

// openTag returns a start tag that is yet to be closed, without its empty attributes.
func openTag(name string, attributes ...attribute) []Token {
	tokens := []Token{{Tag, "<" + name}}
	for _, a := range attributes {
		if a.value != "" {
			tokens = append(tokens, Token{Attribute, " " + a.name + `="` + attributeEscaper.Replace(a.value) + `"`})
		}
	}
	return tokens
}

// xmlElement returns the tokens of an indented element.
func xmlElement(name, text string, attributes ...attribute) []Token {
	return append([]Token{{Text, "  "}}, xmlLeaf(name, text, attributes...)...)
}

func xmlLeaf(name, text string, attributes ...attribute) []Token {
	if text == "" {
		return append(openTag(name, attributes...), Token{Tag, "/>"})
	}
	return append(openTag(name, attributes...), Token{Tag, ">"}, Token{Text, textEscaper.Replace(text)}, Token{Tag, "</" + name + ">"})
}

// xml.EscapeText would also turn apostrophes and line breaks into numbers, and people read these files.
var (
	textEscaper      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	attributeEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;", "\n", "&#10;", "\t", "&#9;")
)
