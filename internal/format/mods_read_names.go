package format

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/xmlscan"
)

func (m *modsReader) title(node xmlscan.Node) {
	term := dc.Title
	if node.Attribute("", "type") != "" {
		term = "dcterms:alternative"
	}
	m.put(modsValue(term, modsTitle(node), node.Child("title"), node), node.Line)
}

func modsTitle(node xmlscan.Node) string {
	if len(node.Children) == 0 {
		return modsText(node)
	}
	var title strings.Builder
	article := strings.TrimSpace(node.Child("nonSort").Text)
	last := ""
	for _, part := range node.Children {
		text := modsText(part)
		switch {
		case text == "" || part.Local == "nonSort":
			continue
		case last == "":
		case strings.ContainsAny(last[len(last)-1:], ":;.,="):
			title.WriteString(" ")
		case part.Local == "subTitle":
			title.WriteString(" : ")
		default:
			title.WriteString(". ")
		}
		title.WriteString(text)
		last = text
	}
	if strings.TrimRight(article, `'’-["`) != article { // L'eau, An t-oileán
		return article + title.String()
	}
	return joinFilled(" ", article, title.String())
}

func (m *modsReader) name(node xmlscan.Node, unstated dc.Term) {
	var codes, words []string
	text := modsNameText(node)
	for _, child := range node.Children {
		switch {
		case child.Local == "role":
			for _, role := range child.Children {
				if role.Attribute("", "type") == "code" {
					codes = append(codes, role.Text)
				} else {
					words = append(words, cmp.Or(modsText(role), role.Attribute("", valueURI)))
				}
			}
			if len(child.Children) == 0 {
				words = append(words, child.Text)
			}
		case child.Local != "namePart" && modsText(child) != text:
			m.element("name/"+child.Local, child)
		}
	}
	terms := m.rolesOf(codes, words)
	if len(terms) == 0 && node.Attribute("", "usage") == "primary" {
		unstated = dc.Creator
	}
	if len(terms) == 0 {
		terms = []dc.Term{unstated}
	}
	v := modsValue("", text, node.Child("namePart"), node)
	for _, v.Term = range terms {
		m.put(v, node.Line)
	}
}

// modsNameText puts the parts of a name in the order of a heading.
func modsNameText(node xmlscan.Node) string {
	parts := map[string][]string{}
	for _, part := range node.Children {
		if kind := part.Attribute("", "type"); part.Local == "namePart" {
			if !slices.Contains([]string{"family", "given", "termsOfAddress", "date"}, kind) {
				kind = ""
			}
			parts[kind] = append(parts[kind], modsText(part))
		}
	}
	if len(node.Children) == 0 {
		return modsText(node)
	}
	separator := ", "
	if node.Attribute("", "type") == "corporate" {
		separator = ". "
	}
	name := joinFilled(separator, slices.Concat(parts[""], []string{
		joinFilled(" ", parts["family"]...), joinFilled(" ", parts["given"]...),
	}, parts["termsOfAddress"], parts["date"])...)
	if len(parts) > 1 || len(parts[""]) > 1 { // a part may end in the mark that follows it
		name = strings.NewReplacer(",, ", ", ", ".. ", ". ").Replace(name)
	}
	return cmp.Or(name, modsText(node.Child("displayForm")))
}
