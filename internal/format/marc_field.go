package format

import (
	"regexp"
	"slices"
	"strings"

	"claru/internal/format/xmlscan"
)

// readField is a data field that is being read. Each subfield is taken from it once, so that what is left can be kept.
type readField struct {
	tag        string
	ind1, ind2 byte
	subfields  []marcSubfield
	line       int
	private    bool
}

func newReadField(node xmlscan.Node) *readField {
	indicator := func(name string) byte {
		return (strings.Trim(node.Attribute("", name), `#_\`) + " ")[0]
	}
	f := &readField{tag: strings.TrimSpace(node.Attribute("", "tag")), ind1: indicator("ind1"), ind2: indicator("ind2"), line: node.Line}
	for _, child := range node.Children {
		if text := strings.TrimSpace(child.Text); text != "" {
			f.subfields = append(f.subfields, marcSubfield{code: strings.TrimSpace(child.Attribute("", "code")), text: text})
		}
	}
	// Field 880 is another field in its own script, and says which in $6.
	if linkage := f.take("6"); f.tag == "880" && len(linkage) > 0 {
		f.tag, _, _ = strings.Cut(linkage[0], "-")
	}
	f.private = f.ind1 == '0' && slices.Contains(marcMayBePrivate, f.tag)
	return f
}

func (s marcSubfield) isOneOf(codes string) bool {
	return len(s.code) == 1 && strings.Contains(codes, s.code)
}

func (f *readField) has(codes string) bool {
	return slices.ContainsFunc(f.subfields, func(s marcSubfield) bool { return s.isOneOf(codes) })
}

func (f *readField) takeSubfields(codes string) (taken []marcSubfield) {
	f.subfields = slices.DeleteFunc(f.subfields, func(s marcSubfield) bool {
		if s.isOneOf(codes) {
			taken = append(taken, s)
		}
		return s.isOneOf(codes)
	})
	return taken
}

func (f *readField) take(codes string) (texts []string) {
	for _, s := range f.takeSubfields(codes) {
		texts = append(texts, s.text)
	}
	return texts
}

// takeFirst takes one subfield whose text is wanted, or returns "".
func (f *readField) takeFirst(codes string, wanted func(string) bool) string {
	i := slices.IndexFunc(f.subfields, func(s marcSubfield) bool { return s.isOneOf(codes) && wanted(s.text) })
	if i < 0 {
		return ""
	}
	text := f.subfields[i].text
	f.subfields = slices.Delete(f.subfields, i, i+1)
	return text
}

func anyText(string) bool { return true }

// meantStop finds a full stop that belongs to an initial, an abbreviation or an ellipsis.
var meantStop = regexp.MustCompile(`(?:(?:^|[^\p{L}\p{M}'’])(?:\p{L}\p{M}*|(?i:` +
	`etc|inc|ltd|teo|co|corp|bros|jr|sr|st|dr|mr|mrs|rev|esq|dept|ed|eds|ill|illus|col|ca|cent|ft|in|min|pp|vol|vols|no))|\.)\.$`)

var closingMarks = regexp.MustCompile(`(?:[\s\p{Zs}]+[/+])?[\s\p{Zs},:;=]*$`)

// withoutISBD removes the mark that cataloguing rules put before the next subfield, or at the end of a field.
func withoutISBD(text string, isSentence bool) string {
	text = closingMarks.ReplaceAllString(text, "")
	if isSentence || meantStop.MatchString(text) {
		return text
	}
	return strings.TrimSuffix(text, ".")
}

// withWholeBrackets completes a bracket that opened in an earlier subfield, or closes in a later one.
func withWholeBrackets(text string) string {
	switch opens, closes := strings.Contains(text, "["), strings.Contains(text, "]"); {
	case opens && !closes:
		return text + "]"
	case closes && !opens:
		return "[" + text
	}
	return text
}
