package sheet

import (
	"cmp"
	"strings"

	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/table"
)

// Blank returns a sheet for describing objects in a profile, with a column and a line of help for each field.
func Blank(l *msg.Locale, p *profile.Profile) table.Sheet {
	lang := l.Lang()
	blank := table.Sheet{Name: sheetName, Help: [][]string{
		{l.Text("sheet.help.column"), l.Text("sheet.help.wanted"), l.Text("sheet.help.what"), l.Text("sheet.help.examples")},
		{l.Text("sheet.help.any"), "", l.Format("sheet.help.how", msg.Args{Name: p.Name.In(lang)})},
	}}
	add := func(heading, label, wanted, help string, width int, examples ...string) {
		hint := help
		if wanted != "" {
			hint = wanted + ". " + help
		}
		blank.Columns = append(blank.Columns, table.Column{Heading: heading, Width: width, Hint: hint})
		blank.Help = append(blank.Help, []string{label, wanted, help, strings.Join(examples, "\n")})
	}
	for _, field := range p.FormFields() {
		if field.ReadOnly() {
			continue
		}
		label := field.Label.In(lang)
		heading := valueHeading(label, 1, cmp.Or(field.Start, field.Term))
		wanted := cmp.Or(field.GroupLabel().In(lang), l.Text("obligation."+string(field.Obligation)))
		add(heading, label, wanted, strings.TrimSpace(field.Help.In(lang)+" "+field.More.In(lang)), wide, field.Examples...)
		if field.Language && field.Demanded() {
			add(heading+" "+string(Language), label+" "+string(Language), "", l.Text("sheet.help.language"), narrow, "en", "ga")
		}
	}
	add(fileHeading, fileHeading, "", l.Text("sheet.help.file"), wide)
	add(ownPrefix+string(Unavailable), ownPrefix+string(Unavailable), "", l.Text("sheet.help.unavailable"), narrow, "dc:creator; dc:date")
	add(ownPrefix+string(Profile)+": "+p.ID, ownPrefix+string(Profile), "", l.Text("sheet.help.profile"), wide)
	return blank
}

const fileHeading = "File name"
