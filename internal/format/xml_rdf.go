package format

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

// rdfItems returns the members of the list that a field holds, or else the field alone.
func rdfItems(field xmlscan.Node) []xmlscan.Node {
	if hasOneChildAlone(field) {
		list := field.Children[0]
		if list.Space == xmlscan.RDF && slices.Contains([]string{"Bag", "Seq", "Alt"}, list.Local) && len(list.Children) > 0 {
			for i, item := range list.Children {
				if item.Lang == "x-default" { // how XMP says that there is none
					list.Children[i].Lang = ""
				}
			}
			return list.Children
		}
	}
	return []xmlscan.Node{field}
}

func hasOneChildAlone(node xmlscan.Node) bool {
	return len(node.Children) == 1 && strings.TrimSpace(node.Text) == strings.TrimSpace(node.Children[0].Text)
}

// isRDFResource reports whether a field describes something, where it might simply have held text.
func isRDFResource(field xmlscan.Node) bool {
	if field.Attribute(xmlscan.RDF, "parseType") == "Resource" {
		return len(field.Children) > 0
	}
	if !hasOneChildAlone(field) {
		return false
	}
	only := field.Children[0]
	return only.Attribute(xmlscan.RDF, "about") != "" && (len(only.Children) > 0 || strings.TrimSpace(only.Text) == "") ||
		labelOf(only).Local != ""
}

// labelOf returns the property that best names a resource, or an empty node.
func labelOf(resource xmlscan.Node) xmlscan.Node {
	for _, name := range []string{"value", "prefLabel", "label", "name", "title"} {
		if label := resource.Child(name); label.Prefix != "" {
			return label
		}
	}
	return xmlscan.Node{}
}

// describe fills in a value from the resource that a field holds: its label, its URI and its vocabulary.
func (c *collector) describe(v *dc.Value, field xmlscan.Node) {
	resource := field
	if field.Attribute(xmlscan.RDF, "parseType") != "Resource" {
		resource = field.Children[0]
		c.noteAttributes(resource.Element, "rdf:about", "rdf:nodeID")
	}
	if prefixOf(resource.Space) == dc.TermsPrefix && slices.Contains(dcmiSchemes, resource.Local) {
		v.Scheme = resource.Local
	}
	label := labelOf(resource)
	v.Text, v.Lang, v.URI = label.Text, label.Lang, cmp.Or(resource.Attribute(xmlscan.RDF, "about"), v.URI)
	v.Scheme = cmp.Or(schemeOf(label.Element), v.Scheme)
	for _, property := range resource.Children {
		address := property.Attribute(xmlscan.RDF, "resource")
		switch {
		case property.Local == "memberOf" && address != "":
			v.Scheme = schemeNamed(address)
		case property.Name != label.Name || property.Text != label.Text:
			c.text.Note("read-note.loose-text", msg.Args{Text: property.String() + " " + cmp.Or(address, property.Text), Line: property.Line})
		}
	}
}
