package browser

import (
	"fmt"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// focusOrThrow refuses a control that a person could not use.
const focusOrThrow = `
	element.focus();
	if (document.activeElement !== element) throw "it cannot take focus: is it hidden or disabled?";`

// Fill replaces the text of an input or textarea in one edit, and leaves focus there.
func (p *Page) Fill(selector, text string) {
	p.t.Helper()
	onElement[chromedp.Void](p, "fill", selector, focusOrThrow+`
		if (element.readOnly) throw "it is read-only";
		element.select();`)
	if text == "" {
		p.Press("Delete")
		return
	}
	send(p, input.InsertText, input.InsertTextParams{Text: text})
}

// Select chooses the option with this value.
func (p *Page) Select(selector, value string) {
	p.t.Helper()
	onElement[chromedp.Void](p, "select "+quote(value)+" in", selector, focusOrThrow+fmt.Sprintf(`
		const options = [...element.options].filter(option => !option.disabled);
		const chosen = options.find(option => option.value === %s);
		if (!chosen) throw "it offers only " + JSON.stringify(options.map(option => option.value));
		chosen.selected = true;
		for (const type of ["input", "change"]) element.dispatchEvent(new Event(type, {bubbles: true}));`,
		quote(value)))
}
