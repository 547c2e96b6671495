package main

import (
	"slices"
	"strings"

	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/sheet"
)

// sheetFlags correct what is guessed about spreadsheets.
type sheetFlags struct {
	Sheet         string   `placeholder:"NAME" help:"The sheet of a workbook to read. The default is the one that has records."`
	HeadingRow    string   `placeholder:"ROW" help:"The number of a spreadsheet's row of headings."`
	Encoding      string   `placeholder:"NAME" help:"The encoding of a CSV file, such as windows-1252 or macintosh."`
	DateOrder     string   `placeholder:"ORDER" enum:",day-first,month-first" default:"" help:"How a spreadsheet means 4/7/1916: day-first or month-first."`
	OmitRows      []string `placeholder:"ROWS" help:"Leave out these rows of a spreadsheet, as in 12,40-42."`
	Language      []string `placeholder:"HEADING=LANGUAGE" sep:"none" help:"Give a column's values a language. Repeatable."`
	KeepUnmatched bool     `help:"Keep each column that has no field under its own name, as private values."`
}

func (f sheetFlags) choices() intake.SheetChoices {
	return intake.SheetChoices{
		Sheet: f.Sheet, HeadingRow: f.HeadingRow, Encoding: f.Encoding, Order: sheet.Order(f.DateOrder), Omit: strings.Join(f.OmitRows, ","),
	}
}

func (f sheetFlags) given() bool {
	return f.choices() != intake.SheetChoices{} || len(f.Language) > 0 || f.KeepUnmatched
}

func (f sheetFlags) addTo(choices *intake.Choices) error {
	choices.Sheets = map[string]intake.SheetChoices{intake.EverySheet: f.choices()}
	choices.KeepUnmatched, choices.Languages = f.KeepUnmatched, intake.Languages{}
	for _, pair := range f.Language {
		at := strings.LastIndex(pair, "=") // a heading may hold one too
		if at <= 0 {
			return msg.New("input.bad-language-flag", msg.Args{Text: pair})
		}
		choices.Languages[intake.Key(pair[:at])] = strings.TrimSpace(pair[at+1:])
	}
	return nil
}

// checkSheets refuses flags that reach no file, and row numbers that would reach several.
func checkSheets(chosen intake.SheetChoices, sheets []intake.Sheet) error {
	switch {
	case chosen != intake.SheetChoices{} && len(sheets) == 0:
		return msg.New("input.no-spreadsheet", msg.Args{})
	case chosen.Sheet != "" && !slices.ContainsFunc(sheets, func(s intake.Sheet) bool { return s.Sheet != "" }):
		return msg.New("input.no-workbook", msg.Args{})
	case chosen.Omit != "" && len(sheets) > 1:
		return msg.New("input.omit-several", msg.Args{})
	}
	return nil
}
