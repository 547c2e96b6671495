package table

import (
	"archive/zip"
	"bufio"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"claru/internal/format/source"
)

var (
	errDamaged   = errors.New("table: the workbook is damaged")
	errLarge     = errors.New("table: the workbook unpacks beyond its limit")
	errIntricate = errors.New("table: the workbook has more of something than is held in memory")
)

// part reads one XML file of a workbook tag by tag. Its first error ends the reading, and stays in err.
type part struct {
	file    io.Closer
	in      *bufio.Reader
	decoder *xml.Decoder
	passage int // the bytes read of the current token
	depth   int
	tag     xml.StartElement
	err     error
}

func openPart(file *zip.File) (*part, error) {
	content, err := file.Open()
	if err != nil {
		return nil, err
	}
	p := &part{file: content, in: bufio.NewReaderSize(content, sampleBytes)}
	p.decoder = xml.NewDecoder(p)
	return p, nil
}

func (p *part) close() { _ = p.file.Close() }

// Read is needed to make a decoder, which then calls only ReadByte.
func (p *part) Read(b []byte) (int, error) { return p.in.Read(b) }

// ReadByte keeps the decoder from holding a token of any size.
func (p *part) ReadByte() (byte, error) {
	p.passage++
	if p.passage > source.MaxPassage {
		return 0, errIntricate
	}
	return p.in.ReadByte()
}

// token returns nil at the end of the part, or after an error.
func (p *part) token() xml.Token {
	if p.err != nil {
		return nil
	}
	p.passage = 0
	token, err := p.decoder.RawToken()
	if err != nil && (!errors.Is(err, io.EOF) || p.depth > 0) {
		p.err = errors.Join(errDamaged, err)
	}
	switch token := token.(type) {
	case xml.StartElement:
		p.tag = token
		p.depth++
	case xml.EndElement:
		p.depth--
	}
	return token
}

// inside yields the name of every element within the current one, at any depth.
func (p *part) inside(yield func(name string) bool) {
	for depth := p.depth; p.depth >= depth; {
		switch token := p.token().(type) {
		case nil:
			return
		case xml.StartElement:
			if !yield(token.Name.Local) {
				return
			}
		}
	}
}

func (p *part) attr(name string) string {
	for _, attr := range p.tag.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

func (p *part) flag(name string) bool { return p.attr(name) == "1" || p.attr(name) == "true" }

func (p *part) number(name string) int {
	n, _ := strconv.Atoi(p.attr(name)) // one that is absent is zero
	return n
}

// text reads to the end of the current element.
func (p *part) text() string {
	var text []byte
	for depth := p.depth; p.depth >= depth; {
		switch token := p.token().(type) {
		case nil:
			return ""
		case xml.CharData:
			text = p.extend(text, string(token))
		}
	}
	return string(text)
}

func (p *part) extend(text []byte, more string) []byte {
	if len(text)+len(more) > maxRowBytes {
		p.err = errLongRow
	}
	return append(text, more...)
}

// richText joins the runs of a string, without its guides to pronunciation.
func (p *part) richText() string {
	var text []byte
	for name := range p.inside {
		switch name {
		case "t":
			text = p.extend(text, p.text())
		case "rPh":
			p.text()
		}
	}
	return unescapeUnits(string(text))
}

var escapedUnits = regexp.MustCompile(`(?:_x[0-9A-Fa-f]{4}_)+`)

// unescapeUnits reads the _x000D_ by which a workbook writes what XML cannot hold.
func unescapeUnits(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedUnits.ReplaceAllStringFunc(text, func(run string) string {
		var units []uint16
		for digits := range strings.FieldsFuncSeq(run, func(r rune) bool { return r == '_' || r == 'x' }) {
			unit, _ := strconv.ParseUint(digits, 16, 16)
			units = append(units, uint16(unit))
		}
		return string(utf16.Decode(units))
	})
}

var endOfCells = regexp.MustCompile(`^/(?:[\w.-]+:)?sheetData\s*>`)

// skipCells passes over a sheet's cells without parsing them, which is many times quicker.
func (p *part) skipCells() {
	const longestTag = 48
	for {
		_, err := p.in.ReadSlice('<')
		if errors.Is(err, bufio.ErrBufferFull) {
			continue
		}
		if err != nil {
			return // a sheet with no cells, or a fault that reading them will meet
		}
		if ahead, _ := p.in.Peek(longestTag); len(ahead) > 1 && ahead[0] == '/' && endOfCells.Match(ahead) {
			p.depth = 1
			return
		}
	}
}
