package sheet

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
)

// spanColumns are those that give one date between them: in words, and by its ends. One that is missing is -1.
type spanColumns struct{ words, start, end int }

func spanOf(columns []Column) spanColumns {
	find := func(f form, term dc.Term) int {
		return slices.IndexFunc(columns, func(c Column) bool {
			return c.Use == Values && !c.isOwn() && c.form() == f && (term == "" || c.Term == term)
		})
	}
	end := max(find(rangeStart, ""), find(rangeEnd, ""))
	if end < 0 {
		return spanColumns{-1, -1, -1}
	}
	term := columns[end].Term
	return spanColumns{find(plain, term), find(rangeStart, term), find(rangeEnd, term)}
}

func (s spanColumns) has(column int) bool {
	return column == s.words || column == s.start || column == s.end
}

// first returns the column in whose place the date is read.
func (s spanColumns) first() int {
	for _, column := range []int{s.words, s.start} {
		if column >= 0 {
			return column
		}
	}
	return s.end
}

// eventTerms are the terms for the date of each kind of AtoM's events, and for those who took part.
var eventTerms = map[string]struct{ date, actor dc.Term }{
	"":            {actor: dc.Creator},
	"creation":    {dc.Created, dc.Creator},
	"publication": {dc.Issued, dc.Publisher},
}

func (r *rowReader) spanValues(cells []string) (values []dc.Value) {
	column := r.Columns[r.span.first()]
	words, starts, ends := r.items(cells, r.span.words), r.items(cells, r.span.start), r.items(cells, r.span.end)
	kinds := r.itemsOf(cells, events)
	for i := range max(len(words), len(starts), len(ends)) {
		term := cmp.Or(eventTerms[strings.ToLower(itemAt(kinds, i))].date, column.Term)
		start, end := r.settle(r.span.start, plainEnd(itemAt(starts, i))), r.settle(r.span.end, plainEnd(itemAt(ends, i)))
		for _, text := range joinSpan(r.settle(r.span.words, itemAt(words, i)), start, end) {
			if v, _ := (dc.Value{Term: term, Text: text}).Clean(); v.Text != "" {
				values = append(values, v)
			}
		}
	}
	return values
}

// plainEnd drops the zeros that AtoM and PastPerfect write for an unknown day, month or year.
func plainEnd(text string) string {
	if strings.Trim(text, "0-") == "" {
		return ""
	}
	if strings.HasSuffix(text, "-00") && strings.Count(text, "-") == 2 {
		return strings.TrimSuffix(strings.TrimSuffix(text, "-00"), "-00")
	}
	return text
}

// joinSpan says in as few texts as it can all that a date's words and its ends say.
func joinSpan(words, start, end string) []string {
	said := dates.Read(words)
	agrees := said.HasSpan() && (start == "" || dates.Read(start).Span.First == said.Span.First) &&
		(end == "" || dates.Read(end).Span.Last == said.Span.Last)
	standard := dates.IsW3CDTF(cmp.Or(start, end)) && dates.IsW3CDTF(cmp.Or(end, start))
	switch {
	case agrees, start == "" && end == "":
		return []string{words}
	case end == "", words == "" && start == end:
		return []string{words, start}
	case standard && (words != "" || start == ""):
		return []string{periodOf(words, start, end)}
	case standard:
		return []string{start + "/" + end}
	case start == "", start == end:
		return []string{words, end}
	}
	return []string{words, start + " – " + end}
}

func (r *rowReader) actorValues(cells []string, at int) (values []dc.Value) {
	kinds := r.itemsOf(cells, events)
	for i, name := range r.items(cells, at) {
		term := cmp.Or(eventTerms[strings.ToLower(itemAt(kinds, i))].actor, dc.Contributor)
		if v, _ := (dc.Value{Term: term, Text: name}).Clean(); v.Text != "" && !slices.Contains(values, v) {
			values = append(values, v)
		}
	}
	return values
}
