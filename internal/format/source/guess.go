package source

import (
	"bufio"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// guessingReader reads text that is either UTF-8 or Windows-1252, and does not say which.
// It chooses at the first byte beyond ASCII, however far into the file that is.
type guessingReader struct {
	in     *bufio.Reader
	rest   io.Reader // set once the encoding is known
	legacy bool      // it was taken to be Windows-1252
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
		return g.in.Read(p[:len(ahead)])
	case ascii > 0:
		return g.in.Read(p[:ascii])
	}
	if sample, _ := g.in.Peek(g.in.Size()); mostlyUTF8(sample) {
		g.rest = g.in
	} else {
		g.rest, g.legacy = charmap.Windows1252.NewDecoder().Reader(g.in), true
	}
	return g.rest.Read(p)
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

// Guessed reports whether a passage of the file reads as it does only because it was taken to be Windows-1252.
// A reader must show such a passage in a note.
func (t *Text) Guessed(passage string) bool {
	return t.guess.legacy && strings.ContainsFunc(passage, func(r rune) bool { return r >= utf8.RuneSelf })
}
