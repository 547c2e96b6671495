package xmlscan

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"claru/internal/format/source"
)

// marker is a noncharacter, which Unicode reserves for uses such as this.
const marker = '\uFDD0'

var (
	declaration = regexp.MustCompile(`^<\?xml\s[^>]*\?>`)
	reference   = regexp.MustCompile(`^#(?:x([0-9a-fA-F]+)|([0-9]+));`)
	escaped     = regexp.MustCompile(string(marker) + `[0-9]+;`)
)

// escapingReader escapes the characters that XML forbids, because the decoder would refuse the whole file for one.
// Each is written as the marker, its number and a semicolon, and so is the marker itself. [unescape] restores them.
type escapingReader struct {
	text    *source.Text
	pending []byte
	inCDATA bool // where a character reference is only text
	last    byte

	longestEntity int // of those declared
	expansion     int // the most that entities can have added to the current token
}

// skipDeclaration drops the XML declaration: its encoding is dealt with, and the decoder refuses version 1.1.
func (s *escapingReader) skipDeclaration() { s.skip(len(declaration.Find(s.text.Peek(256)))) }

func (s *escapingReader) startToken() {
	s.inCDATA, s.expansion = false, 0
	s.text.StartPassage()
}

// ReadByte makes this an io.ByteReader, so that the decoder adds no buffer and never reads beyond the current token.
func (s *escapingReader) ReadByte() (byte, error) {
	if len(s.pending) > 0 {
		b := s.pending[0]
		s.pending = s.pending[1:]
		return b, nil
	}
	b, err := s.text.ReadByte()
	if err != nil {
		return 0, err
	}
	if b > '&' && b != 0xEF { // nearly every byte: it begins no reference, section or forbidden character
		s.last = b
		return b, nil
	}
	if s.last == '<' && b == '!' && bytes.Equal(s.text.Peek(len("[CDATA[")), []byte("[CDATA[")) {
		s.inCDATA = true
	}
	s.last = b
	if b == '&' && !s.inCDATA {
		s.expansion += s.longestEntity
		if s.expansion > source.MaxPassage {
			return 0, s.text.TooLong(s.text.Line())
		}
	}
	if r, rest := s.character(b); needsEscape(r) {
		s.skip(rest)
		s.pending = []byte(string(marker) + strconv.Itoa(int(r)) + ";")
		return s.ReadByte()
	}
	return b, nil
}

// Read completes the io.Reader that the decoder asks for.
func (s *escapingReader) Read(p []byte) (n int, err error) {
	for ; n < len(p); n++ {
		p[n], err = s.ReadByte()
		if err != nil {
			break
		}
	}
	return n, err
}

// character returns the character or reference that begins with first, and how many more bytes it has.
// It looks ahead only where the character might need escaping.
func (s *escapingReader) character(first byte) (r rune, rest int) {
	switch {
	case first == 0xEF: // begins U+F000 to U+FFFF
		r, size := utf8.DecodeRune(append([]byte{first}, s.text.Peek(2)...))
		return r, size - 1
	case first == '&' && !s.inCDATA:
		if match := reference.FindSubmatch(s.text.Peek(16)); match != nil {
			hexadecimal, _ := strconv.ParseInt(string(match[1]), 16, 32)
			decimal, _ := strconv.ParseInt(string(match[2]), 10, 32)
			return rune(max(hexadecimal, decimal)), len(match[0])
		}
	}
	return rune(first), 0
}

func (s *escapingReader) skip(n int) {
	for range n {
		_, _ = s.text.ReadByte() // the text keeps any error for the next read
	}
}

func needsEscape(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF || r == marker
}

func unescape(text string) string {
	if !strings.ContainsRune(text, marker) {
		return text
	}
	return escaped.ReplaceAllStringFunc(text, func(match string) string {
		number, _ := strconv.ParseInt(strings.Trim(match, string(marker)+";"), 10, 32)
		return string(rune(number))
	})
}
