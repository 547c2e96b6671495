package rdf

import (
	"strings"

	"claru/internal/format/source"
	"claru/internal/msg"
)

const maxPrefixes = 5000

// ReadTurtle gives take each triple of a Turtle 1.1 document, and stops at the first error.
// It also reads N-Triples, which is a part of Turtle.
func ReadTurtle(text *source.Text, take func(Triple) error) error {
	p := &turtle{lexer: lexer{text: text}, graph: graph{take: take}, prefixes: map[string]string{}}
	for p.advance(); p.next() != end; {
		if err := p.statement(); err != nil {
			return err
		}
	}
	return p.err
}

// turtle has a method for each rule of the grammar.
type turtle struct {
	lexer
	graph
	base     string
	prefixes map[string]string
	depth    int
}

func (p *turtle) statement() error {
	var subject Node
	var err error
	switch {
	case p.c == '@':
		if err := p.directive(p.tag()); err != nil {
			return err
		}
		return p.expect('.')
	case isLetter(p.c):
		word := p.word()
		if p.c != ':' {
			return p.directive(strings.ToLower(word)) // as SPARQL writes it, with no dot
		}
		subject, err = p.prefixed(word)
	case p.c == '[':
		var described bool
		subject, described, err = p.bracketed()
		if err == nil && described && p.accept('.') {
			return nil
		}
	case p.c == '(':
		subject, err = p.collection()
	case p.c == '_':
		subject, err = p.labelled()
	default:
		subject, err = p.name()
	}
	if err != nil {
		return err
	}
	if err := p.properties(subject); err != nil {
		return err
	}
	return p.expect('.')
}

func (p *turtle) directive(keyword string) error {
	switch keyword {
	case "base":
		base, err := p.namespace()
		p.base = base
		return err
	case "prefix":
		var prefix string
		if isLetter(p.next()) {
			prefix = p.word()
		}
		if p.c != ':' {
			return p.fail("thesaurus.turtle.expected", msg.Args{Detail: ":"})
		}
		p.advance()
		space, err := p.namespace()
		p.prefixes[prefix] = space
		if len(p.prefixes) > maxPrefixes || len(prefix) > maxBase {
			return p.text.Fail("thesaurus.turtle.prefixes", msg.Args{})
		}
		return err
	}
	return p.unexpected(keyword)
}

func (p *turtle) unexpected(word string) error {
	if word == "" {
		return p.fail("thesaurus.turtle.unexpected", msg.Args{})
	}
	return p.text.Fail("thesaurus.turtle.unexpected", msg.Args{Text: word})
}

func (p *turtle) namespace() (string, error) {
	if p.next() != '<' {
		return "", p.fail("thesaurus.turtle.expected", msg.Args{Detail: "<"})
	}
	space, err := p.name()
	if len(space.Value) > maxBase {
		return "", p.text.Fail("thesaurus.long-address", msg.Args{Text: space.Value})
	}
	return space.Value, err
}

func (p *turtle) properties(subject Node) error {
	for {
		predicate, err := p.verb()
		if err != nil {
			return err
		}
		for more := true; more; more = p.accept(',') {
			object, err := p.object()
			if err != nil {
				return err
			}
			if err := p.add(subject, predicate.Value, object); err != nil {
				return err
			}
		}
		if p.next() != ';' {
			return nil
		}
		for p.next() == ';' {
			p.advance()
		}
		if p.c == '.' || p.c == ']' {
			return nil
		}
	}
}

func (p *turtle) verb() (Node, error) {
	if !isLetter(p.next()) {
		return p.name()
	}
	word := p.word()
	if word == "a" && p.c != ':' {
		return iri(Type), nil
	}
	return p.prefixed(word)
}

func (p *turtle) object() (Node, error) {
	switch c := p.next(); {
	case c == '"', c == '\'':
		return p.literal()
	case c == '[':
		node, _, err := p.bracketed()
		return node, err
	case c == '(':
		return p.collection()
	case c == '_':
		return p.labelled()
	case isDigit(c), c == '+', c == '-', c == '.':
		return p.number()
	case isLetter(c):
		word := p.word()
		if (word == "true" || word == "false") && p.c != ':' {
			return Node{Kind: Literal, Value: word, Datatype: xsd + "boolean"}, nil
		}
		return p.prefixed(word)
	}
	return p.name()
}

// name reads an IRI, whole or prefixed.
func (p *turtle) name() (Node, error) {
	switch c := p.next(); {
	case c == '<':
		reference, err := p.iriReference()
		return iri(resolve(p.base, reference)), err
	case isLetter(c):
		return p.prefixed(p.word())
	}
	return p.prefixed("")
}

// prefixed reads the rest of a name whose prefix has been read.
func (p *turtle) prefixed(prefix string) (Node, error) {
	if p.c != ':' {
		return Node{}, p.unexpected(prefix)
	}
	space, declared := p.prefixes[prefix]
	if !declared {
		return Node{}, p.text.Fail("thesaurus.unknown-prefix", msg.Args{Text: prefix + ":"})
	}
	p.advance()
	local, err := p.localName()
	return iri(space + local), err
}

func (p *turtle) labelled() (Node, error) {
	p.advance()
	if p.c != ':' {
		return Node{}, p.fail("thesaurus.turtle.unexpected", msg.Args{Text: "_"})
	}
	p.advance()
	if !isNameStart(p.c) && !isDigit(p.c) {
		return Node{}, p.fail("thesaurus.turtle.unexpected", msg.Args{Text: "_:"})
	}
	return Node{Kind: Blank, Value: p.word()}, nil
}

func (p *turtle) literal() (Node, error) {
	value, err := p.quoted()
	if err != nil {
		return Node{}, err
	}
	node := Node{Kind: Literal, Value: value}
	switch p.next() {
	case '@':
		node.Lang = p.tag()
		if !language.MatchString(node.Lang) {
			return node, p.unexpected("@" + node.Lang)
		}
	case '^':
		p.advance()
		if p.c != '^' {
			return node, p.unexpected("^")
		}
		p.advance()
		datatype, err := p.name()
		node.Datatype = datatype.Value
		return node, err
	}
	return node, nil
}

// bracketed reads a blank node in square brackets, and reports whether they held anything.
func (p *turtle) bracketed() (node Node, described bool, err error) {
	defer p.leave()
	if err := p.enter(); err != nil {
		return Node{}, false, err
	}
	node = p.newBlank()
	if p.accept(']') {
		return node, false, nil
	}
	if err := p.properties(node); err != nil {
		return node, true, err
	}
	return node, true, p.expect(']')
}

func (p *turtle) collection() (Node, error) {
	defer p.leave()
	if err := p.enter(); err != nil {
		return Node{}, err
	}
	items := p.newList()
	for !p.accept(')') {
		item, err := p.object()
		if err != nil {
			return Node{}, err
		}
		if err := items.add(item); err != nil {
			return Node{}, err
		}
	}
	return items.end()
}

// enter passes an opening bracket.
func (p *turtle) enter() error {
	p.advance()
	p.depth++
	return p.text.CheckDepth(p.depth)
}

func (p *turtle) leave() { p.depth-- }
