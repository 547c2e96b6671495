package profile

import (
	"strings"

	"claru/internal/dc"
	"claru/internal/format/markup"
	"claru/internal/vocab"
)

func checkPacked(s ruleInput) []dc.Problem {
	text := s.value.Text
	if !strings.ContainsAny(text, ";|") || s.value.URI != "" || dc.IsWebAddress(text) ||
		strings.Contains(text, "=") || markup.HasEntity(text) {
		return nil
	}
	switch items := splitList(text); {
	case len(items) > dc.MaxValues: // no record could hold them apart
		return []dc.Problem{{Code: "packed", Severity: dc.Check, Count: len(items)}}
	case len(items) > 1:
		return []dc.Problem{{Code: "packed", Severity: dc.Check, Count: len(items), Fixes: []dc.Fix{s.reword("split", items...)}}}
	case len(items) == 1 && items[0] != text:
		return []dc.Problem{{Code: "stray-separator", Severity: dc.WouldHelp, Fixes: []dc.Fix{s.reword("trim", items[0])}}}
	}
	return nil
}

// splitList cuts at semicolons and bars, except inside brackets.
func splitList(text string) []string {
	var items []string
	depth, start := 0, 0
	keep := func(end int) {
		if item := strings.TrimSpace(text[start:end]); item != "" {
			items = append(items, item)
		}
		start = end + 1
	}
	for i, r := range text {
		switch {
		case r == '(' || r == '[':
			depth++
		case r == ')' || r == ']':
			depth = max(0, depth-1)
		case (r == ';' || r == '|') && depth == 0:
			keep(i)
		}
	}
	keep(len(text))
	return items
}

func checkLanguageOfText(s ruleInput) []dc.Problem {
	if _, known := vocab.LanguageTag(s.value.Lang); known || s.value.Lang == "" {
		return nil
	}
	return []dc.Problem{{Code: "unknown-language", Severity: dc.Check, Detail: s.value.Lang}}
}

func checkRole(s ruleInput) []dc.Problem {
	if s.value.Term.Prefix() != dc.RolePrefix {
		return nil
	}
	return []dc.Problem{{Code: "unknown-role", Severity: dc.Check, Detail: s.value.Term.Name()}}
}
