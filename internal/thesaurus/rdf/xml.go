package rdf

import (
	"slices"
	"strconv"
	"strings"

	"claru/internal/format/source"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

// ReadXML gives take each triple of an RDF/XML document, and stops at the first error.
// An XML literal is given as its text, without tags, and a statement with an rdf:ID is not reified.
func ReadXML(text *source.Text, take func(Triple) error) error {
	p := &rdfXML{Scanner: xmlscan.New(text), graph: graph{take: take}}
	p.ExpandEntities()
	return p.children(func(root xmlscan.Element) error {
		if !isSyntax(root.Name, "RDF") {
			if !root.Declares(Namespace) {
				return p.Fail("thesaurus.xml.not-rdf", msg.Args{Text: root.String(), Line: root.Line})
			}
			_, err := p.node(root, "")
			return err
		}
		base, err := p.baseOf(root, "")
		if err != nil {
			return err
		}
		return p.children(func(child xmlscan.Element) error {
			_, err := p.node(child, base)
			return err
		})
	})
}

type rdfXML struct {
	*xmlscan.Scanner
	graph
}

func isSyntax(name xmlscan.Name, local string) bool {
	return name.Space == Namespace && name.Local == local
}

// syntax returns one of RDF's own attributes, which early files write with no prefix.
func syntax(e xmlscan.Element, local string) (string, bool) {
	for _, a := range e.Attributes {
		if a.Local == local && (a.Space == Namespace || a.Prefix == "") {
			return strings.TrimSpace(a.Value), true
		}
	}
	return "", false
}

// children reads the open element, which may hold only elements.
func (p *rdfXML) children(read func(xmlscan.Element) error) error {
	for part, err := range p.Parts() {
		switch {
		case err != nil:
		case !part.IsText():
			err = read(part.Element)
		case strings.TrimSpace(part.Text) != "":
			err = p.misplaced(part.Text, part.Line)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (p *rdfXML) misplaced(text string, line int) error {
	return p.Fail("thesaurus.xml.misplaced", msg.Args{Text: text, Line: line})
}

func (p *rdfXML) baseOf(e xmlscan.Element, base string) (string, error) {
	for _, a := range e.Attributes {
		if a.Prefix == "xml" && a.Local == "base" {
			base = resolve(base, a.Value)
		}
	}
	if len(base) > maxBase {
		return "", p.Fail("thesaurus.long-address", msg.Args{Text: base})
	}
	return base, nil
}

// expand returns the IRI that a name stands for.
func (p *rdfXML) expand(name xmlscan.Name) (string, error) {
	switch {
	case name.Space == "" && name.Prefix != "":
		return "", p.Fail("thesaurus.unknown-prefix", msg.Args{Text: name.Prefix + ":"})
	case len(name.Space) > maxBase:
		return "", p.Fail("thesaurus.long-address", msg.Args{Text: name.Space})
	}
	return name.Space + name.Local, nil
}

// node reads an element that describes something, and returns that thing.
func (p *rdfXML) node(e xmlscan.Element, base string) (Node, error) {
	base, err := p.baseOf(e, base)
	if err != nil {
		return Node{}, err
	}
	subject, isNamed := named(e, "about", base)
	if id, found := syntax(e, "ID"); found {
		subject = iri(resolve(base, "#"+id))
	} else if !isNamed {
		subject = p.newBlank()
	}
	if !isSyntax(e.Name, "Description") {
		class, err := p.expand(e.Name)
		if err != nil {
			return subject, err
		}
		if err := p.add(subject, Type, iri(class)); err != nil {
			return subject, err
		}
	}
	if err := p.attributes(subject, e, base); err != nil {
		return subject, err
	}
	return subject, p.properties(subject, base)
}

// named returns the node that an element names, with the given attribute or with rdf:nodeID.
func named(e xmlscan.Element, attribute, base string) (Node, bool) {
	if address, found := syntax(e, attribute); found {
		return iri(resolve(base, address)), true
	}
	label, found := syntax(e, "nodeID")
	return Node{Kind: Blank, Value: label}, found
}

func isProperty(a xmlscan.Attribute) bool {
	switch a.Local {
	case "about", "ID", "nodeID", "resource", "datatype", "parseType":
		if a.Space == Namespace {
			return false
		}
	}
	return a.Prefix != "" && a.Prefix != "xml"
}

// attributes reads the properties that are written as attributes.
func (p *rdfXML) attributes(subject Node, e xmlscan.Element, base string) error {
	for _, a := range e.Attributes {
		if !isProperty(a) {
			continue
		}
		predicate, err := p.expand(a.Name)
		if err != nil {
			return err
		}
		object := Node{Kind: Literal, Value: a.Value, Lang: e.Lang}
		if predicate == Type {
			object = iri(resolve(base, a.Value))
		}
		if err := p.add(subject, predicate, object); err != nil {
			return err
		}
	}
	return nil
}

func (p *rdfXML) properties(subject Node, base string) error {
	members := 0
	return p.children(func(e xmlscan.Element) error {
		predicate, err := p.expand(e.Name)
		if err != nil {
			return err
		}
		if isSyntax(e.Name, "li") {
			members++
			predicate = Namespace + "_" + strconv.Itoa(members)
		}
		object, err := p.object(e, base)
		if err != nil {
			return err
		}
		return p.add(subject, predicate, object)
	})
}

// object reads a property's element, and returns its value.
func (p *rdfXML) object(e xmlscan.Element, base string) (Node, error) {
	base, err := p.baseOf(e, base)
	if err != nil {
		return Node{}, err
	}
	switch parseType, found := syntax(e, "parseType"); {
	case parseType == "Resource":
		object := p.newBlank()
		return object, p.properties(object, base)
	case parseType == "Collection":
		return p.collection(base)
	case found:
		tree, err := p.Tree()
		return Node{Kind: Literal, Value: tree.Text, Lang: e.Lang, Datatype: Namespace + "XMLLiteral"}, err
	}
	object, isNamed := named(e, "resource", base)
	if !isNamed && !slices.ContainsFunc(e.Attributes, isProperty) {
		return p.content(e, base)
	}
	if !isNamed {
		object = p.newBlank()
	}
	if err := p.attributes(object, e, base); err != nil {
		return object, err
	}
	return object, p.children(func(child xmlscan.Element) error { return p.misplaced("<"+child.String()+">", child.Line) })
}

// content reads an element that holds either text or one node.
func (p *rdfXML) content(e xmlscan.Element, base string) (Node, error) {
	var text strings.Builder
	var object Node
	nested := false
	for part, err := range p.Parts() {
		switch {
		case err != nil:
		case part.IsText() && text.Len()+len(part.Text) > source.MaxPassage:
			err = p.TooLong(e.Line)
		case part.IsText():
			text.WriteString(part.Text)
		case nested:
			err = p.misplaced("<"+part.String()+">", part.Line)
		default:
			nested = true
			object, err = p.node(part.Element, base)
		}
		if err != nil {
			return Node{}, err
		}
	}
	switch datatype, typed := syntax(e, "datatype"); {
	case nested && strings.TrimSpace(text.String()) != "":
		return Node{}, p.misplaced(text.String(), e.Line)
	case nested:
		return object, nil
	case typed:
		return Node{Kind: Literal, Value: text.String(), Datatype: resolve(base, datatype)}, nil
	}
	return Node{Kind: Literal, Value: text.String(), Lang: e.Lang}, nil
}

func (p *rdfXML) collection(base string) (Node, error) {
	items := p.newList()
	err := p.children(func(child xmlscan.Element) error {
		item, err := p.node(child, base)
		if err != nil {
			return err
		}
		return items.add(item)
	})
	if err != nil {
		return Node{}, err
	}
	return items.end()
}
