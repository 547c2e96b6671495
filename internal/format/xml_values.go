package format

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dri"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

// addElement adds what a child of a record says.
func (c *collector) addElement(node xmlscan.Node, parent xmlscan.Element) error {
	switch {
	case isDSpaceField(node.Element):
		return c.addDSpace(node, parent)
	case isWesternStatesField(node.Element, parent):
		return c.addWesternStates(node)
	}
	c.noteAttributes(node.Element, "xsi:type", "scheme", "rdf:resource", "rdf:datatype", "rdf:parseType")
	term := c.termOf(node.Element)
	for _, item := range rdfItems(node) {
		v := dc.Value{Term: term, Lang: item.Lang, Scheme: schemeOf(item.Element), URI: item.Attribute(xmlscan.RDF, "resource")}
		if isRDFResource(item) {
			c.describe(&v, item)
		} else {
			v.Text = c.plainText(item)
		}
		if strings.TrimSpace(v.Text) == "" {
			v.Text, v.URI = v.URI, "" // the address is all there is to show
		}
		if err := c.add(dri.ReadPerson(v), node.String(), item.Line); err != nil {
			return err
		}
	}
	return nil
}

func isWesternStatesField(element, parent xmlscan.Element) bool {
	return parent.Local == westernStatesRoot && element.Prefix == "" && westernStatesTerms[strings.ToLower(element.Local)] != ""
}

func (c *collector) plainText(node xmlscan.Node) string {
	if len(node.Children) > 0 {
		c.text.Note("read-note.markup", msg.Args{Field: node.String(), Line: node.Line})
	}
	return node.Text
}

// termOf goes by an element's namespace. A foreign element keeps its own prefix, unless it would pass for ours.
func (c *collector) termOf(element xmlscan.Element) dc.Term {
	written := element.String()
	prefix := prefixOf(element.Space)
	term := dc.NewTerm(prefix, element.Local)
	switch {
	case prefix == "" && !isReservedPrefix(element.Prefix):
		return dc.Term(written)
	case prefix == "":
		kept := "other-" + written
		c.text.Note("read-note.namespace", msg.Args{From: written, To: kept, Line: element.Line})
		return dc.Term(kept)
	case term.IsStandard() || prefix == dc.RelatorPrefix:
		return term.Plain()
	}
	// Exports have dc:alternative, dc:Title and dc:date.created.
	meant := qualifiedTerm(element.Local)
	if meant == term || !meant.IsStandard() && meant.Element() == "" {
		return term
	}
	c.text.Note("read-note.renamed", msg.Args{From: written, To: string(meant), Line: element.Line})
	return meant
}

func schemeOf(element xmlscan.Element) string {
	named := cmp.Or(element.Attribute(xmlscan.SchemaInstance, "type"), element.Attribute(xmlscan.RDF, "datatype"))
	if named == "" {
		return element.Attribute("", "scheme")
	}
	return schemeNamed(named)
}

// schemeNamed takes the prefix or DCMI's namespace off the name of a scheme.
func schemeNamed(name string) string {
	name = strings.TrimPrefix(name, termsNamespace)
	if dc.IsWebAddress(name) {
		return name
	}
	return dc.Term(name).Name()
}

var usualPrefixes = map[string]string{xmlscan.SchemaInstance: "xsi:", xmlscan.RDF: "rdf:"}

// noteAttributes reports each attribute that a record cannot hold: all but the named ones.
func (c *collector) noteAttributes(element xmlscan.Element, understood ...string) {
	for _, a := range element.Attributes {
		name := a.String()
		if prefix, usual := usualPrefixes[a.Space]; usual {
			name = prefix + a.Local
		}
		if !slices.Contains(understood, name) {
			text := a.String() + `="` + a.Value + `"`
			c.text.Note("read-note.attribute", msg.Args{Field: element.String(), Text: text, Line: element.Line})
		}
	}
}
