package jsonscan

import (
	"fmt"

	"claru/internal/format/source"
	"claru/internal/msg"
)

// controlFilter keeps stray control characters from failing the decoder. It escapes those inside a string, which is cleaned
// later, and replaces the others with spaces. A line break in a string still fails, since it usually means a missing quotation mark.
type controlFilter struct {
	text     *source.Text
	pending  []byte
	err      error
	inString bool
	escaped  bool
}

func (s *controlFilter) Read(p []byte) (int, error) {
	if len(s.pending) == 0 && s.err == nil {
		var n int
		n, s.err = s.text.Read(p)
		for _, b := range p[:n] {
			s.filter(b)
		}
	}
	n := copy(p, s.pending)
	s.pending = s.pending[n:]
	if len(s.pending) > 0 {
		return n, nil
	}
	return n, s.err
}

func (s *controlFilter) filter(b byte) {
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
