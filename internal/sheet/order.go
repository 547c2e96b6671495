package sheet

import (
	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/msg"
)

var dateOrders = map[Order]dates.Order{DayFirst: dates.DayFirst, MonthFirst: dates.MonthFirst}

// settle names the month of a date that could be read either way, and notes the first in each column.
func (r *rowReader) settle(column int, text string) string {
	order, chosen := dateOrders[r.order]
	if !chosen || text == "" {
		return text
	}
	if term := r.Columns[column].Term; term.Element() != dc.Date && term != dc.Temporal || dates.Read(text).Status != dates.Ambiguous {
		return text
	}
	settled := dates.InOrder(text, order)
	if settled != text && !r.settled[column] {
		r.settled[column] = true
		r.notes.add("sheet."+string(r.order), msg.Args{Field: r.columnName(column), Text: excerpt(text)})
	}
	return settled
}
