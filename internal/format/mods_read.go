package format

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

// modsReader translates one record of MODS.
type modsReader struct {
	translation
	types []dc.Value // from typeOfResource, which our writer derives from a genre
}

func (m *modsReader) field(node xmlscan.Node) error {
	m.noteUnread(node)
	switch node.Local {
	case "titleInfo":
		m.title(node)
	case "name":
		m.name(node, dc.Contributor)
	case "subject":
		m.subject(node)
	case "relatedItem":
		m.related(node)
	case "accessCondition":
		m.condition(node)
	case "typeOfResource":
		m.resourceType(node)
	case "recordInfo":
		m.ours = m.ours || node.Child("recordOrigin").Text == modsOrigin
		if !m.ours {
			m.element(node.Local, node)
		}
	default:
		m.element(node.Local, node)
	}
	return m.err
}

var modsAttributes = strings.Fields("type authority authorityURI valueURI href encoding point qualifier keyDate usage lang invalid unit")

func (m *modsReader) noteUnread(node xmlscan.Node) {
	for _, a := range node.Attributes {
		if !slices.Contains(modsAttributes, a.Local) && !isOurLabel(node) {
			m.leaveOut(node.Local+"/@"+a.Local, node.Line)
		}
	}
	for _, child := range node.Children {
		m.noteUnread(child)
	}
}

func isOurLabel(node xmlscan.Node) bool {
	return modsTerms[modsKey{node.Local, schemeKey(node.Attribute("", "displayLabel"))}] != modsTerms[modsKey{node.Local, ""}] || isLinkNote(node)
}

// isLinkNote knows the note in which our writer puts a URI that has no attribute to go in.
func isLinkNote(node xmlscan.Node) bool {
	return node.Local == "note" && node.Attribute("", "type") == modsLinkNote && node.Attribute("", "displayLabel") != ""
}

// modsValue returns a value with the language, vocabulary and URI of the first of the elements to give each.
func modsValue(term dc.Term, text string, nodes ...xmlscan.Node) dc.Value {
	v := dc.Value{Term: term, Text: text}
	for _, node := range nodes {
		v.Lang = cmp.Or(v.Lang, node.Lang, languageCoded(node.Attribute("", "lang")))
		v.Scheme = cmp.Or(v.Scheme, schemeCoded(node.Attribute("", "authority")))
		v.URI = cmp.Or(v.URI, node.Attribute("", valueURI))
		for _, a := range node.Attributes {
			if a.Local == "href" {
				v.URI = cmp.Or(v.URI, a.Value)
			}
		}
	}
	return v
}

// wrappedLine is where an editor has folded and indented a long text.
var wrappedLine = regexp.MustCompile(`[ \t]*\n(?: {2,}|\t)[ \t]*`)

func modsText(node xmlscan.Node) string {
	return strings.TrimSpace(wrappedLine.ReplaceAllString(node.Text, " "))
}

var staffWording = regexp.MustCompile(`(?i)private|non-? ?public|internal|staff|admin|confidential|acquisition|donor`)

// element reads an element by its path: its text if it has a place or no children, and otherwise each of those.
func (m *modsReader) element(path string, node xmlscan.Node) {
	kind := node.Attribute("", "type")
	v := modsValue(modsTermOf(path, node), modsText(node), node)
	switch {
	case isLinkNote(node):
		m.putLink(node.Attribute("", "displayLabel"), node.Text, node.Line)
		return
	case path == "originInfo/agent":
		m.name(node, dc.Publisher)
		return
	case len(node.Children) > 0 && !v.Term.IsStandard():
		m.children(path, node, node.Children)
		return
	case len(node.Children) > 0:
		m.text.Note("read-note.markup", msg.Args{Field: node.String(), Line: node.Line})
	}
	switch {
	case node.Local == "note":
		v.Private = staffWording.MatchString(kind + " " + node.Attribute("", "displayLabel"))
	case path == "identifier" && node.Attribute("", "invalid") == "yes":
		v.Term = "mods:identifier.invalid"
	case path == "identifier":
		v.Scheme = schemeCoded(kind)
	case path == "location/url" && node.Attribute("", "access") == "preview":
		v.Term = "mods:location.url.preview"
	case v.Term == dc.Language && kind != "text":
		v.Text, v.Scheme = languageCoded(v.Text), ""
	case v.Term.Element() == dc.Date:
		v.Text = qualifiedDate(v.Text, node.Attribute("", "qualifier"))
	}
	m.put(v, node.Line)
}

