package manual

import (
	"errors"
	"html"
	"strconv"
	"strings"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	extensions "github.com/yuin/goldmark/extension"
	tables "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

func render(name string, source []byte) (Page, error) {
	// The usual way of aligning a column is an inline style, which the site forbids.
	table := extensions.NewTable(extensions.WithTableCellAlignMethod(extensions.TableCellAlignAttribute))
	markdown := goldmark.New(goldmark.WithExtensions(table))
	document := markdown.Parser().Parse(text.NewReader(source))
	if document.FirstChild() == nil || document.FirstChild().Kind() != ast.KindHeading {
		return Page{}, errors.New("the page does not start with its title")
	}
	sections := divide(document, source)
	for _, link := range descendants[*ast.Link](document) {
		redirect(link)
	}
	for _, table := range descendants[*tables.Table](document) {
		labelCells(table, source)
	}
	var markup strings.Builder
	err := markdown.Renderer().Render(&markup, source, document)
	return Page{Name: name, Title: sections[0].Heading, HTML: markup.String(), Sections: sections}, err
}

// divide gives each heading its anchor, and returns the sections that they start.
func divide(document ast.Node, source []byte) []Section {
	var sections []Section
	uses := map[string]int{}
	for block := document.FirstChild(); block != nil; block = block.NextSibling() {
		words := plainText(block, source)
		heading, isHeading := block.(*ast.Heading)
		if !isHeading {
			sections[len(sections)-1].text += words + " "
			continue
		}
		anchor := anchorOf(words)
		earlier := uses[anchor]
		uses[anchor]++
		if earlier > 0 {
			anchor += "-" + strconv.Itoa(earlier)
		}
		heading.SetAttributeString("id", anchor)
		sections = append(sections, Section{Level: heading.Level, Heading: words, Anchor: anchor})
	}
	for i, section := range sections {
		sections[i].folded = fold(section.Heading + " " + section.text)
	}
	return sections
}

// anchorOf follows GitHub, so that one link works in both places. Goldmark's own rule drops accented letters.
func anchorOf(heading string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == ' ':
			return '-'
		case r == '-' || r == '_' || unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit):
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

// redirect points a link at the served page in place of its file. The source code is not served, so a link to it becomes text.
func redirect(link *ast.Link) {
	address := string(link.Destination)
	switch {
	case strings.HasPrefix(address, "../"):
		parent := link.Parent()
		for link.HasChildren() {
			parent.InsertBefore(parent, link, link.FirstChild())
		}
		parent.RemoveChild(parent, link)
	case !strings.Contains(address, ":"):
		link.Destination = []byte(strings.Replace(address, extension, "", 1))
	}
}

// labelCells gives each cell its column's heading, for a screen so narrow that the cells are stacked.
func labelCells(table *tables.Table, source []byte) {
	header := table.FirstChild()
	headings := descendants[*tables.TableCell](header)
	for row := header.NextSibling(); row != nil; row = row.NextSibling() {
		for i, cell := range descendants[*tables.TableCell](row) {
			cell.SetAttributeString("data-label", plainText(headings[i], source))
		}
	}
}

// plainText returns the words of a node, without their markup.
func plainText(root ast.Node, source []byte) string {
	var words strings.Builder
	for _, node := range descendants[ast.Node](root) {
		if node.Type() == ast.TypeBlock {
			words.WriteByte(' ')
		}
		switch node := node.(type) {
		case *ast.Text:
			words.WriteString(unescaped(node, source))
			if node.SoftLineBreak() || node.HardLineBreak() {
				words.WriteByte(' ')
			}
		case *ast.CodeBlock, *ast.FencedCodeBlock:
			words.Write(node.Lines().Value(source))
		}
	}
	return strings.Join(strings.Fields(words.String()), " ")
}

func unescaped(node *ast.Text, source []byte) string {
	if node.IsRaw() {
		return string(node.Value(source))
	}
	return html.UnescapeString(string(util.UnescapePunctuations(node.Value(source))))
}

// descendants returns the nodes of one type at or beneath a node, in the order of the text.
func descendants[T ast.Node](node ast.Node) []T {
	var found []T
	if match, ok := node.(T); ok {
		found = append(found, match)
	}
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		found = append(found, descendants[T](child)...)
	}
	return found
}
