package embedded

import (
	"bytes"
	"encoding/hex"
	"strconv"
	"strings"
)

// An object is a PDF value of any type. What its type does not have is zero.
type object struct {
	number      int64 // an integer, or the object that a reference names
	isReference bool
	isFalse     bool
	text        string // a string's bytes, or a name
	items       []object
	keys        map[string]object
	streamAt    int64    // where a stream's content starts in the file
	id          objectID // of an object that stands by itself in the file
}

type objectID struct{ number, generation int64 }

// sole unwraps an array of one.
func (o object) sole() object {
	if len(o.items) == 1 {
		return o.items[0]
	}
	return o
}

// parser reads PDF's syntax. It never fails: what it cannot read is a zero object.
type parser struct {
	data []byte
	at   int
}

const pdfSpaces, pdfDelimiters = "\x00\t\n\f\r ", "()<>[]{}/%"

func (p *parser) done() bool { return p.at >= len(p.data) }

func (p *parser) isAtOneOf(set string) bool {
	return !p.done() && strings.IndexByte(set, p.data[p.at]) >= 0
}

func (p *parser) skip(mark string) bool {
	found := bytes.HasPrefix(p.data[p.at:], []byte(mark))
	if found {
		p.at += len(mark)
	}
	return found
}

func (p *parser) until(set string) string {
	start := p.at
	for !p.done() && !p.isAtOneOf(set) {
		p.at++
	}
	return string(p.data[start:p.at])
}

func (p *parser) skipSpace() {
	for p.isAtOneOf(pdfSpaces + "%") {
		if p.skip("%") {
			p.until("\r\n")
		} else {
			p.at++
		}
	}
}

func (p *parser) word() string {
	p.skipSpace()
	return p.until(pdfSpaces + pdfDelimiters)
}

func (p *parser) integer() (n int64, isNumber bool) {
	n, err := strconv.ParseInt(p.word(), 10, 64)
	return n, err == nil
}

// closes passes the mark if it comes next. The end of the data closes everything.
func (p *parser) closes(mark string) bool {
	p.skipSpace()
	return p.done() || p.skip(mark)
}

// object always moves on, unless the data has ended.
func (p *parser) object(depth int) (o object) {
	const maxDepth, maxItems = 32, 4096
	const deepestDictionary, deepestArray = 2, 1 // that are kept: no detail lies deeper
	p.skipSpace()
	switch {
	case depth > maxDepth:
		p.at = len(p.data)
	case p.skip("<<"):
		o.keys = map[string]object{}
		for !p.closes(">>") {
			key := p.object(depth + 1).text
			if value := p.object(depth + 1); len(o.keys) < maxItems && depth <= deepestDictionary {
				o.keys[key] = value
			}
		}
	case p.skip("["):
		for !p.closes("]") {
			if item := p.object(depth + 1); len(o.items) < maxItems && depth <= deepestArray {
				o.items = append(o.items, item)
			}
		}
	case p.skip("/"):
		o.text = p.until(pdfSpaces + pdfDelimiters)
	case p.skip("("):
		o.text = p.literal()
	case p.skip("<"):
		data, _ := hex.DecodeString(strings.Join(strings.Fields(p.until(">")), "") + "0") // an odd last digit is followed by 0
		o.text = string(data)
		p.skip(">")
	case p.isAtOneOf(pdfDelimiters):
		p.at++
	case p.skip("false"):
		o.isFalse = true
	default:
		o.number, _ = p.integer()
		ahead := *p
		if _, isNumber := ahead.integer(); isNumber && ahead.word() == "R" {
			o.isReference, *p = true, ahead
		}
	}
	return o
}

// literal reads the rest of a string in brackets, which may hold pairs of them.
func (p *parser) literal() string {
	var text []byte
	for open := 1; !p.done(); {
		b := p.data[p.at]
		p.at++
		switch b {
		case '\\':
			text = append(text, p.escaped()...)
			continue
		case '(':
			open++
		case ')':
			open--
		}
		if open == 0 {
			return string(text)
		}
		text = append(text, b)
	}
	return ""
}

// escaped reads what follows a backslash.
func (p *parser) escaped() []byte {
	const octal = "01234567"
	switch {
	case p.done(), p.skip("\r\n"), p.skip("\r"), p.skip("\n"):
		return nil
	case p.isAtOneOf(octal):
		var b byte
		for end := p.at + 3; p.at < end && p.isAtOneOf(octal); p.at++ {
			b = b<<3 | (p.data[p.at] - '0')
		}
		return []byte{b}
	}
	b := p.data[p.at]
	p.at++
	if i := strings.IndexByte("nrtbf", b); i >= 0 {
		b = "\n\r\t\b\f"[i]
	}
	return []byte{b}
}