func (m *modsReader) children(path string, parent xmlscan.Node, children []xmlscan.Node) {
	loose := parent.Text
	for _, child := range parent.Children {
		before, after, _ := strings.Cut(loose, child.Text)
		noteLooseText(m.text, xmlscan.Part{Element: parent.Element, Text: before})
		loose = after
	}
	noteLooseText(m.text, xmlscan.Part{Element: parent.Element, Text: loose})

	isCode := func(n xmlscan.Node) bool { return n.Local == "languageTerm" && n.Attribute("", "type") == "code" }
	coded := slices.ContainsFunc(children, isCode)
	for _, child := range withSpans(children) {
		if !coded || child.Local != "languageTerm" || isCode(child) { // the words name the same language
			m.element(path+"/"+child.Local, child)
		}
	}
}

// related reads another item as one value, so that nothing of it can pass for this record's.
func (m *modsReader) related(node xmlscan.Node) {
	title := node.Child("titleInfo")
	address := modsText(node.Child("location").Child("url"))
	v := modsValue(modsTermOf(modsRelatedTitle, node), modsTitle(title), title.Child("title"), node)
	v.Text = cmp.Or(v.Text, address, modsText(node.Child("identifier")))
	if v.URI == "" && v.Text != address {
		v.URI = address
	}
	m.put(v, node.Line)
	said := []string{modsText(title), v.Text, v.URI}
	for _, child := range node.Children {
		if !slices.Contains(said, modsText(child)) {
			m.element("relatedItem/"+child.Local, child)
		}
	}
}

var (
	accessKind    = regexp.MustCompile(`(?i)access|embargo|^restrictions?$`)
	accessWording = regexp.MustCompile(`(?i)\b(access|closed|embargo)`)
)

func (m *modsReader) condition(node xmlscan.Node) {
	v := modsValue(modsTermOf(node.Local, node), modsText(node), node)
	kind := cmp.Or(node.Attribute("", "type"), node.Attribute("", "displayLabel"))
	switch {
	case accessKind.MatchString(kind):
		v.Term = dc.AccessRights
		m.putCondition(v, node.Line, false)
		return
	case kind == "" && accessWording.MatchString(v.Text):
		v.Term = dc.AccessRights
	}
	m.put(v, node.Line)
}

// modsTypes gives DCMI's type for the first word of a typeOfResource.
var modsTypes = map[string]string{
	"text": "Text", "notated": "Text", "cartographic": "Image", "still": "StillImage", "moving": "MovingImage",
	"sound": "Sound", "three": "PhysicalObject", "software,": "Software", "mixed": "Collection",
}

func (m *modsReader) resourceType(node xmlscan.Node) {
	text := modsText(node)
	word, _, _ := strings.Cut(strings.ToLower(text), " ")
	if modsTypes[word] == "" {
		m.put(modsValue(dc.Type, text, node), node.Line)
	} else if v := (dc.Value{Term: dc.Type, Text: modsTypes[word], Scheme: "DCMIType"}); !slices.Contains(m.types, v) {
		m.types = append(m.types, v)
	}
}

func (m *modsReader) entry() (Entry, bool, error) {
	for _, v := range m.types {
		if !m.ours {
			m.put(v, m.line)
		}
	}
	return m.finish(modsName)
}
