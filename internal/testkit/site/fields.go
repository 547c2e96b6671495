package site

import (
	"net/url"

	"claru/internal/testkit/htmlform"
)

// Fields returns what a browser would send of the form that matches the selector, before any button is pressed.
func (r Response) Fields(selector string) url.Values {
	return htmlform.Fields(r.Doc, r.Doc.Find(selector), r.Doc.FindNodes())
}
