package format

import (
	"cmp"

	"claru/internal/dc"
	"claru/internal/format/xmlscan"
)

// subject reads a heading and its subdivisions as one value. Without a vocabulary, each part is a value.
func (m *modsReader) subject(node xmlscan.Node) {
	var parts []dc.Value
	for _, child := range withSpans(node.Children) {
		path := "subject/" + child.Local
		v := modsValue(modsTermOf(path, child), modsText(child), child, node)
		switch child.Local {
		case "name":
			v.Text = modsNameText(child)
		case "titleInfo":
			v.Text = modsTitle(child)
		case "hierarchicalGeographic":
			var places []string
			for _, place := range child.Children {
				places = append(places, modsText(place))
			}
			v.Text = cmp.Or(joinFilled("--", places...), v.Text)
		}
		if !v.Term.IsStandard() {
			m.element(path, child)
		} else if !v.Blank() {
			parts = append(parts, v)
		}
	}
	if len(node.Children) == 0 {
		parts = append(parts, modsValue(dc.Subject, modsText(node), node))
	}
	if len(parts) > 1 && node.Attribute("", "authority") != "" {
		texts := make([]string, len(parts))
		for i, part := range parts {
			texts[i] = part.Text
		}
		parts = []dc.Value{modsValue(parts[0].Term, joinFilled("--", texts...), node)}
	}
	for _, v := range parts {
		m.put(v, node.Line)
	}
}
