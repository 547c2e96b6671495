package format

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

// translator turns one record of a schema other than Dublin Core into values, a field at a time.
type translator interface {
	field(xmlscan.Node) error
	// entry completes the record. It is not wanted if it describes no object.
	entry() (entry Entry, wanted bool, err error)
}

// translatorFor knows a record by its name and its first child, since files often lose their namespaces.
func (r *xmlReader) translatorFor(record, child xmlscan.Element) translator {
	switch {
	case record.Local == "record" && slices.Contains([]string{"leader", "controlfield", "datafield"}, child.Local):
		return &marcReader{translation: r.newTranslation(record)}
	case record.Local == "mods" && child.Local != "" && prefixOf(child.Space) == "" && (isBare(record) || strings.Contains(record.Space, "loc.gov/mods")):
		return &modsReader{translation: r.newTranslation(record)}
	case record.Local == "item" && (strings.Contains(record.Space, "omeka-xml") || slices.Contains(omekaParts, child.Local)):
		return &omekaReader{translation: r.newTranslation(record), item: record}
	}
	return nil
}

func (r *xmlReader) newTranslation(record xmlscan.Element) translation {
	return translation{collector: collector{text: r.Text}, line: record.Line, noted: r.noted}
}

// translate reads the part of a record that was just opened.
func (r *xmlReader) translate(t translator, part xmlscan.Part) error {
	if part.IsText() {
		noteLooseText(r.Text, part)
		return nil
	}
	if part.Local != omekaFiles { // together, an item's files may be longer than a passage
		node, err := r.Tree()
		if err != nil {
			return err
		}
		return t.field(node)
	}
	for file, err := range r.Parts() {
		if err == nil {
			err = r.translate(t, file)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// translation is what every translator gathers. It keeps its first error, so that a translator need not check each value.
type translation struct {
	collector
	line  int
	noted map[string]bool // shared by all the records of a file
	err   error

	ours       bool        // Clárú wrote the record, so nothing in it is a convention to undo
	links      []link      // to be given back to their values
	conditions []condition // of access
}

// link is a URI that our writer had to put in a field of its own, with the text of its value.
type link struct{ text, uri string }

// condition is a value from a field that is meant for restrictions on access.
type condition struct {
	position, line int
	certain        bool // the file says, apart from the wording, that it restricts
}

// put adds a value unless it is blank.
func (t *translation) put(v dc.Value, line int) {
	if cleaned, _ := v.Clean(); t.err != nil || cleaned.Blank() {
		return
	}
	if strings.TrimSpace(v.Text) == "" {
		v.Text, v.URI = v.URI, ""
	}
	// A copy lets go of the rest of the field.
	v.Text, v.URI = strings.Clone(strings.TrimSpace(v.Text)), strings.Clone(strings.TrimSpace(v.URI))
	t.err = t.add(v, string(v.Term), line)
}

func (t *translation) putCondition(v dc.Value, line int, certain bool) {
	position := len(t.values)
	t.put(v, line)
	if len(t.values) > position {
		t.conditions = append(t.conditions, condition{position, line, certain})
	}
}

func (t *translation) putLink(text, uri string, line int) {
	if len(t.links) == dc.MaxValues || (dc.Value{Text: text, URI: uri}).Length() > dc.MaxValueLength {
		t.err = cmp.Or(t.err, t.text.TooLong(line))
		return
	}
	t.links = append(t.links, link{strings.Clone(text), strings.Clone(uri)})
}

func (t *translation) has(element dc.Term) bool {
	return slices.ContainsFunc(t.values, func(v dc.Value) bool { return v.Term.Element() == element })
}

// noteOnce reports something only where a file first has it.
func (t *translation) noteOnce(id string, args msg.Args) {
	key := dc.Excerpt(id+" "+args.Field, longestName)
	if !t.noted[key] {
		t.text.Note(id, args)
	}
	if len(t.noted) < dc.MaxValues {
		t.noted[key] = true
	}
}

func (t *translation) leaveOut(name string, line int) {
	t.noteOnce("read-note.no-place", msg.Args{Field: name, Line: line})
}

// finish returns the record, with the values that keep their own names last.
func (t *translation) finish(formatName string) (Entry, bool, error) {
	for _, l := range t.links {
		text, _ := dc.Clean(l.text)
		if i := slices.IndexFunc(t.values, func(v dc.Value) bool { return v.Text == text && v.URI == "" }); i >= 0 {
			t.values[i].URI, _ = dc.Clean(l.uri)
		} else {
			t.put(dc.Value{Term: dc.Relation, Text: l.text, URI: l.uri}, t.line)
		}
	}
	if !t.ours {
		t.markRestrictions()
		t.values = distinct(t.values)
	}
	var known, kept []dc.Value
	for _, v := range t.values {
		if v.Term.IsStandard() || v.Term.IsRole() {
			known = append(known, v)
		} else {
			kept = append(kept, v)
		}
	}
	return Entry{Record: dc.Record{Values: append(known, kept...)}, Format: formatName, Line: t.line}, true, t.err
}

// distinct drops exact repeats, since library records give one fact both coded and in words.
func distinct(values []dc.Value) []dc.Value {
	met := map[dc.Value]bool{}
	return slices.DeleteFunc(values, func(v dc.Value) bool {
		again := met[v]
		met[v] = true
		return again
	})
}

// joinFilled joins the parts that are not blank.
func joinFilled(separator string, parts ...string) string {
	var filled []string
	for _, part := range parts {
		if trimmed := strings.TrimSpace(part); trimmed != "" {
			filled = append(filled, trimmed)
		}
	}
	return strings.Join(filled, separator)
}
