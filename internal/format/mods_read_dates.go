package format

import (
	"strings"

	"claru/internal/format/xmlscan"
)

// withSpans joins each date that is a start to the end that follows it.
func withSpans(nodes []xmlscan.Node) (joined []xmlscan.Node) {
	starts := map[string]int{}
	for _, node := range nodes {
		text := modsText(node)
		start, open := starts[node.Local]
		switch point := node.Attribute("", "point"); {
		case text == "":
		case point == "start":
			starts[node.Local], node.Text = len(joined), text+"/"
		case point == "end" && open:
			joined[start].Text += strings.Replace(text, "9999", "..", 1)
			delete(starts, node.Local)
			continue
		case point == "end":
			node.Text = "/" + text
		}
		joined = append(joined, node)
	}
	return joined
}

// qualifiedDate puts a date's doubt into its text, unless the text has words or marks of its own.
func qualifiedDate(date, qualifier string) string {
	if date == "" || strings.Trim(date, "0123456789-/") != "" {
		return date
	}
	switch qualifier {
	case "approximate":
		return "ca " + date
	case "inferred":
		return "[" + date + "]"
	case "questionable":
		return date + "?"
	}
	return date
}
