// Package xmlscan reads XML as a stream of elements. It forgives the slips that real files have,
// words the faults that it cannot forgive, and never loads a DTD or expands a declared entity.
package xmlscan

import (
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/source"
	"claru/internal/msg"
)

// Scanner reads one document. Each element that it opens must be read to its end, with Children or Content.
type Scanner struct {
	*source.Text
	input   *shield
	decoder *xml.Decoder
	open    []Element
	doctype string          // kept only to explain why an entity is refused
	assumed map[string]bool // the undeclared prefixes that have been noted
	line    int             // where the latest token began
}

// New returns a scanner at the start of text.
func New(text *source.Text) *Scanner {
	input := &shield{text: text}
	input.skipDeclaration()
	decoder := xml.NewDecoder(input)
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return &Scanner{Text: text, input: input, decoder: decoder, assumed: map[string]bool{}}
}

// Root opens the outermost element.
func (s *Scanner) Root() (Element, error) {
	for root, err := range s.Children() {
		return root, err
	}
	return Element{}, s.Fail("read-error.empty", msg.Args{})
}

// Children opens each child of the innermost open element in turn, and then closes that element.
// Text between the children is noted and left out.
func (s *Scanner) Children() iter.Seq2[Element, error] {
	return func(yield func(Element, error) bool) {
		for {
			token, err := s.next()
			if err != nil {
				yield(Element{}, err)
				return
			}
			switch token := token.(type) {
			case xml.StartElement:
				if !yield(s.innermost(), nil) {
					return
				}
			case xml.CharData:
				s.noteLooseText(unshield(string(token)))
			case xml.EndElement, nil:
				return
			}
		}
	}
}

// htmlBreaks holds the white space that an HTML element stands for, so that words stay apart without its tags.
var htmlBreaks = map[string]struct{ before, after string }{
	"p": {"\n", "\n"}, "div": {"\n", "\n"}, "blockquote": {"\n", "\n"}, "ul": {"", "\n"}, "ol": {"", "\n"},
	"br": {"\n", ""}, "li": {"\n", ""}, "tr": {"\n", ""}, "td": {"", " "}, "th": {"", " "},
	"h1": {"\n", "\n"}, "h2": {"\n", "\n"}, "h3": {"\n", "\n"}, "h4": {"\n", "\n"},
}

// Content returns all the text in the innermost open element, and closes it.
func (s *Scanner) Content() (string, error) {
	element, depth := s.innermost(), len(s.open)
	var content strings.Builder
	hasMarkup := false
	for len(s.open) >= depth {
		token, err := s.next()
		if err != nil {
			return "", err
		}
		switch token := token.(type) {
		case xml.CharData:
			content.WriteString(unshield(string(token)))
		case xml.StartElement:
			hasMarkup = true
			content.WriteString(htmlBreaks[strings.ToLower(token.Name.Local)].before)
		case xml.EndElement:
			content.WriteString(htmlBreaks[strings.ToLower(token.Name.Local)].after)
		}
		if content.Len() > source.MaxPassage {
			return "", s.TooLong(element.Line)
		}
	}
	if hasMarkup {
		s.Note("read-note.markup", msg.Args{Field: element.String(), Line: element.Line})
	}
	return content.String(), nil
}

// End reads what follows the root, and fails if that is more XML.
func (s *Scanner) End() error {
	for element, err := range s.Children() {
		if err != nil {
			return err
		}
		return s.Fail("read-error.xml-after-end", msg.Args{Line: element.Line})
	}
	return nil
}

func (s *Scanner) noteLooseText(text string) {
	blank := text[:len(text)-len(strings.TrimLeft(text, " \t\n"))]
	line := s.line + strings.Count(blank, "\n")
	if cleaned, repaired := dc.Clean(text); cleaned != "" {
		s.Note("read-note.loose-text", msg.Args{Text: cleaned, Line: line})
	} else if repaired {
		s.Note("read-note.stray-control", msg.Args{Line: line})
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
	case xml.EndElement:
		err = s.pop(token)
	case xml.Directive:
		s.doctype = string(token)
	}
	return token, err
}
