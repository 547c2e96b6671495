package source

import (
	"bufio"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"claru/internal/embedded"
)

// guessingReader reads text that is either UTF-8 or a Western legacy encoding, and does not say which.
// It chooses at the first byte beyond ASCII, however far into the file that is.
type guessingReader struct {
	in     *bufio.Reader
	rest   io.Reader // set once the encoding is known
	legacy Charset   // what it was taken to be, if not UTF-8

	mayBeMac bool
	before   []byte // the last bytes read, since a letter is judged by the word that it is in
}

func (g *guessingReader) Read(p []byte) (int, error) {
	if g.rest != nil {
		return g.rest.Read(p)
	}
	if _, err := g.in.Peek(1); err != nil {
		return 0, err
	}
	ahead, _ := g.in.Peek(min(len(p), g.in.Buffered()))
	switch ascii := slices.IndexFunc(ahead, func(b byte) bool { return b >= utf8.RuneSelf }); {
	case ascii < 0:
		return g.readASCII(p[:len(ahead)])
	case ascii > 0:
		return g.readASCII(p[:ascii])
	}
	switch sample, _ := g.in.Peek(g.in.Size()); {
	case mostlyUTF8(sample[:min(len(sample), nearBytes)]):
		g.rest = g.in
		return g.rest.Read(p)
	case g.mayBeMac && embedded.IsMacRoman(slices.Concat(g.before, sample)):
		g.legacy = macRoman
	default:
		g.legacy = windows1252
	}
	g.rest = g.legacy.encoding.NewDecoder().Reader(g.in)
	return g.rest.Read(p)
}

const nearBytes, beforeBytes = 4096, 2

func (g *guessingReader) readASCII(p []byte) (int, error) {
	n, err := g.in.Read(p)
	g.before = append(g.before[:0], p[max(0, n-beforeBytes):n]...)
	return n, err
}

// mostlyUTF8 compares valid and invalid characters, so that one stray byte cannot garble every accent in the file.
func mostlyUTF8(sample []byte) bool {
	_, first := utf8.DecodeRune(sample)
	balance := 0
	for len(sample) > 0 && (utf8.FullRune(sample) || balance == 0) {
		r, size := utf8.DecodeRune(sample)
		if size > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
		sample = sample[size:]
	}
	return balance > 0 || balance == 0 && first > 1
}

// Guessed reports whether a passage of the file reads as it does only because its encoding was guessed.
// A reader must show such a passage in a note.
func (t *Text) Guessed(passage string) bool {
	return t.guess.legacy.Name != "" && strings.ContainsFunc(passage, func(r rune) bool { return r >= utf8.RuneSelf })
}
