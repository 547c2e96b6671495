package rdf

import (
	"bytes"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"claru/internal/format/source"
	"claru/internal/msg"
)

const end = -1

// lexer reads the tokens of Turtle. Each method starts on its token's first character and stops just after its last.
type lexer struct {
	text  *source.Text
	c     rune   // the current character, or end
	token []byte // reused for each token
	err   error  // what ended the input early
}

func (l *lexer) advance() {
	b, err := l.text.ReadByte()
	switch {
	case err != nil:
		l.c = end
		if !errors.Is(err, io.EOF) {
			l.err = err
		}
	case b < utf8.RuneSelf:
		l.c = rune(b)
	default:
		whole := [utf8.UTFMax]byte{b}
		copy(whole[1:], l.text.Peek(utf8.UTFMax-1))
		var size int
		l.c, size = utf8.DecodeRune(whole[:])
		for range size - 1 {
			_, _ = l.text.ReadByte() // the text keeps any error for the next read
		}
	}
}

// keep adds the current character to the token.
func (l *lexer) keep() {
	l.token = utf8.AppendRune(l.token, l.c)
	l.advance()
}

// next passes over white space and comments, and returns the character that starts the next token.
func (l *lexer) next() rune {
	for {
		l.text.StartPassage()
		switch l.c {
		case ' ', '\t', '\r', '\n':
			l.advance()
		case '#':
			for l.c != '\n' && l.c != '\r' && l.c != end {
				l.advance()
			}
		default:
			return l.c
		}
	}
}

// accept consumes the next token if it is the given mark.
func (l *lexer) accept(mark rune) bool {
	if l.next() != mark {
		return false
	}
	l.advance()
	return true
}

func (l *lexer) expect(mark rune) error {
	if l.accept(mark) {
		return nil
	}
	return l.fail("thesaurus.turtle.expected", msg.Args{Detail: string(mark)})
}

// fail quotes the file from the current character on.
func (l *lexer) fail(id string, args msg.Args) error {
	const quoted = 40
	if l.c == end {
		return l.text.Fail("thesaurus.turtle.ends-early", msg.Args{})
	}
	line, _, _ := strings.Cut(string(l.c)+string(l.text.Peek(quoted)), "\n")
	args.Text += strings.ToValidUTF8(line, "")
	return l.text.Fail(id, args)
}

func (l *lexer) iriReference() (string, error) {
	l.token = l.token[:0]
	for l.advance(); l.c != '>'; {
		c := l.c
		if c == '\\' {
			l.advance()
			var err error
			c, err = l.codePoint()
			if err != nil {
				return "", err
			}
		} else if !barredFromIRI(c) {
			l.advance()
		}
		if barredFromIRI(c) {
			return "", l.text.Fail("thesaurus.turtle.address", msg.Args{Text: string(l.token)})
		}
		l.token = utf8.AppendRune(l.token, c)
	}
	l.advance()
	return string(l.token), nil
}

func barredFromIRI(c rune) bool {
	switch c {
	case '<', '>', '"', '{', '}', '|', '^', '`', '\\':
		return true
	}
	return c <= ' '
}

