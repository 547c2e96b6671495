package dates

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const (
	digitChars  = "0123456789"
	letterChars = "abcdefghijklmnopqrstuvwxyz"
)

// Square brackets vanish, since they may fall inside a number: [18]91.
var punctuation = strings.NewReplacer(
	"[", "", "]", "", "{", "", "}", "", "'", "", "’", "", "‘", "", `"`, "", "“", "", "”", "",
	"(", " ", ")", " ", "©", " ",
	"–", " - ", "—", " - ", "‒", " - ", "‐", "-", "‑", "-", "−", "-",
)

// fold removes the differences that mean nothing in a date: case, accents, brackets, kinds of space.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.In(r, unicode.Mn, unicode.Cf):
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(punctuation.Replace(text)))
}

type scanner struct {
	text   string
	pos    int
	tokens []token
}

// scan cuts text into tokens. It fails on anything that has no place in a date.
func scan(text string) ([]token, bool) {
	s := scanner{text: strings.TrimRight(fold(text), " ,;"), tokens: make([]token, 0, 8)}
	for s.pos < len(s.text) {
		if !s.next() {
			return nil, false
		}
	}
	return s.tokens, true
}

func (s *scanner) next() bool {
	switch {
	case s.hasAt(0, " "):
		s.pos++
		return true
	case s.scanClock(), s.scanSignedYear():
		return true
	case s.hasAt(0, digitChars):
		return s.scanNumber()
	case s.hasAt(0, letterChars):
		return s.scanPhrase()
	case s.hasAt(0, "-"):
		s.scanHyphen()
		return true
	case s.hasAt(0, "."):
		return s.scanDots()
	case s.run(0, "?") == 2 && !s.hasAt(-1, digitChars+"?"):
		s.take(2, token{kind: gap})
		return true
	}
	mark, ok := marks[s.text[s.pos]]
	s.take(1, mark)
	return ok
}

func (s *scanner) scanHyphen() {
	length := s.run(0, "-")
	if at(s.tokens, 0).signed {
		length = 1 // in -0500--0400 the second is a sign
	}
	switch {
	case s.last().is(part, prefix), s.last().is(circa) && len(s.tokens) == 1: // mid-1950s, pre-1912
		s.pos += length
	case length > 1 || s.hasAt(-1, " ") || s.hasAt(length, " "):
		s.take(length, token{kind: dash})
	default:
		s.take(length, token{kind: hyphen})
	}
}

// scanDots keeps a full stop only between digits; elsewhere it ends an abbreviation or a sentence.
func (s *scanner) scanDots() bool {
	length := s.run(0, ".")
	switch {
	case length > 1:
		s.take(length, token{kind: dots})
	case s.hasAt(-1, digitChars) && s.hasAt(1, digitChars):
		s.take(length, token{kind: dot})
	default:
		s.pos++
	}
	return length <= 2
}

// hasAt reports whether the byte at offset from the position is one of chars.
func (s *scanner) hasAt(offset int, chars string) bool {
	i := s.pos + offset
	return 0 <= i && i < len(s.text) && strings.IndexByte(chars, s.text[i]) >= 0
}

// run counts the bytes from offset onwards that are among chars.
func (s *scanner) run(offset int, chars string) int {
	length := 0
	for s.hasAt(offset+length, chars) {
		length++
	}
	return length
}

func (s *scanner) letters(offset int) string {
	return s.text[s.pos+offset:][:s.run(offset, letterChars)]
}

func (s *scanner) take(length int, tokens ...token) {
	s.pos += length
	s.tokens = append(s.tokens, tokens...)
}

func (s *scanner) last() token { return at(s.tokens, len(s.tokens)-1) }

func (s *scanner) pop() token {
	last := s.last()
	s.tokens = s.tokens[:len(s.tokens)-1]
	return last
}
