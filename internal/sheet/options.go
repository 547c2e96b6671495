package sheet

import (
	"iter"
	"slices"

	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/table"
)

// Order says which number of a date such as 4/7/1916 is the day. The zero Order leaves such dates as they are.
type Order string

// The orders.
const (
	DayFirst   Order = "day-first"
	MonthFirst Order = "month-first"
)

// Options are what a person has settled about a sheet. Rows are numbered as a spreadsheet program shows them.
type Options struct {
	Preferred  string // the id of the profile whose labels come first, if any
	HeadingRow int    // 0 to guess
	Order      Order
	Omit       []int // the rows to leave out
}

// Open finds a sheet's headings and guesses their meaning. An error is a [msg.Message]. The caller must close the reader.
func (o Options) Open(name string, rows iter.Seq2[table.Row, error], profiles profile.Set) (*Reader, error) {
	r := &Reader{name: name, options: o}
	r.next, r.stop = iter.Pull2(rows)
	if err := r.readHeadings(newHeadingNames(profiles, o.Preferred)); err != nil {
		r.Close()
		return nil, err
	}
	return r, nil
}

// headingsIn returns the index of the row of headings.
func (o Options) headingsIn(name string, rows []table.Row, names headingNames) (int, error) {
	if o.HeadingRow == 0 {
		return names.findHeadings(rows), nil
	}
	at := slices.IndexFunc(rows, func(row table.Row) bool { return row.Number == o.HeadingRow })
	if at < 0 {
		return 0, msg.New("sheet.no-such-row", msg.Args{Name: name, Number: int64(o.HeadingRow)})
	}
	return at, nil
}

// Score returns a function that rates the first rows of a sheet, for choosing among a workbook's sheets.
// It counts the recognised headings, and gives 0 to a sheet with nothing below them.
func Score(profiles profile.Set, preferred string) func([]table.Row) int {
	names := newHeadingNames(profiles, preferred)
	return func(rows []table.Row) int {
		if len(rows) == 0 {
			return 0
		}
		at := names.findHeadings(rows[:min(len(rows), startRows)])
		if at == len(rows)-1 {
			return 0
		}
		return names.guess(rows[at].Cells).recognised()
	}
}
