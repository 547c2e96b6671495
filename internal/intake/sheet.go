package intake

import (
	"cmp"
	"iter"
	"slices"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/sheet"
	"claru/internal/table"
)

// Only a corner of the first few spreadsheets is kept for showing.
const shownSheets, shownRows, shownColumns, exampleLength = 20, 6, 40, 80

// Sheet is how a spreadsheet was read, also one that was refused.
type Sheet struct {
	File    string
	Choices SheetChoices

	Sheets   []string // those of a workbook
	Sheet    string   // the one that was read
	Encoding string   // of a text file

	Rows         []table.Row // the first, shortened
	HeadingRow   int
	Omitted      []int
	DoubtfulDate string // the first whose day and month could change places

	source *File
}

// Sheets returns the first spreadsheets of a batch that has been read.
func (b *Batch) Sheets() (sheets []Sheet) {
	for _, read := range b.sheets {
		sheets = append(sheets, *read)
	}
	return sheets
}

// openSheet is a spreadsheet with its mapping corrected.
type openSheet struct {
	*sheet.Reader
	shown *Sheet
	kept  []dc.Term // of the columns that go to [OwnName]
	fault error     // a choice that cannot be understood
}

// withSheet opens a file as a spreadsheet, as was chosen.
func (b *Batch) withSheet(f *File, use func(openSheet) error) error {
	content, err := f.Open()
	if err != nil {
		return err
	}
	defer content.Close()
	r := b.reader
	chosen := cmp.Or(r.Sheets[f.Name], r.Sheets[EverySheet])
	options, rowsFault := chosen.options(f.Name)
	options.Preferred = r.Preferred
	shown := &Sheet{File: f.Name, Choices: chosen, Omitted: options.Omit, source: f}
	b.show(shown)
	reading := table.Options{Sheet: chosen.Sheet, Encoding: chosen.Encoding, Score: sheet.Score(r.Profiles, r.Preferred)}
	rows, err := options.Open(f.Name, shown.watch(reading.Read(f.Name, content, f.limitMB)), r.Profiles)
	if err != nil {
		return err
	}
	defer rows.Close()
	shown.showAround(rows.FirstRows(), rows.HeadingRow())
	f.columns = r.correct(rows)
	return use(openSheet{rows, shown, keptTerms(f.columns), cmp.Or(rowsFault, checkLanguages(f.Name, f.columns))})
}

// show keeps only the latest reading of a file, which is read more than once.
func (b *Batch) show(read *Sheet) {
	if earlier := slices.IndexFunc(b.sheets, func(s *Sheet) bool { return s.source == read.source }); earlier >= 0 {
		b.sheets[earlier] = read
	} else if read.source.kind == spreadsheet && len(b.sheets) < shownSheets {
		b.sheets = append(b.sheets, read)
	}
}

// watch keeps the first rows as they pass, so that there is something to show even if no headings are found.
func (s *Sheet) watch(rows iter.Seq2[table.Row, error]) iter.Seq2[table.Row, error] {
	return func(yield func(table.Row, error) bool) {
		for row, err := range rows {
			if err == nil && len(s.Rows) == 0 {
				s.Sheets, s.Sheet, s.Encoding = row.Source.Sheets, row.Source.Sheet, row.Source.Encoding
			}
			if err == nil && s.HeadingRow == 0 && len(s.Rows) < shownRows {
				s.Rows = append(s.Rows, shortened(row))
			}
			if !yield(row, err) {
				return
			}
		}
	}
}

// showAround keeps the very first rows, the headings, and the rows just below those.
func (s *Sheet) showAround(rows []table.Row, headingRow int) {
	s.Rows, s.HeadingRow = nil, headingRow
	at := slices.IndexFunc(rows, func(row table.Row) bool { return row.Number == headingRow })
	for i, row := range rows {
		if i < shownRows || at <= i && i < at+shownRows {
			s.Rows = append(s.Rows, shortened(row))
		}
	}
}

func shortened(row table.Row) table.Row {
	cells := make([]string, min(len(row.Cells), shownColumns))
	for i := range cells {
		text, _ := dc.Clean(row.Cells[i])
		cells[i] = dc.Excerpt(text, exampleLength)
	}
	return table.Row{Number: row.Number, Cells: cells}
}

// Entries is [sheet.Reader.Entries], with what is kept under its own name made private.
func (s openSheet) Entries() iter.Seq2[sheet.Entry, error] {
	return func(yield func(sheet.Entry, error) bool) {
		if s.fault != nil {
			yield(sheet.Entry{}, s.fault)
			return
		}
		for entry, err := range s.Reader.Entries() {
			for i, v := range entry.Record.Values {
				entry.Record.Values[i].Private = v.Private || slices.Contains(s.kept, v.Term)
				if s.shown.DoubtfulDate == "" && dependsOnOrder(v) {
					s.shown.DoubtfulDate = dc.Excerpt(v.Text, exampleLength)
				}
			}
			if !yield(entry, err) {
				return
			}
		}
	}
}

func dependsOnOrder(v dc.Value) bool {
	isDate := v.Term.Element() == dc.Date || v.Term.Plain() == dc.Temporal
	return isDate && dates.InOrder(v.Text, dates.DayFirst) != dates.InOrder(v.Text, dates.MonthFirst) &&
		dates.Read(v.Text).Status == dates.Ambiguous
}
