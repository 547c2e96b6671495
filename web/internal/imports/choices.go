package imports

import (
	"net/url"
	"strings"

	"claru/internal/dc"
	"claru/internal/intake"
	"claru/internal/sheet"
	"claru/views"
)

func readChoices(form url.Values) intake.Choices {
	name := typed(form.Get("collection"))
	choices := intake.Choices{
		Profile: form.Get("profile"), Collection: name, Separator: form.Get("separator"),
		Publish: form.Has("publish"), Again: form.Has("again"), Matches: intake.Matches{}, Languages: intake.Languages{},
		Defaults: form.Has("defaults"), Number: form.Has("number"), CollectionID: shownCollection(form, name),
		KeepUnmatched: form.Has("keep-unmatched"), Sheets: readSheets(form),
	}
	for _, term := range form["split"] {
		choices.Split = append(choices.Split, dc.Term(term))
	}
	for name := range form {
		if key, isColumn := strings.CutPrefix(name, views.ColumnInput); isColumn && intake.Target(form.Get(name)).Valid() {
			choices.Matches[key] = intake.Target(form.Get(name))
		}
		if key, isLanguage := strings.CutPrefix(name, views.ColumnLanguageInput); isLanguage {
			choices.Languages[key] = typed(form.Get(name))
		}
	}
	return choices
}

// readSheets returns the choices for each spreadsheet that has any.
func readSheets(form url.Values) map[string]intake.SheetChoices {
	sheets := map[string]intake.SheetChoices{}
	for name, files := range form {
		place, isSheet := strings.CutPrefix(name, "file:")
		if !isSheet {
			continue
		}
		if chosen := readSheet(form, place); chosen != (intake.SheetChoices{}) {
			file, _ := url.QueryUnescape(files[0]) // a name that no file has chooses nothing
			sheets[file] = chosen
		}
	}
	return sheets
}

// readSheet reads the inputs of the spreadsheet at a place on the page.
func readSheet(form url.Values, place string) intake.SheetChoices {
	input := func(name string) string { return form.Get(name + ":" + place) }
	chosen := intake.SheetChoices{Sheet: input("sheet"), Encoding: input("encoding"), Order: sheet.Order(input("order"))}
	if form.Has("shown-sheet:"+place) && input("shown-sheet") != chosen.Sheet {
		return chosen // the rows were those of another sheet
	}
	omitted := strings.Join(append([]string{input("omit")}, form["totals:"+place]...), ", ")
	chosen.HeadingRow, chosen.Omit = typed(input("heading-row")), strings.Trim(typed(omitted), ", ")
	return chosen
}

func typed(text string) string {
	clean, _ := dc.Clean(text)
	return clean
}
