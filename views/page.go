package views

import (
	"claru/internal/ui"
	"claru/views/maps"
)

func recordPage(title string) ui.Page {
	return ui.Page{Title: title, Area: ui.Records, Styles: []string{"records.css", "values.css", "files.css"}}
}

func batchPage(title string) ui.Page {
	page := recordPage(title)
	page.Styles = append(page.Styles, "batch.css")
	return page
}

func scripted(page ui.Page, script string) ui.Page {
	page.Scripts = append(page.Scripts, script)
	return page
}

// withMap adds the map's script to a page that has any places to show.
func withMap(page ui.Page, places int) ui.Page {
	if places == 0 {
		return page
	}
	return scripted(page, maps.Script)
}
