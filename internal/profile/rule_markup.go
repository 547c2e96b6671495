package profile

import (
	"strings"

	"claru/internal/dc"
	"claru/internal/format/markup"
)

func checkMarkup(s ruleInput) []dc.Problem {
	if !strings.ContainsAny(s.value.Text, "<&") {
		return nil
	}
	const mostLayers = 5 // text that has passed through several systems may be escaped by each
	text := s.value.Text
	for range mostLayers {
		text = markup.Remove(text, s.field.Kind == Paragraph || strings.Contains(s.value.Text, "\n"))
	}
	if text == s.value.Text {
		return nil
	}
	problem := dc.Problem{Code: "markup", Severity: dc.Check}
	if plain, _ := dc.Clean(text); plain != "" {
		problem.Fixes = []dc.Fix{s.reword("plain-text", plain)}
	}
	return []dc.Problem{problem}
}
