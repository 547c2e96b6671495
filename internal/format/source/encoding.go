package source

import (
	"bufio"
	"bytes"
	"cmp"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/transform"

	"claru/internal/msg"
)

const (
	// HeadLength is how much of a file is examined for its encoding and its format.
	HeadLength = 64 << 10
	utf8Mark   = "\uFEFF"
)

// wideEncoding knows UTF-16 and UTF-32 by a byte-order mark, or by the zero bytes of the first characters.
// It returns the zero Charset for any other encoding.
func wideEncoding(head []byte) Charset {
	marked := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	zerosAt := func(i, j int) bool { return len(head) > j && head[i] == 0 && head[j] == 0 }
	switch {
	case marked("\xFF\xFE\x00\x00"), marked("\x00\x00\xFE\xFF"):
		return utf32Charset
	case marked("\xFF\xFE"), zerosAt(1, 3):
		return utf16Charset
	case marked("\xFE\xFF"), zerosAt(0, 2):
		return utf16Big
	}
	return Charset{}
}

var (
	declaredEncoding = regexp.MustCompile(`^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)["']`)
	// A page has either <meta charset="…"> or <meta http-equiv="Content-Type" content="text/html; charset=…">.
	declaredCharset = regexp.MustCompile(`(?i)<meta\s[^>]*?charset\s*=\s*["']?([\w:.-]+)[^>]*`)
	namedMeta       = regexp.MustCompile(`(?i)\sname\s*=`)
	comment         = regexp.MustCompile(`(?s)<!--.*?-->|<!\[CDATA\[.*?]]>`)
)

// declaredLabel returns the encoding that an XML or HTML file says it has, or "".
func declaredLabel(head []byte) string {
	if match := declaredEncoding.FindSubmatch(head); match != nil {
		return string(match[1])
	}
	if start := bytes.TrimSpace(head); len(start) == 0 || bytes.HasPrefix(head, []byte(utf8Mark)) || start[0] == '{' || start[0] == '[' {
		return "" // JSON may quote a page
	}
	for _, match := range declaredCharset.FindAllSubmatch(comment.ReplaceAll(head, nil), -1) {
		if !namedMeta.Match(match[0]) { // DC.Format names the charset of what is described
			return string(match[1])
		}
	}
	return ""
}

// encodingRules say how to find the encoding of one kind of file.
type encodingRules struct {
	label       func(head []byte) string // the encoding that a file declares, or ""
	mayBeLegacy func(head []byte) bool   // whether one that declares none may be Windows-1252
	mayBeMac    bool                     // or Mac Roman
	chosen      Charset
}

// decode returns r as UTF-8. It goes by a byte-order mark, or else by a declaration, or else it guesses.
func (t *Text) decode(r io.Reader, c encodingRules) io.Reader {
	head, err := io.ReadAll(io.LimitReader(r, HeadLength))
	if err != nil {
		t.err = t.inputError(err)
	}
	unmarked, marked := bytes.CutPrefix(head, []byte(utf8Mark))
	r = io.MultiReader(bytes.NewReader(unmarked), r)
	t.charset = cmp.Or(wideEncoding(head), c.chosen)
	switch {
	case marked, t.charset == utf8Charset:
		t.charset = utf8Charset
	case t.charset.encoding != nil:
		return t.charset.encoding.NewDecoder().Reader(r)
	}
	label := c.label(head)
	if label == "" && t.charset != utf8Charset && c.mayBeLegacy(head) {
		t.guess.in, t.guess.mayBeMac = bufio.NewReaderSize(r, HeadLength), c.mayBeMac
		r = &t.guess
	}
	return transform.NewReader(r, t.decoderFor(label, head))
}

func (t *Text) decoderFor(label string, head []byte) transform.Transformer {
	// A declaration that could be read byte by byte is not in UTF-16, whatever it says.
	if label == "" || strings.HasPrefix(strings.ToLower(label), "utf") {
		return encoding.UTF8Validator
	}
	legacy := encodingNamed(label)
	switch {
	case legacy == nil:
		t.err = t.Fail("read-error.unknown-encoding", msg.Args{Text: label})
	case isEvidentlyUTF8(head):
		// Editors convert a file and leave its declaration; obeying it would garble every accent.
		t.Note("read-note.encoding", msg.Args{Text: label})
	default:
		return legacy.NewDecoder()
	}
	return encoding.UTF8Validator
}

// encodingNamed asks the web's list first, which knows that files labelled ISO-8859-1 hold Windows-1252.
func encodingNamed(label string) encoding.Encoding {
	if named, err := htmlindex.Get(label); err == nil && named != encoding.Replacement {
		return named
	}
	named, _ := ianaindex.IANA.Encoding(label)
	return named
}

// isEvidentlyUTF8 reports whether head is UTF-8 beyond ASCII, which legacy text almost never is by chance.
func isEvidentlyUTF8(head []byte) bool {
	// The head may stop in the middle of a character.
	whole := head[:bytes.LastIndexAny(head, "> \n")+1]
	return utf8.Valid(whole) && utf8.RuneCount(whole) < len(whole)
}
