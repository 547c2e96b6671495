package source

import (
	"errors"
	"io"
	"io/fs"

	"claru/internal/dc"
	"claru/internal/msg"
)

const (
	maxGigabytes = 1
	maxBytes     = maxGigabytes << 30
	maxDepth     = 200

	// MaxPassage is the most bytes that a parser may hold at once:
	// room for the longest value with every character escaped.
	MaxPassage = 20 * dc.MaxValueLength
)

// StartPassage starts a new passage: a stretch of input that the parser holds in memory at once.
// Reading fails once MaxPassage bytes pass without a call.
func (t *Text) StartPassage() { t.passage = 0 }

// TooLong returns the error for a value, starting on the given line, that is past the limit.
func (t *Text) TooLong(line int) error {
	return t.Fail("read-error.too-long", msg.Args{Count: dc.MaxValueLength, Line: line})
}

// TooDeep returns the error for nesting, found from the given line on, that is past the limit.
func (t *Text) TooDeep(line int) error {
	return t.Fail("read-error.too-deep", msg.Args{Count: maxDepth, Line: line})
}

// CheckDepth returns an error if nesting of this depth is past the limit.
func (t *Text) CheckDepth(depth int) error {
	if depth > maxDepth {
		return t.TooDeep(t.line)
	}
	return nil
}

// knownSize returns the size of a file or an upload, so that a large one is refused unread. A stream's is 0.
func knownSize(r io.Reader) int64 {
	switch r := r.(type) {
	case interface{ Size() int64 }:
		return r.Size()
	case fs.File:
		if info, err := r.Stat(); err == nil {
			return info.Size()
		}
	}
	return 0
}

var errTooLarge = errors.New("source: file too large")

// cappedReader fails where io.LimitReader would pretend that the file had ended.
type cappedReader struct {
	r    io.Reader
	left int64
}

func (c *cappedReader) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	c.left -= int64(n)
	if c.left < 0 {
		return 0, errTooLarge
	}
	return n, err
}
