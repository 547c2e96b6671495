// Package rdf reads Turtle, N-Triples and RDF/XML as a stream of triples, holding one statement at a time.
package rdf

import (
	"strconv"

	"claru/internal/format/xmlscan"
)

// The IRIs that the syntaxes themselves stand for.
const (
	Namespace = xmlscan.RDF
	Type      = Namespace + "type"

	first = Namespace + "first"
	rest  = Namespace + "rest"
	empty = Namespace + "nil"
	xsd   = "http://www.w3.org/2001/XMLSchema#"
)

// Kind is what a node is.
type Kind uint8

// The kinds of node.
const (
	IRI Kind = iota
	Blank
	Literal
)

// Node is a subject or an object. An IRI stays relative if its file has no base.
type Node struct {
	Kind     Kind
	Value    string
	Lang     string
	Datatype string
}

// Triple is one statement.
type Triple struct {
	Subject   Node
	Predicate string
	Object    Node
}

func iri(value string) Node { return Node{Kind: IRI, Value: value} }

// graph is where a parser's triples go.
type graph struct {
	take   func(Triple) error
	blanks int
}

func (g *graph) add(subject Node, predicate string, object Node) error {
	return g.take(Triple{subject, predicate, object})
}

// newBlank returns a node whose label no file can use.
func (g *graph) newBlank() Node {
	g.blanks++
	return Node{Kind: Blank, Value: "#" + strconv.Itoa(g.blanks)}
}

// list is a collection being read.
type list struct {
	graph      *graph
	head, last Node
}

func (g *graph) newList() *list { return &list{graph: g, head: iri(empty)} }

func (l *list) add(item Node) error {
	cell := l.graph.newBlank()
	if l.head.Kind != Blank {
		l.head = cell
	} else if err := l.graph.add(l.last, rest, cell); err != nil {
		return err
	}
	l.last = cell
	return l.graph.add(cell, first, item)
}

// end returns the node that stands for the whole list.
func (l *list) end() (Node, error) {
	if l.head.Kind != Blank {
		return l.head, nil
	}
	return l.head, l.graph.add(l.last, rest, iri(empty))
}
