package thesaurus

import (
	"regexp"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/source"
	"claru/internal/msg"
)

var (
	taggedLine = regexp.MustCompile(`^([ \t]+)([A-Z][A-Za-z0-9]*\+?):(?:\s+|$)`)
	tgmNumber  = regexp.MustCompile(`^tgm\d+$`)
)

// readTagged reads the text in which TGM is published: a term at the margin, and under it indented lines with tags.
func (r *reading) readTagged(f file) error {
	var notes []msg.Message
	err := r.readEntries(func(take func(entry) error) (err error) {
		p := &taggedParser{take: take}
		notes, err = eachLine(f, p.line)
		if err != nil {
			return err
		}
		return p.endEntry()
	})
	r.note(notes...)
	return err
}

type taggedField struct {
	tag   string
	lines []string
}

type taggedParser struct {
	take   func(entry) error
	term   string
	at     position
	fields []taggedField
	indent int // of the entry's tags
	size   int
	begun  bool // an entry with tags has been read
}

func (p *taggedParser) line(line string, at position) error {
	text := strings.TrimSpace(line)
	if text == "" {
		return nil
	}
	if line[0] != ' ' && line[0] != '\t' {
		err := p.endEntry()
		p.term, p.at = text, at
		return err
	}
	p.size += len(line)
	// A line that carries on is indented further, and may itself start with a word and a colon.
	switch match := taggedLine.FindStringSubmatch(line); {
	case p.size > source.MaxPassage:
		return p.at.message("thesaurus.long-note", p.term)
	case p.term != "" && match != nil && (len(p.fields) == 0 || len(match[1]) <= p.indent+1):
		p.indent = len(match[1])
		p.fields = append(p.fields, taggedField{match[2], []string{line[len(match[0]):]}})
	case len(p.fields) > 0:
		last := &p.fields[len(p.fields)-1]
		last.lines = append(last.lines, text)
	default:
		return at.message("thesaurus.untagged", text)
	}
	return nil
}

var (
	taggedTexts = map[string]role{"UF": asOther, "UF+": asOther, "SN": asNote}
	taggedLinks = map[string]role{"BT": asBroader, "NT": asNarrower, "RT": asRelated}
)

func (p *taggedParser) endEntry() error {
	fields := p.fields
	p.fields, p.size = nil, 0
	if len(fields) == 0 && !p.begun {
		return nil // the date or a title
	}
	p.begun = true
	e, lang := entry{at: p.at}, ""
	for _, field := range fields {
		if number := dc.OneLine(field.lines[0]); field.tag == "TNR" && tgmNumber.MatchString(number) {
			e.URI, lang = "http://"+tgm.address+number, "en"
		}
	}
	e.addText(asPreferred, p.term, lang)
	if len(e.Preferred) == 0 {
		return nil
	}
	for _, field := range fields {
		// A name that is not a term is tried again line by line.
		name := strings.Join(field.lines, "\n")
		if field.tag == "USE" || field.tag == "USE+" {
			e.use = append(e.use, name)
		}
		e.addText(taggedTexts[field.tag], name, lang)
		e.addLink(taggedLinks[field.tag], name)
	}
	return p.take(e)
}
