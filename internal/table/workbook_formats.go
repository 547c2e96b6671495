package table

import (
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"
)

// builtInFormats are the numbered formats that show dates and times, as far as [plainFormat] needs to know them.
var builtInFormats = map[int]string{
	14: "dmy", 15: "dmy", 16: "dm", 17: "my", 18: "h", 19: "hs", 20: "h", 21: "hs", 22: "dmyh", 45: "s", 46: "[h]", 47: "s",
	27: "dmy", 28: "dmy", 29: "dmy", 30: "dmy", 31: "dmy", 36: "dmy", 50: "dmy", 51: "dmy", 54: "dmy", 57: "dmy", 58: "dmy",
}

// decoration finds the parts of a format that say nothing of the value: quoted text, colours and locales.
var decoration = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]hms][^\]]*\]|general|am/pm`)

// usePlainFormats replaces the workbook's number formats, so that a date cell reads as ISO 8601
// whatever its maker's locale, and a number reads in full.
func usePlainFormats(book *excelize.File) error {
	if book.Styles == nil || book.Styles.CellXfs == nil {
		return nil
	}
	codes := map[int]string{}
	if custom := book.Styles.NumFmts; custom != nil {
		for _, format := range custom.NumFmt {
			codes[format.NumFmtID] = format.FormatCode
		}
	}
	plainIDs := map[string]*int{}
	for i, style := range book.Styles.CellXfs.Xf {
		if style.NumFmtID == nil {
			continue
		}
		code, custom := codes[*style.NumFmtID]
		if !custom {
			code = builtInFormats[*style.NumFmtID]
		}
		plain := plainFormat(code)
		if plainIDs[plain] == nil {
			made, err := book.NewStyle(&excelize.Style{CustomNumFmt: &plain})
			if err != nil {
				return err
			}
			id := *book.Styles.CellXfs.Xf[made].NumFmtID
			plainIDs[plain] = &id
		}
		book.Styles.CellXfs.Xf[i].NumFmtID = plainIDs[plain]
	}
	return nil
}

// plainFormat keeps a date as exact as it was shown, and keeps the zeros that pad a reference number.
func plainFormat(code string) string {
	const longestPadding = 30
	code = decoration.ReplaceAllString(strings.ToLower(code), "")
	has := func(letters string) bool { return strings.ContainsAny(code, letters) }
	switch {
	case has("dy") && has("h"):
		return `yyyy-mm-dd"T"hh:mm:ss`
	case has("d"):
		return "yyyy-mm-dd"
	case has("y") && has("m"):
		return "yyyy-mm"
	case has("y"):
		return "yyyy"
	case has("hs"):
		return "[hh]:mm:ss"
	case len(code) > 1 && len(code) <= longestPadding && strings.Trim(code, "0") == "":
		return code
	}
	return "@"
}
