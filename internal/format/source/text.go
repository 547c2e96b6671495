// Package source gives every reader its input: a file as UTF-8 text within the limits,
// with its name, the current line, and the notes made so far.
package source

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"io/fs"

	"golang.org/x/text/encoding"

	"claru/internal/msg"
)

// Text is a file being read. Its errors are messages.
type Text struct {
	name    string
	in      *bufio.Reader
	guess   guessingReader
	charset Charset // if it was chosen, or told by the first bytes
	line    int
	last    byte
	passage int   // bytes read since StartPassage
	err     error // what stopped the input, other than its end

	notes    []msg.Message
	overflow msg.Args // where the notes stopped being kept, and how many followed
}

// Open starts to read a file that is Unicode unless it declares another encoding. Any error is kept for the first read.
func Open(name string, r io.Reader) *Text {
	return OpenGuessing(name, r, func([]byte) bool { return false })
}

// OpenGuessing is [Open], but also reads undeclared Windows-1252 in a file whose start satisfies mayBeLegacy.
func OpenGuessing(name string, r io.Reader, mayBeLegacy func(head []byte) bool) *Text {
	return open(name, r, encodingRules{label: declaredLabel, mayBeLegacy: mayBeLegacy})
}

// OpenPlain starts to read Unicode or Windows-1252 in which what looks like a declaration is only text.
func OpenPlain(name string, r io.Reader) *Text {
	return open(name, r, plainRules())
}

// OpenTable is [OpenPlain], but also knows Mac Roman. An encoding that was chosen, if one was, yields only to a byte-order mark.
func OpenTable(name string, r io.Reader, chosen Charset) *Text {
	rules := plainRules()
	rules.chosen, rules.mayBeMac = chosen, true
	return open(name, r, rules)
}

func plainRules() encodingRules {
	return encodingRules{label: func([]byte) string { return "" }, mayBeLegacy: func([]byte) bool { return true }}
}

// Charset names the encoding of what has been read so far of a file that declares none.
func (t *Text) Charset() string { return cmp.Or(t.charset.Name, t.guess.legacy.Name, utf8Charset.Name) }

func open(name string, r io.Reader, c encodingRules) *Text {
	t := &Text{name: name, line: 1}
	if knownSize(r) > maxBytes {
		t.err = t.inputError(errTooLarge)
	}
	t.in = bufio.NewReaderSize(t.decode(&cappedReader{r, maxBytes}, c), HeadLength)
	return t
}

// Name returns the name of the file.
func (t *Text) Name() string { return t.name }

// Line returns the line of the last byte read.
func (t *Text) Line() int { return t.line }

// Opener passes over leading white space, and returns the first byte after it without consuming it.
func (t *Text) Opener() (opener byte, found bool) {
	for {
		if _, err := t.in.Peek(1); errors.Is(err, encoding.ErrInvalidUTF8) {
			return 0, true // a picture, say: advice about encodings would mislead
		}
		b, err := t.ReadByte()
		if err != nil {
			return 0, false
		}
		if !isSpace(b) {
			return b, t.in.UnreadByte() == nil
		}
	}
}

// Peek returns up to n of the coming bytes without consuming them.
func (t *Text) Peek(n int) []byte {
	ahead, _ := t.in.Peek(n) // an error will come again, to the read that reaches it
	return ahead
}

// ReadByte returns the next byte.
func (t *Text) ReadByte() (byte, error) {
	t.passage++
	if t.passage > MaxPassage {
		t.err = t.TooLong(t.line)
	}
	if t.err != nil {
		return 0, t.err
	}
	b, err := t.in.ReadByte()
	if err != nil && errors.Is(err, io.EOF) { // the first test spares every byte a call
		return 0, io.EOF
	}
	if t.last == '\n' || t.last == '\r' && b != '\n' {
		t.line++
	}
	t.last = b
	if err != nil {
		t.err = t.inputError(err)
		return 0, t.err
	}
	return b, nil
}

// Read stops at the end of the next line that is not blank, so that Line stays true under a parser that reads ahead.
func (t *Text) Read(p []byte) (n int, err error) {
	const longestRead = 64 << 10 // reading ahead counts towards the passage
	blank := true
	for n < min(len(p), longestRead) {
		b, err := t.ReadByte()
		if err != nil {
			return n, err
		}
		p[n] = b
		blank = blank && isSpace(b)
		n++
		if b == '\n' && !blank {
			break
		}
	}
	return n, nil
}

func (t *Text) inputError(cause error) error {
	switch {
	case errors.Is(cause, errTooLarge):
		return t.Fail("read-error.too-large", msg.Args{Count: maxGigabytes})
	case errors.Is(cause, encoding.ErrInvalidUTF8):
		return t.Fail("read-error.not-utf8", msg.Args{})
	default:
		if pathError, ok := errors.AsType[*fs.PathError](cause); ok {
			cause = pathError.Err // the message names the file already
		}
		return t.Fail("read-error.input", msg.Args{Detail: cause.Error()})
	}
}

func isSpace(b byte) bool { return b == ' ' || b == '\t' || b == '\n' || b == '\r' }
