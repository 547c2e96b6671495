package format

import (
	"cmp"
	_ "embed"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/format/xmlscan"
)

const (
	westernStatesName = "western-states"
	westernStatesRoot = "WesternStates"

	creationScheme = "Creation"
)

const formatCreation dc.Term = "ws:formatCreation"

// WesternStatesSchema is the XML Schema of the western-states format.
//
//go:embed western-states.xsd
var WesternStatesSchema []byte

var westernStatesFormat = Format{
	Name: westernStatesName, Extension: ".xml", MediaType: "application/xml",
	holds: westernStatesLabels.holds, lines: westernStatesLines,
}

var creationKeys = []string{
	"filesize", "quality", "extent", "compression", "checksum", "preferredpresentation",
	"objectproducer", "operatingsystem", "creationhardware", "creationsoftware", "methodology",
}

func westernStatesLines(record dc.Record, _ Options) []Line {
	var body []Line
	for position, v := range writable(record, westernStatesLabels.holds) {
		var attributes []attribute
		if parts := creationParts(v); parts != nil {
			for _, part := range parts {
				attributes = append(attributes, attribute{part.Key, part.Value})
			}
			// The text is written as well only if the attributes would not give it back.
			v.Scheme = ""
			if parts.String() == v.Text {
				v.Text = ""
			}
		}
		attributes = append(attributes, attribute{"xml:lang", v.Lang}, attribute{"scheme", v.Scheme}, attribute{"uri", v.URI})
		body = append(body, Line{position, xmlElement(westernStatesLabels[v.Term], v.Text, attributes...)})
	}
	return withDeclaration(stampLines(record), xmlRoot(westernStatesRoot, "", body))
}

// creationParts returns the parts of a Format.Creation, or nil unless each of them can be an attribute.
func creationParts(v dc.Value) dcsv.Parts {
	if v.Term != formatCreation || v.Scheme != creationScheme {
		return nil
	}
	parts := dcsv.Parse(v.Text)
	for i, part := range parts {
		if !slices.Contains(creationKeys, part.Key) || part.Value == "" || parts[:i].HasAny(part.Key) {
			return nil
		}
	}
	return parts
}

func (c *collector) addWesternStates(node xmlscan.Node) error {
	v := dc.Value{
		Term: westernStatesTerms[strings.ToLower(node.Local)], Text: c.plainText(node), Lang: node.Lang,
		Scheme: node.Attribute("", "scheme"), URI: node.Attribute("", "uri"),
	}
	understood := []string{"scheme", "uri"}
	var parts dcsv.Parts
	for _, a := range node.Attributes {
		if key := strings.ToLower(a.String()); v.Term == formatCreation && slices.Contains(creationKeys, key) {
			understood = append(understood, a.Local)
			parts = parts.With(key, strings.TrimSpace(a.Value))
		}
	}
	c.noteAttributes(node.Element, understood...)

	switch {
	case parts == nil:
	case strings.TrimSpace(v.Text) == "":
		v.Text, v.Scheme = parts.String(), cmp.Or(v.Scheme, creationScheme)
	case slices.Equal(dcsv.Parse(v.Text), parts):
		v.Scheme = cmp.Or(v.Scheme, creationScheme)
	default: // the text says something more
		if err := c.add(dc.Value{Term: v.Term, Text: parts.String(), Scheme: creationScheme}, node.String(), node.Line); err != nil {
			return err
		}
	}
	return c.add(v, node.String(), node.Line)
}
