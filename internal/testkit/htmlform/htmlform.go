// Package htmlform reads a page's forms as a browser does.
package htmlform

import (
	"net/url"
	"strings"

	"github.com/PuerkitoBio/goquery"
)

// Of returns the form that a control belongs to.
func Of(doc *goquery.Document, control *goquery.Selection) *goquery.Selection {
	if id, named := control.Attr("form"); named {
		return doc.Find(`form[id="` + id + `"]`)
	}
	return control.Closest("form")
}

// Fields returns what a browser sends of a form when a button is pressed. The button may be an empty selection.
func Fields(doc *goquery.Document, form, pressed *goquery.Selection) url.Values {
	fields := url.Values{}
	for _, control := range doc.Find("input[name], select[name], textarea[name], button[name]").EachIter() {
		unsent := control.Closest("[disabled], template").Length() > 0 || control.Is("button") && !control.IsSelection(pressed)
		if unsent || !Of(doc, control).IsSelection(form) {
			continue
		}
		for _, value := range valuesOf(control) {
			fields.Add(control.AttrOr("name", ""), strings.ReplaceAll(value, "\n", "\r\n"))
		}
	}
	return fields
}

func valuesOf(control *goquery.Selection) []string {
	switch {
	case control.Is("textarea"):
		return []string{control.Text()}
	case control.Is("select"):
		chosen := control.Find("option[selected]")
		if chosen.Length() == 0 && !control.Is("[multiple]") {
			chosen = control.Find("option:not([disabled])").First()
		}
		return chosen.Map(func(_ int, option *goquery.Selection) string {
			return option.AttrOr("value", strings.Join(strings.Fields(option.Text()), " "))
		})
	case control.Is("[type=checkbox][checked], [type=radio][checked]"):
		return []string{control.AttrOr("value", "on")}
	case control.Is("[type=checkbox], [type=radio], [type=file]"):
		return nil
	case control.Is("button, [type=hidden]"):
		return []string{control.AttrOr("value", "")}
	}
	// A one-line box drops line breaks.
	return []string{strings.ReplaceAll(control.AttrOr("value", ""), "\n", "")}
}
