package sheet

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/vocab"
)

// form says how a column's cells are read, where they are not simply values.
type form string

const (
	plain      form = ""
	spare      form = "spare"   // repeats another column of the same term, or stands in for it
	objectName form = "name"    // the kind of object, which is also the title of one that has none
	wrapped    form = "wrapped" // dates that DRI has put in a Period
	rangeStart form = "start"
	rangeEnd   form = "end"
	events     form = "events"  // what happened at each of the row's dates
	actors     form = "actors"  // who took part in each of those events
	culture    form = "culture" // the language that the row is written in
	rowKey     form = "key"     // by which other rows name this one as their parent
	parentKey  form = "parent"
	level      form = "level" // of description
)

// guessedForm is a form, with the meaning that it came with.
type guessedForm struct {
	form form
	use  Use
	term dc.Term
}

// form is plain for a column that someone has given another meaning.
func (c Column) form() form {
	if c.Use != c.guessed.use || c.Term != c.guessed.term {
		return plain
	}
	return c.guessed.form
}

// firstColumns returns the first column of each form.
func firstColumns(columns []Column) map[form]int {
	first := map[form]int{}
	for i, column := range slices.Backward(columns) {
		first[column.form()] = i
	}
	return first
}

// items returns a cell's list with its gaps, so that it lines up with those in the cells beside it.
func (r *rowReader) items(cells []string, column int) []string {
	if column < 0 {
		return nil
	}
	items := []string{cells[column]}
	if separator := r.Columns[column].Separator; separator != "" {
		items = strings.Split(cells[column], separator)
	}
	for i, item := range items {
		items[i] = strings.TrimSpace(item)
		if slices.Contains(r.system.Empty, items[i]) {
			items[i] = ""
		}
	}
	return items
}

func (r *rowReader) itemsOf(cells []string, f form) []string {
	if column, found := r.forms[f]; found {
		return r.items(cells, column)
	}
	return nil
}

func itemAt(items []string, i int) string {
	if i >= len(items) {
		return ""
	}
	return items[i]
}

// columnValues returns what a column of values adds to the record in its place.
func (r *rowReader) columnValues(cells []string, at int) []dc.Value {
	column := r.Columns[at]
	switch {
	case at == r.span.first():
		return r.spanValues(cells)
	case r.span.has(at), column.form() == spare:
		return nil
	case column.form() == actors:
		return r.actorValues(cells, at)
	case r.questions[at] != "":
		return r.accessValues(cells, at)
	}
	return r.values(cells, at)
}

// complete adds what depends on the rest of the row.
func (r *rowReader) complete(record *dc.Record, cells []string) {
	for i, column := range r.Columns {
		switch _, titled := record.First(dc.Title); {
		case column.form() == spare && !slices.ContainsFunc(record.Values, func(v dc.Value) bool { return v.Term == column.Term }):
			record.Values = append(record.Values, r.values(cells, i)...)
		case column.form() == objectName && !titled && cells[i] != "":
			title, _ := dc.Value{Term: dc.Title, Text: cells[i], Lang: column.Lang}.Clean()
			record.Values = append(record.Values, title)
		case r.questions[i] == asksTicked && cells[i] == "" && len(record.Values) > 0:
			record.Values = append(record.Values, r.restricted(i, "no"))
		}
	}
	written := itemAt(r.itemsOf(cells, culture), 0)
	if written == "" {
		return
	}
	lang, usable := vocab.LanguageTag(written)
	if !usable {
		r.leaveOut(r.forms[culture], written)
		return
	}
	for i, v := range record.Values {
		if slices.Contains(worded, v.Term) {
			record.Values[i].Lang = cmp.Or(v.Lang, lang)
		}
	}
}

// worded are the terms whose values are in a language, as names, dates and codes are not.
var worded = []dc.Term{dc.Title, "dcterms:alternative", dc.Description, dc.Subject, dc.Spatial, dc.Rights, "dcterms:provenance"}

// unwrap returns a Period's name if the rest says no more. DRI exports 1916 as "name=1916; start=1916-01-01;".
func unwrap(text string) string {
	period, isPeriod := dates.ParsePeriod(text)
	if !isPeriod || period.Name == "" {
		return text
	}
	named := dates.Read(period.Name).Span
	startsSo := period.Start == "" || !named.First.IsZero() && dates.Read(period.Start).Span.First == named.First
	endsSo := period.End == "" || !named.Last.IsZero() && dates.Read(period.End).Span.Last == named.Last
	if startsSo && endsSo {
		return period.Name
	}
	return text
}

func periodOf(name, start, end string) string {
	var parts dcsv.Parts
	for _, part := range [][2]string{{"name", name}, {"start", start}, {"end", end}} {
		if part[1] != "" {
			parts = parts.With(part[0], part[1])
		}
	}
	return parts.String()
}
