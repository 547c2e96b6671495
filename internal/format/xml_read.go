package format

import (
	"cmp"
	"errors"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/source"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

// xmlReader finds records in any wrapper: a record is an element with a Dublin Core field directly inside it,
// or one that a [translator] knows.
type xmlReader struct {
	*xmlscan.Scanner
	emit     func(Entry) bool
	found    bool
	inRecord bool // an open element is a Dublin Core record, so any other schema inside it is only one of its fields
	root     xmlscan.Element
	harvest  *harvested      // the OAI-PMH record that is being read, if any
	refusal  msg.Args        // what a repository answered in place of records
	noted    map[string]bool // the names of the wrapper's elements that have been reported

	components int // of EAD, so far
}

// errStopped ends the reading when the caller wants no more.
var errStopped = errors.New("format: no more records are wanted")

func readXML(scanner *xmlscan.Scanner, emit func(Entry) bool) error {
	r := &xmlReader{Scanner: scanner, emit: emit, noted: map[string]bool{}}
	// The document is itself a wrapper, since dumps often have one root after another.
	switch _, err := r.read(xmlscan.Element{Line: scanner.Line()}, false); {
	case errors.Is(err, errStopped):
		return nil
	case err != nil || r.found || r.root.Local == "":
		return err
	case r.refusal.Text != "":
		return r.Fail("read-error.xml-harvest", r.refusal)
	}
	return r.Fail("read-error.xml-no-dublin-core", msg.Args{Text: r.root.String(), Line: r.root.Line})
}

// read reads the element that was just opened, and delivers the records that it is or holds.
func (r *xmlReader) read(element xmlscan.Element, isRoot bool) (*container, error) {
	c := &container{Element: element, collector: collector{text: r.Text}, isRoot: isRoot}
	for part, err := range r.Parts() {
		if err == nil {
			err = r.readPart(c, part)
		}
		if err != nil {
			return nil, err
		}
	}
	if err := r.finish(c); err != nil {
		return nil, err
	}
	if c.harvest != nil {
		c.holdsRecords = true
	}
	if c.holdsRecords || c.Local == "" {
		r.noteWrapper(c)
	}
	return c, r.endHarvested(c)
}

func (r *xmlReader) readPart(c *container, part xmlscan.Part) error {
	if c.translator == nil && !part.IsText() && !c.isRecord && !c.holdsRecords && !r.inRecord {
		c.translator = r.translatorFor(c.Element, part.Element)
	}
	if c.translator != nil {
		return r.translate(c.translator, part)
	}
	if part.IsText() {
		return c.take(part, false)
	}
	if r.root.Local == "" {
		r.root = part.Element
	}
	if part.Local == EAD && !c.isRecord && !r.inRecord {
		c.holdsRecords = true
		return r.readEAD(part.Element)
	}
	// In RDF, what is described inside a record is the value of one of its properties, and no record itself.
	if isField(part.Element, c.Element) || c.isRecord && r.root.Space == xmlscan.RDF && c.Name != r.root.Name {
		node, err := r.Tree()
		if err != nil {
			return err
		}
		return c.addField(node)
	}
	if c.isEnvelope(part.Element) {
		return r.readEnvelope(c)
	}
	wasInRecord := r.inRecord
	r.inRecord = wasInRecord || c.isRecord
	child, err := r.read(part.Element, c.Local == "")
	r.inRecord = wasInRecord
	switch {
	case err != nil:
		return err
	case child.isRecord || child.holdsRecords:
		c.holdsRecords = true
		r.noteWrapper(c)
		return nil
	case child.overflow != nil && c.isRecord:
		return child.overflow
	}
	c.overflow = cmp.Or(c.overflow, child.overflow)
	return c.take(xmlscan.Part{Element: part.Element, Text: child.flatText()}, child.hasChildren)
}

// finish delivers the element that has just been closed, if it is a record.
func (r *xmlReader) finish(c *container) error {
	if c.translator == nil {
		if err := c.finish(); err != nil || !c.isRecord {
			return err
		}
		return r.deliver(c, c.entry())
	}
	c.holdsRecords = true
	entry, wanted, err := c.translator.entry()
	if err != nil || !wanted {
		return err
	}
	return r.deliver(c, entry)
}

func (r *xmlReader) deliver(c *container, entry Entry) error {
	if r.harvest != nil {
		return r.harvest.add(c, entry)
	}
	return r.send(entry)
}

func (r *xmlReader) send(entry Entry) error {
	r.found = true
	if !r.emit(entry) {
		return errStopped
	}
	return nil
}

// noteWrapper reports what a wrapper has held so far beside its records, and lets go of it.
func (r *xmlReader) noteWrapper(c *container) {
	for _, part := range c.waiting {
		if part.IsText() {
			noteLooseText(r.Text, part.Part)
		} else if strings.TrimSpace(part.Text) != "" {
			r.noteOnce(part.Element)
		}
	}
	c.waiting, c.size, c.overflow = nil, 0, nil
}

// noteOnce reports an element of the wrapper only where it first comes, since a harvest has it in every record.
func (r *xmlReader) noteOnce(element xmlscan.Element) {
	name := element.String()
	if !r.noted[name] {
		r.Note("read-note.wrapper", msg.Args{Field: name, Line: element.Line})
	}
	if len(r.noted) < dc.MaxValues {
		r.noted[dc.Excerpt(name, longestName)] = true
	}
}

const longestName = 200

func noteLooseText(text *source.Text, part xmlscan.Part) {
	if cleaned, repaired := dc.Clean(strings.ReplaceAll(part.Text, "\uFEFF", "")); cleaned != "" {
		text.Note("read-note.loose-text", msg.Args{Text: cleaned, Line: part.Line})
	} else if repaired {
		text.Note("read-note.stray-control", msg.Args{Line: part.Line})
	}
}
