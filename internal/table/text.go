package table

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/source"
	"claru/internal/msg"
)

const sampleBytes = 64 << 10

// declaredSeparator is the first line by which Excel is told the separator.
var declaredSeparator = regexp.MustCompile(`^"?sep=([,;|\t])"?[,;]*[\r\n]`)

func (e *emitter) readText(raw io.Reader) error {
	chosen, known := source.CharsetNamed(e.options.Encoding)
	if !known && e.options.Encoding != "" {
		return msg.New("table.unknown-encoding", msg.Args{Text: e.options.Encoding, Detail: strings.Join(Encodings(), ", ")})
	}
	text := source.OpenTable(e.name, raw, chosen)
	s := &splitter{in: bufio.NewReaderSize(text, sampleBytes), line: 1, startCell: text.StartPassage}
	sample, _ := s.in.Peek(sampleBytes) // an error comes again, to the read that reaches it
	if isBinary(sample) {
		return e.fail("table.not-a-table", 1)
	}
	if declared := declaredSeparator.FindSubmatch(sample); declared != nil {
		s.separator = declared[1][0]
		_, _ = s.row()
	} else {
		s.separator = sniffSeparator(sample)
	}
	for noted := false; ; {
		line := s.line
		cells, err := s.row()
		switch failure, _ := errors.AsType[msg.Message](err); {
		case s.quoteLine > 0 && failure.ID == "read-error.too-long":
			return e.fail("table.endless-quote", s.quoteLine)
		case errors.Is(err, io.EOF):
			return nil
		case errors.Is(err, errOpenQuote):
			return e.fail("table.open-quote", line)
		case errors.Is(err, errLongRow):
			return e.fail("table.long-row", line)
		case err != nil:
			return err
		}
		if i := slices.IndexFunc(cells, text.Guessed); i >= 0 && !noted {
			noted = true
			e.note("table.legacy", msg.Args{Line: line, Text: dc.Excerpt(cells[i], quoteLength), Detail: text.Charset()})
		}
		e.source.Encoding = text.Charset()
		if more, err := e.emit(line, cells); !more {
			return err
		}
	}
}

// isBinary tells a picture, say, from text with a stray NUL in it.
func isBinary(sample []byte) bool {
	const bytesPerControl = 20 // in random bytes it is about ten
	controls := 0
	for _, b := range sample {
		if b < ' ' && (b < '\t' || b > '\r') {
			controls++
		}
	}
	return bytes.IndexByte(sample, 0) >= 0 && controls*bytesPerControl > len(sample)
}
