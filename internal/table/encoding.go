package table

import (
	"bufio"
	"bytes"
	"io"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// unmarked reads the encodings that a table does not announce, and leaves the rest to package source.
// It chooses at the first byte beyond ASCII, however far into the file that is.
type unmarked struct {
	in     *bufio.Reader
	rest   io.Reader // set once the encoding is known
	legacy bool      // it was taken to be Windows-1252
}

func newUnmarked(in *bufio.Reader) *unmarked {
	u := &unmarked{in: in}
	head, _ := in.Peek(4)
	marked := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case len(head) < 4:
	case slices.ContainsFunc([]string{"\xFF\xFE", "\xFE\xFF", "\x00\x00\xFE\xFF"}, marked):
		u.rest = in
	case head[1] == 0 && head[3] == 0:
		u.rest = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder().Reader(in)
	case head[0] == 0 && head[2] == 0:
		u.rest = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().Reader(in)
	}
	return u
}

func (u *unmarked) Read(p []byte) (int, error) {
	if u.rest != nil {
		return u.rest.Read(p)
	}
	if _, err := u.in.Peek(1); err != nil {
		return 0, err
	}
	ahead, _ := u.in.Peek(min(len(p), u.in.Buffered()))
	switch ascii := slices.IndexFunc(ahead, func(b byte) bool { return b >= utf8.RuneSelf }); {
	case ascii < 0:
		return u.in.Read(p[:len(ahead)])
	case ascii > 0:
		return u.in.Read(p[:ascii])
	}
	if sample, _ := u.in.Peek(u.in.Size()); mostlyUTF8(sample) {
		u.rest = u.in
	} else {
		u.rest, u.legacy = charmap.Windows1252.NewDecoder().Reader(u.in), true
	}
	return u.rest.Read(p)
}

// mostlyUTF8 lets no single stray byte decide, which would garble every accent in the file.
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
