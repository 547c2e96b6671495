package site

import (
	"maps"
	"net/url"
	"strings"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/testkit/htmlform"
)

// Submit presses the first button that has the given text, label, name or value, and so sends its form
// as a browser would. Each change replaces all values of its field; one without values removes it.
func (c *Client) Submit(page Response, button string, changes url.Values) Response {
	c.t.Helper()
	pressed := page.Doc.Find(`button:not([type=button], [type=reset], [disabled])`).FilterFunction(func(_ int, b *goquery.Selection) bool {
		return squeeze(b.Text()) == button || b.AttrOr("aria-label", "") == button ||
			b.AttrOr("name", "") == button || b.AttrOr("value", "") == button
	}).First()
	form := htmlform.Of(page.Doc, pressed)
	if form.Length() == 0 {
		c.t.Fatalf("%s (status %d) has no form with the button %q; its buttons are: %s", page.Path, page.Status, button, page.Text("button"))
	}
	fields := htmlform.Fields(page.Doc, form, pressed)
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
