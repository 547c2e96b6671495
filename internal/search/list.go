package search

import (
	"slices"
	"strings"

	"claru/internal/dc"
)

// Problem is a kind of problem in a field, as records are counted and filtered by it.
type Problem struct {
	Code  string
	Field dc.Term // empty for the values that a record's profile does not know
}

// String returns the problem as an address, a form or a [Heading] holds it.
func (p Problem) String() string { return strings.TrimSpace(p.Code + " " + string(p.Field)) }

// ParseProblem reads what [Problem.String] wrote.
func ParseProblem(text string) Problem {
	code, term, _ := strings.Cut(text, " ")
	return Problem{Code: code, Field: dc.Term(term)}
}

// ProblemsTag lists a record's problems.
func ProblemsTag(problems []Problem) Tag { return listTag(Problems, problems, Problem.String) }

// FilledTag lists the kinds of tag and field that a record has.
func FilledTag(kinds []Kind) Tag {
	return listTag(Filled, kinds, func(kind Kind) string { return string(kind) })
}

// isList reports whether a tag of the kind holds several items.
// Most records share their lists with many others, so one tag costs far less than one for each item.
func (k Kind) isList() bool { return k == Filled || k == Problems }

func listTag[T Problem | Kind](kind Kind, items []T, text func(T) string) Tag {
	lines := make([]string, len(items))
	for i, item := range items {
		lines[i] = text(item)
	}
	slices.Sort(lines)
	return Tag{Kind: kind, Text: strings.Join(slices.Compact(lines), "\n")}
}

func itemsOf(list string) []string { return strings.Split(list, "\n") }
