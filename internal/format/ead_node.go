package format

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"claru/internal/format/source"
	"claru/internal/format/xmlscan"
)

// eadNode is an element or a run of text. Unlike an [xmlscan.Node] it keeps the two in order, since a phrase in the
// middle of a sentence may be internal.
type eadNode struct {
	xmlscan.Part
	children []eadNode
}

// readEADNode reads the element that was just opened, which must be no larger than a passage.
func readEADNode(s *xmlscan.Scanner, opened xmlscan.Part) (eadNode, error) {
	size := 0
	var read func(xmlscan.Part) (eadNode, error)
	read = func(element xmlscan.Part) (eadNode, error) {
		node := eadNode{Part: element}
		for part, err := range s.Parts() {
			child := eadNode{Part: part}
			size += len(part.Text) + max(part.Size(), textCost)
			if err == nil && size > source.MaxPassage {
				err = s.TooLong(opened.Line)
			}
			if err == nil && !part.IsText() {
				child, err = read(part)
			}
			if err != nil {
				return node, err
			}
			node.children = append(node.children, child)
		}
		return node, nil
	}
	return read(opened)
}

func isInternal(element xmlscan.Element) bool {
	return strings.EqualFold(strings.TrimSpace(element.Attribute("", "audience")), "internal")
}

// eadBreaks holds the white space that stands for an element's tags.
var eadBreaks = map[string]struct{ before, after string }{
	"p": {"\n\n", "\n\n"}, "blockquote": {"\n\n", "\n\n"}, "head": {"\n\n", "\n\n"}, "list": {"\n", "\n\n"},
	"lb": {"\n", ""}, "item": {"\n", ""}, "chronitem": {"\n", ""}, "row": {"\n", ""}, "addressline": {"\n", ""},
	"defitem": {"\n", ""}, "indexentry": {"\n", ""}, "bibref": {" ", " "}, "archref": {" ", " "},
	"entry": {"", " "}, "event": {" ", " "}, "label": {"", " "}, "part": {"", " "},
	"extent": {" ", " "}, "physfacet": {" ", " "}, "dimensions": {" ", " "},
}

var (
	indentation = regexp.MustCompile(`[ \t]*\n\s*`)
	paddedBreak = regexp.MustCompile(` *\n *`)
	blankLines  = regexp.MustCompile(`\n{3,}`)
)

// prose is what an element says.
type prose struct {
	text     strings.Builder
	links    []string
	internal []eadNode // the passages that were left out of the text
}

// proseOf reads a node without its own heading. Unless all of it is private, it sets the internal passages apart.
func proseOf(node eadNode, private bool) *prose {
	p := &prose{}
	if link := linkOf(node.Element); link != "" {
		p.links = []string{link}
	}
	for _, child := range node.children {
		if child.Local != "head" {
			p.add(child, private)
		}
	}
	return p
}

func (p *prose) add(node eadNode, private bool) {
	switch {
	case node.IsText():
		p.text.WriteString(indentation.ReplaceAllString(node.Text, " "))
	case !private && isInternal(node.Element):
		p.internal = append(p.internal, node)
	default:
		if link := linkOf(node.Element); link != "" {
			p.links = append(p.links, link)
		}
		p.text.WriteString(eadBreaks[node.Local].before)
		for _, child := range node.children {
			p.add(child, private)
		}
		p.text.WriteString(eadBreaks[node.Local].after)
	}
}

func (p *prose) String() string {
	return strings.TrimSpace(blankLines.ReplaceAllString(paddedBreak.ReplaceAllString(p.text.String(), "\n"), "\n\n"))
}

// linkOf takes href with any prefix, since the DTD has none.
func linkOf(element xmlscan.Element) string {
	named := func(local string) string {
		if at := slices.IndexFunc(element.Attributes, func(a xmlscan.Attribute) bool { return a.Local == local }); at >= 0 {
			return strings.TrimSpace(element.Attributes[at].Value)
		}
		return ""
	}
	if element.Local == "extptr" {
		return cmp.Or(named("href"), named("title"))
	}
	return named("href")
}
