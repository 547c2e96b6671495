package xmlscan

import (
	"strings"

	"claru/internal/format/source"
)

// Node is an element that has been read whole.
type Node struct {
	Element
	Text     string // all the text inside it, without the tags
	Children []Node
}

// htmlBreaks holds the white space that an HTML element stands for, so that words stay apart without its tags.
var htmlBreaks = map[string]struct{ before, after string }{
	"p": {"\n", "\n"}, "div": {"\n", "\n"}, "blockquote": {"\n", "\n"}, "ul": {"", "\n"}, "ol": {"", "\n"},
	"br": {"\n", ""}, "li": {"\n", ""}, "tr": {"\n", ""}, "td": {"", " "}, "th": {"", " "},
	"h1": {"\n", "\n"}, "h2": {"\n", "\n"}, "h3": {"\n", "\n"}, "h4": {"\n", "\n"},
}

// Spaced returns the node's text as it reads within its parent's.
func (n Node) Spaced() string {
	breaks := htmlBreaks[strings.ToLower(n.Local)]
	return breaks.before + n.Text + breaks.after
}

// Child returns the first child with the given local name, or an empty node.
func (n Node) Child(local string) Node {
	for _, child := range n.Children {
		if child.Local == local {
			return child
		}
	}
	return Node{}
}

// Tree reads the innermost open element, which must be no larger than a passage, and closes it.
func (s *Scanner) Tree() (Node, error) {
	t := treeReader{Scanner: s, line: s.innermost().Line}
	return t.read(s.innermost())
}

type treeReader struct {
	*Scanner
	line   int
	text   strings.Builder // every node's text is a piece of this
	markup int             // what the tags would take up in a file
}

func (t *treeReader) read(element Element) (Node, error) {
	node, start := Node{Element: element}, t.text.Len()
	for part, err := range t.Parts() {
		if err != nil {
			return node, err
		}
		t.text.WriteString(part.Text)
		t.markup += part.Size()
		if t.text.Len()+t.markup > source.MaxPassage {
			return node, t.TooLong(t.line)
		}
		if part.IsText() {
			continue
		}
		breaks := htmlBreaks[strings.ToLower(part.Local)]
		t.text.WriteString(breaks.before)
		child, err := t.read(part.Element)
		if err != nil {
			return node, err
		}
		t.text.WriteString(breaks.after)
		node.Children = append(node.Children, child)
	}
	node.Text = t.text.String()[start:]
	return node, nil
}

// Size returns roughly how much it costs to keep the element, in the units of [source.MaxPassage].
func (e Element) Size() int {
	const overhead = 32
	if e.Local == "" {
		return 0
	}
	size := overhead + len(e.Prefix) + len(e.Local) + len(e.Comment) + len(e.Lang)
	for _, a := range e.Attributes {
		size += overhead + len(a.Prefix) + len(a.Local) + len(a.Value)
	}
	for prefix, space := range e.namespaces {
		size += len(prefix) + len(space)
	}
	return size
}