// codePoint reads what follows the backslash of \uXXXX or \UXXXXXXXX.
func (l *lexer) codePoint() (rune, error) {
	length := 4
	if l.c == 'U' {
		length = 8
	}
	digits := l.text.Peek(length)
	number, err := strconv.ParseUint(string(digits), 16, 31)
	if l.c != 'u' && l.c != 'U' || len(digits) < length || err != nil {
		return 0, l.fail("thesaurus.turtle.escape", msg.Args{Text: `\`})
	}
	c := rune(number)
	pair := surrogatePair.FindSubmatch(l.text.Peek(len(`D83D\uDE00`)))
	if l.c == 'u' && pair != nil {
		// Java's writers escape each half of a character beyond U+FFFF.
		low, _ := strconv.ParseUint(string(pair[1]), 16, 16)
		c, length = utf16.DecodeRune(c, rune(low)), len(pair[0])
	}
	if !utf8.ValidRune(c) {
		return 0, l.fail("thesaurus.turtle.escape", msg.Args{Text: `\`})
	}
	l.skip(length + 1)
	return c, nil
}

var surrogatePair = regexp.MustCompile(`^[Dd][89ABab][[:xdigit:]]{2}\\u([Dd][C-Fc-f][[:xdigit:]]{2})`)

func (l *lexer) skip(characters int) {
	for range characters {
		l.advance()
	}
}

func (l *lexer) quoted() (string, error) {
	quote, line := l.c, l.text.Line()
	twoMore := []byte{byte(quote), byte(quote)}
	long := bytes.Equal(l.text.Peek(2), twoMore)
	marks := 1
	if long {
		marks = 3
	}
	l.skip(marks)
	l.token = l.token[:0]
	for {
		switch {
		case l.c == quote && (!long || bytes.Equal(l.text.Peek(2), twoMore)):
			l.skip(marks)
			return string(l.token), nil
		case l.c == end, !long && (l.c == '\n' || l.c == '\r'):
			return "", l.text.Fail("thesaurus.turtle.open-quote", msg.Args{Line: line})
		case l.c == '\\':
			c, err := l.escape()
			if err != nil {
				return "", err
			}
			l.token = utf8.AppendRune(l.token, c)
		default:
			l.keep()
		}
	}
}

func (l *lexer) escape() (rune, error) {
	const letters, meanings = `tbnrf"'\`, "\t\b\n\r\f\"'\\"
	l.advance()
	if i := strings.IndexRune(letters, l.c); i >= 0 {
		l.advance()
		return rune(meanings[i]), nil
	}
	return l.codePoint()
}

// tag reads the word after an @.
func (l *lexer) tag() string {
	l.token = l.token[:0]
	for l.advance(); l.c == '-' || isDigit(l.c) || l.c < utf8.RuneSelf && isLetter(l.c); {
		l.keep()
	}
	return string(l.token)
}

// word reads a prefix, a keyword or a blank node's label, which may be empty.
func (l *lexer) word() string {
	l.token = l.token[:0]
	for isNamePart(l.c) || len(l.token) > 0 && l.keepInnerDots(isNamePart) {
		l.keep()
	}
	return string(l.token)
}

// localName reads what follows a prefix's colon.
func (l *lexer) localName() (string, error) {
	l.token = l.token[:0]
	if !isNameStart(l.c) && !isDigit(l.c) && !isLocalMark(l.c) {
		return "", nil
	}
	for isLocalPart(l.c) || l.keepInnerDots(isLocalPart) {
		switch l.c {
		case '\\':
			l.advance()
			if !strings.ContainsRune(`_~.-!$&'()*+,;=/?#@%`, l.c) {
				return "", l.fail("thesaurus.turtle.escape", msg.Args{Text: `\`})
			}
		case '%':
			digits := l.text.Peek(2)
			if _, err := strconv.ParseUint(string(digits), 16, 8); err != nil || len(digits) < 2 {
				return "", l.fail("thesaurus.turtle.escape", msg.Args{})
			}
		}
		l.keep()
	}
	return string(l.token), nil
}

// keepInnerDots keeps a run of dots if the name goes on after it. Otherwise a dot ends the statement.
func (l *lexer) keepInnerDots(continues func(rune) bool) bool {
	const longestRun = 256
	if l.c != '.' {
		return false
	}
	ahead := l.text.Peek(longestRun)
	after := bytes.TrimLeft(ahead, ".")
	if c, size := utf8.DecodeRune(after); size == 0 || !continues(c) {
		return false
	}
	for l.c == '.' {
		l.keep()
	}
	return true
}

var (
	numeral  = regexp.MustCompile(`^[+-]?(?:((?:\d+\.?\d*|\.\d+)[eE][+-]?\d+)|(\d*\.\d+)|\d+)`)
	language = regexp.MustCompile(`^[A-Za-z]+(?:-[A-Za-z0-9]+)*$`)
)

func (l *lexer) number() (Node, error) {
	const longest = 1024
	match := numeral.FindStringSubmatch(string(l.c) + string(l.text.Peek(longest)))
	if match == nil || len(match[0]) > longest {
		return Node{}, l.fail("thesaurus.turtle.unexpected", msg.Args{})
	}
	l.skip(len(match[0]))
	datatype := "integer"
	if match[1] != "" {
		datatype = "double"
	} else if match[2] != "" {
		datatype = "decimal"
	}
	return Node{Kind: Literal, Value: match[0], Datatype: xsd + datatype}, nil
}

func isDigit(c rune) bool { return '0' <= c && c <= '9' }

// nameLetters is the grammar's PN_CHARS_BASE beyond ASCII.
var nameLetters = []struct{ from, to rune }{
	{0xC0, 0xD6},
	{0xD8, 0xF6},
	{0xF8, 0x2FF},
	{0x370, 0x37D},
	{0x37F, 0x1FFF},
	{0x200C, 0x200D},
	{0x2070, 0x218F},
	{0x2C00, 0x2FEF},
	{0x3001, 0xD7FF},
	{0xF900, 0xFDCF},
	{0xFDF0, 0xFFFD},
	{0x10000, 0xEFFFF},
}

func isLetter(c rune) bool {
	if c < utf8.RuneSelf {
		return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
	}
	for _, letters := range nameLetters {
		if letters.from <= c && c <= letters.to {
			return true
		}
	}
	return false
}

func isNameStart(c rune) bool { return isLetter(c) || c == '_' }

func isNamePart(c rune) bool {
	return isNameStart(c) || isDigit(c) || c == '-' || c == 0xB7 || 0x300 <= c && c <= 0x36F || c == 0x203F || c == 0x2040
}

func isLocalMark(c rune) bool { return c == ':' || c == '%' || c == '\\' }

func isLocalPart(c rune) bool { return isNamePart(c) || isLocalMark(c) }
