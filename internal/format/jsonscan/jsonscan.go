// Package jsonscan reads JSON a token at a time, so that a limit stops it before memory fills
// and every finding has its line.
package jsonscan

import (
	"encoding/json"
	"errors"
	"io"
	"iter"

	"claru/internal/format/source"
	"claru/internal/msg"
)

// Scanner reads one file. After its first error it yields only zero values, and Err returns that error.
// Wherever a list or a simple value is wanted, null counts as an empty one.
type Scanner struct {
	*source.Text
	decoder *json.Decoder
	depth   int
	key     string // the member being read, for messages
	err     error
}

// New returns a scanner at the start of text.
func New(text *source.Text) *Scanner {
	decoder := json.NewDecoder(&controlFilter{text: text})
	decoder.UseNumber()
	return &Scanner{Text: text, decoder: decoder}
}

// Err returns the error that stopped the scanner, if one has.
func (s *Scanner) Err() error { return s.err }

// Stop ends the scan with err, unless it has ended already or err is nil.
func (s *Scanner) Stop(err error) {
	if s.err == nil {
		s.err = err
	}
}

// Objects opens each outermost object, whether it stands alone or in an array, and yields its line.
// The caller reads it with Members.
func (s *Scanner) Objects() iter.Seq[int] {
	return func(yield func(int) bool) {
		for {
			switch token := s.next(); {
			case token == json.Delim('{'):
				if !yield(s.Line()) {
					return
				}
			case token == json.Delim('[') || token == json.Delim(']'):
			case token == endOfFile{} || s.err != nil:
				return
			default:
				s.fail("read-error.json-want-object")
			}
		}
	}
}

// Object opens an object, reads it with Members, and returns the line on which it began.
func (s *Scanner) Object(readers map[string]func()) (line int) {
	if s.next() != json.Delim('{') {
		s.fail("read-error.json-want-object")
	}
	line = s.Line()
	s.Members(readers)
	return line
}

// Members reads the rest of an open object, each member with the reader for its key. Other keys are noted.
func (s *Scanner) Members(readers map[string]func()) {
	seen := map[string]bool{}
	for s.more() {
		s.key, _ = s.next().(string)
		switch read, known := readers[s.key]; {
		case !known:
			s.Note("read-note.key", msg.Args{Text: s.key})
			s.skip()
		case seen[s.key]:
			s.fail("read-error.repeated")
		default:
			seen[s.key] = true
			read()
		}
	}
	s.next()
}

// Items reads a list, calling read for each item.
func (s *Scanner) Items(read func()) {
	token := s.next()
	if token == nil {
		return
	}
	if token != json.Delim('[') {
		s.fail("read-error.json-want-list")
	}
	for s.more() {
		read()
	}
	s.next()
}

// String reads text.
func (s *Scanner) String() string {
	token := s.next()
	text, ok := token.(string)
	if !ok && token != nil {
		s.fail("read-error.json-want-text")
	}
	return text
}

// Bool reads true or false.
func (s *Scanner) Bool() bool {
	token := s.next()
	truth, ok := token.(bool)
	if !ok && token != nil {
		s.fail("read-error.json-want-boolean")
	}
	return truth
}

// Count reads a whole number that is not negative.
func (s *Scanner) Count() int64 {
	token := s.next()
	number, _ := token.(json.Number)
	count, err := number.Int64()
	if (err != nil || count < 0) && token != nil {
		s.fail("read-error.json-want-number")
	}
	return count
}

func (s *Scanner) skip() {
	depth := s.depth
	s.next()
	for s.depth > depth && s.err == nil {
		s.next()
	}
}

func (s *Scanner) more() bool { return s.err == nil && s.decoder.More() }

func (s *Scanner) fail(id string) { s.Stop(s.Fail(id, msg.Args{Text: s.key})) }

type endOfFile struct{}

func (s *Scanner) next() json.Token {
	if s.err != nil {
		return nil
	}
	s.StartPassage()
	token, err := s.decoder.Token()
	switch {
	case errors.Is(err, io.EOF) && s.depth == 0:
		return endOfFile{}
	case errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF):
		s.fail("read-error.ends-early")
	case err != nil:
		s.fail("read-error.json-syntax")
	case token == json.Delim('{') || token == json.Delim('['):
		s.depth++
		s.Stop(s.CheckDepth(s.depth))
	case token == json.Delim('}') || token == json.Delim(']'):
		s.depth--
	}
	return token
}
