package site

import (
	"maps"
	"net/url"
	"strings"

	"github.com/PuerkitoBio/goquery"
)

// Submit presses the first button that has the given text, label, name or value, and so sends its form
// as a browser would. Each change replaces all values of its field; one without values removes it.
func (c *Client) Submit(page Response, button string, changes url.Values) Response {
	c.t.Helper()
	pressed := page.Doc.Find(`button:not([type=button], [type=reset], [disabled])`).FilterFunction(func(_ int, b *goquery.Selection) bool {
		return squeeze(b.Text()) == button || b.AttrOr("aria-label", "") == button ||
			b.AttrOr("name", "") == button || b.AttrOr("value", "") == button
	}).First()
	form := formOf(page.Doc, pressed)
	if form.Length() == 0 {
		c.t.Fatalf("%s (status %d) has no form with the button %q; its buttons are: %s", page.Path, page.Status, button, page.Text("button"))
	}
	fields := fieldsOf(page.Doc, form, pressed)
	maps.Copy(fields, changes)

	here, err := url.Parse(page.Path)
	must(c.t, err)
	action, err := here.Parse(pressed.AttrOr("formaction", form.AttrOr("action", "")))
	must(c.t, err)
	if strings.EqualFold(pressed.AttrOr("formmethod", form.AttrOr("method", "get")), "post") {
		return c.Post(action.RequestURI(), fields)
	}
	action.RawQuery = fields.Encode()
	return c.Get(action.RequestURI())
}

func formOf(doc *goquery.Document, control *goquery.Selection) *goquery.Selection {
	if id, named := control.Attr("form"); named {
		return doc.Find(`form[id="` + id + `"]`)
	}
	return control.Closest("form")
}

func fieldsOf(doc *goquery.Document, form, pressed *goquery.Selection) url.Values {
	fields := url.Values{}
	for _, control := range doc.Find("input[name], select[name], textarea[name], button[name]").EachIter() {
		unsent := control.Closest("[disabled], template").Length() > 0 || control.Is("button") && !control.IsSelection(pressed)
		if unsent || !formOf(doc, control).IsSelection(form) {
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
		return chosen.Map(func(_ int, option *goquery.Selection) string { return option.AttrOr("value", squeeze(option.Text())) })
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
