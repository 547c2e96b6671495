package sheet

import (
	"regexp"
	"strings"

	"claru/internal/dc"
)

var (
	// unfinished matches text that the next semicolon belongs to: an entity, or an escape.
	unfinished    = regexp.MustCompile(`(?:&(?:[A-Za-z][A-Za-z0-9]{1,30}|#\d{1,7}|#[xX][0-9A-Fa-f]{1,6})|\\)$`)
	componentName = regexp.MustCompile(`^\s*[A-Za-z]+\s*$`)
)

const longestEntity = 32

// Split unpacks a list into its trimmed items. With no separator the text is one item.
// A semicolon inside a Period, Point, Box or entity separates nothing.
func Split(text, separator string) []string {
	pieces := []string{text}
	switch separator {
	case "":
	case ";":
		pieces = splitAtSemicolons(text)
	default:
		pieces = strings.Split(text, separator)
	}
	items := pieces[:0]
	for _, piece := range pieces {
		piece = strings.TrimSpace(piece)
		if piece != "" {
			items = append(items, piece)
		}
	}
	return items
}

// SplitValues unpacks the values of each term that has a separator. A value with a URI is one thing, and stays whole.
func SplitValues(values []dc.Value, separators map[dc.Term]string) []dc.Value {
	unpacked := make([]dc.Value, 0, len(values))
	for _, v := range values {
		items := Split(v.Text, separators[v.Term])
		if v.URI != "" || len(items) == 0 {
			items = []string{v.Text}
		}
		for _, item := range items {
			v.Text = item
			unpacked = append(unpacked, v)
		}
	}
	return unpacked
}

func splitAtSemicolons(text string) (items []string) {
	start, at := 0, 0
	keys := map[string]bool{} // of the structured value that is under way
	joined := false
	for piece := range strings.SplitSeq(text, ";") {
		key := ""
		if name, _, assigns := strings.Cut(piece, "="); assigns && componentName.MatchString(name) {
			key = strings.ToLower(strings.TrimSpace(name))
		}
		continues := len(keys) > 0 && (key != "" && !keys[key] || at == len(text))
		if at > 0 && !joined && !continues {
			items = append(items, text[start:at-1])
			start = at
			clear(keys)
		}
		if key != "" {
			keys[key] = true
		}
		joined = strings.ContainsAny(piece, `&\`) && unfinished.MatchString(piece[max(0, len(piece)-longestEntity):])
		at += len(piece) + 1
	}
	return append(items, text[start:])
}
