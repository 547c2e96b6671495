package jsonscan

import (
	"fmt"

	"claru/internal/format/source"
	"claru/internal/msg"
)

// shield gets stray control characters past the decoder: escaped inside a string, which is cleaned later, and dropped
// outside one. A line break in a string is left to fail, since it far more often means a missing quotation mark.
type shield struct {
	text     *source.Text
	pending  []byte
	err      error
	inString bool
	escaped  bool
}

func (s *shield) Read(p []byte) (int, error) {
	if len(s.pending) == 0 && s.err == nil {
		var n int
		n, s.err = s.text.Read(p)
		for _, b := range p[:n] {
			s.take(b)
		}
	}
	n := copy(p, s.pending)
	s.pending = s.pending[n:]
	if len(s.pending) > 0 {
		return n, nil
	}
	return n, s.err
}

func (s *shield) take(b byte) {
	stray := b < ' ' && b != '\n' && b != '\r'
	switch {
	case stray && s.escaped: // broken in any case
		s.pending = append(s.pending, b)
	case stray && s.inString:
		s.pending = fmt.Appendf(s.pending, `\u%04x`, b)
	case stray && b != '\t':
		s.text.Note("read-note.stray-control", msg.Args{})
		s.pending = append(s.pending, ' ')
	default:
		s.pending = append(s.pending, b)
	}
	s.inString = s.inString != (b == '"' && !s.escaped)
	s.escaped = s.inString && b == '\\' && !s.escaped
}
