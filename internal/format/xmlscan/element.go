package xmlscan

import (
	"encoding/xml"
	"slices"

	"claru/internal/msg"
)

// The namespaces of xsi:type and rdf:resource.
const (
	SchemaInstance = "http://www.w3.org/2001/XMLSchema-instance"
	RDF            = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
)

// maxAttributes bounds what each open element holds in memory.
const maxAttributes = 200

// usualNamespaces serve a record that was cut out of a larger file and lost its declarations.
var usualNamespaces = map[string]string{
	"rdf":     RDF,
	"xsi":     SchemaInstance,
	"dc":      "http://purl.org/dc/elements/1.1/",
	"dcterms": "http://purl.org/dc/terms/",
	"dct":     "http://purl.org/dc/terms/",
	"marcrel": "http://www.loc.gov/marc.relators/",
}

// Name is the name of an element or attribute.
type Name struct {
	Prefix string
	Local  string
	Space  string // the namespace, or "" if there is none
}

// String returns the name as the file wrote it.
func (n Name) String() string {
	if n.Prefix == "" {
		return n.Local
	}
	return n.Prefix + ":" + n.Local
}

// Attribute is any attribute but xml:lang and the namespace declarations.
type Attribute struct {
	Name
	Value string
}

// Element is a start tag.
type Element struct {
	Name
	Attributes []Attribute
	Lang       string // its own xml:lang, or the one that it inherits
	Line       int
	Comment    string            // the comment that stands just before it
	namespaces map[string]string // those that it declares, by prefix
}

// Attribute returns the value of an attribute, or "" if the element lacks it.
func (e Element) Attribute(space, local string) string {
	for _, a := range e.Attributes {
		if a.Space == space && a.Local == local {
			return a.Value
		}
	}
	return ""
}

// Declares reports whether the element binds a prefix to the namespace.
func (e Element) Declares(space string) bool {
	for _, declared := range e.namespaces {
		if declared == space {
			return true
		}
	}
	return false
}

func (s *Scanner) innermost() Element {
	if len(s.open) == 0 {
		return Element{}
	}
	return s.open[len(s.open)-1]
}

func (s *Scanner) push(tag xml.StartElement) error {
	if len(tag.Attr) > maxAttributes {
		return s.Fail("read-error.too-many-attributes", msg.Args{Count: maxAttributes})
	}
	s.open = append(s.open, Element{Lang: s.innermost().Lang, Line: s.line, Comment: s.comment, namespaces: map[string]string{}})
	element := &s.open[len(s.open)-1]
	for i, a := range tag.Attr {
		name, value := rawName(a.Name), unescape(a.Value)
		switch {
		case slices.ContainsFunc(tag.Attr[:i], func(b xml.Attr) bool { return b.Name == a.Name && b.Value != a.Value }):
			return s.Fail("read-error.repeated", msg.Args{Text: name.String()})
		case name.Prefix == "xmlns":
			element.namespaces[name.Local] = value
		case name == Name{Local: "xmlns"}:
			element.namespaces[""] = value
		case name == Name{Prefix: "xml", Local: "lang"}:
			element.Lang = value
		default:
			element.Attributes = append(element.Attributes, Attribute{name, value})
		}
	}
	element.Name = rawName(tag.Name)
	element.Space = s.namespace(element.Prefix)
	for i, a := range element.Attributes {
		if a.Prefix != "" { // the default namespace does not reach attributes
			element.Attributes[i].Space = s.namespace(a.Prefix)
		}
	}
	return s.CheckDepth(len(s.open))
}

func (s *Scanner) pop(tag xml.EndElement) error {
	if len(s.open) == 0 {
		return s.Fail("read-error.xml-syntax", msg.Args{})
	}
	if opened, closed := s.innermost().String(), rawName(tag.Name).String(); opened != closed {
		return s.Fail("read-error.xml-mismatch", msg.Args{From: opened, To: closed})
	}
	s.open = s.open[:len(s.open)-1]
	return nil
}

func rawName(name xml.Name) Name { return Name{Prefix: name.Space, Local: name.Local} }

func (s *Scanner) namespace(prefix string) string {
	for _, element := range slices.Backward(s.open) {
		if space, declared := element.namespaces[prefix]; declared {
			return space
		}
	}
	space, usual := usualNamespaces[prefix]
	if usual && !s.assumed[prefix] {
		s.assumed[prefix] = true
		s.Note("read-note.prefix", msg.Args{Text: prefix, Line: s.line})
	}
	return space
}
