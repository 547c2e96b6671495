package importer

import (
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/publicity"
	"claru/internal/sheet"
)

// sheetInProfile is all that decides whether a row's access conditions are heeded.
type sheetInProfile struct {
	mapping *sheet.Mapping
	profile *profile.Profile
}

// unsettled names the columns of an item's sheet that may close a record, and that would not keep it from being published.
// It says nothing more for the sheet's further rows.
func (p *planner) unsettled(item intake.Item, own *profile.Profile) (reasons []msg.Message) {
	current := sheetInProfile{item.Mapping, own}
	if !p.choices.Publish || item.Mapping == nil || current == p.accessChecked {
		return nil
	}
	p.accessChecked = current
	for _, column := range item.Mapping.Columns {
		heeded := column.Use == sheet.Values && publicity.HeedsAccessIn(own, column.Term)
		if !heeded && !column.Use.Own() && sheet.LooksLikeAccess(column.Heading) {
			reasons = append(reasons, msg.New("import.unsettled", msg.Args{Text: column.Heading}))
		}
	}
	return reasons
}
