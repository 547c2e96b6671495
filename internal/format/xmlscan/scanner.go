// Package xmlscan reads XML as a stream of elements. It accepts the small mistakes that real files have,
// gives a clear message for the others, and never loads a DTD. It expands declared entities only if asked.
package xmlscan

import (
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"strings"

	"claru/internal/format/source"
)

// Scanner reads one document. Each element that it opens must be read to its end, with Parts or Tree.
type Scanner struct {
	*source.Text
	input   *escapingReader
	decoder *xml.Decoder
	open    []Element
	doctype string          // kept only to explain why an entity is refused
	assumed map[string]bool // the undeclared prefixes that have been noted
	comment string          // the latest, if no tag has followed it
	line    int             // where the latest token began
}

// New returns a scanner at the start of text.
func New(text *source.Text) *Scanner {
	input := &escapingReader{text: text}
	input.skipDeclaration()
	decoder := xml.NewDecoder(input)
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return &Scanner{Text: text, input: input, decoder: decoder, assumed: map[string]bool{}}
}

// Part is a child that has just been opened, or else a run of text.
type Part struct {
	Element
	Text string
}

// IsText reports whether the part is text and not a child.
func (p Part) IsText() bool { return p.Local == "" }

// Parts yields what the innermost open element holds, or at first the document, and then closes it.
func (s *Scanner) Parts() iter.Seq2[Part, error] {
	return func(yield func(Part, error) bool) {
		for {
			token, err := s.next()
			if err != nil {
				yield(Part{}, err)
				return
			}
			switch token := token.(type) {
			case xml.StartElement:
				if !yield(Part{Element: s.innermost()}, nil) {
					return
				}
			case xml.CharData:
				text := unescape(string(token))
				blank := text[:len(text)-len(strings.TrimLeft(text, " \t\n"))]
				if !yield(Part{Element{Line: s.line + strings.Count(blank, "\n")}, text}, nil) {
					return
				}
			case xml.EndElement, nil:
				return
			}
		}
	}
}

// next returns a token, or nil at the end of a complete document. It takes raw tokens
// and keeps the stack itself, because the decoder's own would discard the prefixes.
func (s *Scanner) next() (xml.Token, error) {
	s.input.startToken()
	s.line = s.Line()
	token, err := s.decoder.RawToken()
	if errors.Is(err, io.EOF) && len(s.open) == 0 {
		return nil, nil
	}
	if err != nil {
		return nil, s.explain(err)
	}
	switch token := token.(type) {
	case xml.StartElement:
		err = s.push(token)
		s.comment = ""
	case xml.EndElement:
		err = s.pop(token)
		s.comment = ""
	case xml.Comment:
		s.comment = unescape(string(token))
	case xml.Directive:
		s.doctype = string(token)
		s.declareEntities(s.doctype)
	}
	return token, err
}
