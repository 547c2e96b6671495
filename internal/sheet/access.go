package sheet

import (
	"slices"
	"time"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/msg"
)

// question is what a column about access asks. A cell such as "Yes" or "2050" means nothing without it.
type question string

const (
	asksAccess     question = "access"     // no closes; other words speak for themselves
	asksConditions question = "conditions" // yes closes; other words speak for themselves
	asksClosed     question = "closed"     // anything but no closes
	asksUntil      question = "until"      // likewise, but for a date that has passed
	asksPublished  question = "published"  // anything but yes closes
	asksTicked     question = "ticked"     // so does an empty cell, which is how Omeka writes false
)

type accessWords struct {
	Sure, Never, Maybe, Statement  pattern
	Yes, No, Nothing, Open, Closed answers
	Questions                      []struct {
		Asks    question
		Heading pattern
	}
}

// LooksLikeAccess reports whether a column with this heading may say who can see a record. It errs towards yes.
func LooksLikeAccess(heading string) bool {
	words := known().Access
	if column, usual := known().Usual[headingKey(heading)]; usual && column.Use != Unknown {
		return false
	}
	return !words.Never.matches(heading) && (words.Sure.matches(heading) || words.Maybe.matches(heading))
}

func (w accessWords) name(heading string) bool {
	return w.Sure.matches(heading) && !w.Never.matches(heading)
}

func (w accessWords) question(heading string) question {
	for _, q := range w.Questions {
		if q.Heading.matches(heading) {
			return q.Asks
		}
	}
	return asksAccess
}

// findAccess matches the columns, such as Status or Online, that only their cells show to be about access.
func (r *Reader) findAccess() {
	words := known().Access
	all := slices.Concat(words.Yes, words.No, words.Open, words.Closed)
	for i, column := range r.Mapping.Columns {
		if column.isOwn() || column.Use != Unknown && column.Term != "dcterms:available" || !LooksLikeAccess(column.Heading) {
			continue
		}
		cells := r.Examples(i)
		if len(cells) > 0 && !slices.ContainsFunc(cells, func(cell string) bool { return !all.start(cell) }) {
			r.Mapping.Columns[i] = Column{Heading: column.Heading, Use: Values, Term: dc.AccessRights}
		}
	}
}

// questionsOf returns what each column of access rights asks. Our own columns hold statements, which are left alone.
func questionsOf(columns []Column) map[int]question {
	questions := map[int]question{}
	for i, column := range columns {
		if !column.isOwn() && column.Use == Values && column.Term == dc.AccessRights {
			questions[i] = known().Access.question(column.Heading)
		}
	}
	return questions
}

// accessValues turns an answer that closes a record into a statement that does.
func (r *rowReader) accessValues(cells []string, at int) (values []dc.Value) {
	for _, v := range r.values(cells, at) {
		switch opens, closes := known().Access.answer(r.questions[at], v.Text); {
		case closes:
			values = append(values, r.restricted(at, v.Text))
		case !opens:
			values = append(values, v)
		case !r.reported[at]:
			r.reported[at] = true
			r.notes.add("sheet.open", msg.Args{Field: r.columnName(at), Text: excerpt(v.Text)})
		}
	}
	return values
}

// answer reports neither for a cell that is a statement in itself.
func (w accessWords) answer(asked question, cell string) (opens, closes bool) {
	yes, no := w.Yes.has(cell), w.No.has(cell)
	switch asked {
	case asksAccess:
		return yes, no
	case asksConditions:
		return no, yes
	case asksPublished, asksTicked:
		opens = yes || w.Open.has(cell)
	case asksClosed, asksUntil:
		opens = no || w.Nothing.has(cell) || asked == asksUntil && !yes && hasPassed(cell)
	}
	return opens, !opens && !w.Statement.matches(cell)
}

// hasPassed reports whether the text is a date that is over, however it is read.
func hasPassed(text string) bool {
	reading := dates.Read(text)
	spans := []dates.Choice{{Span: reading.Span}}
	if len(reading.Choices) > 0 {
		spans = reading.Choices
	}
	year, month, day := time.Now().Date()
	return !slices.ContainsFunc(spans, func(c dates.Choice) bool {
		const earliest = 1900 // a smaller number counts years of closure
		return c.Span.Last.Year < earliest || c.Span.Last.Compare(dates.Day{Year: year, Month: month, Day: day}) >= 0
	})
}

// restricted quotes the heading and the cell, so that the reason is kept.
func (r *rowReader) restricted(column int, cell string) dc.Value {
	v, _ := dc.Value{Term: dc.AccessRights, Text: "Restricted (" + r.columnName(column) + ": " + cell + ")"}.Clean()
	return v
}
