package site

import "net/url"

// Fields returns what a browser would send of the form that matches the selector, before any button is pressed.
func (r Response) Fields(selector string) url.Values {
	return fieldsOf(r.Doc, r.Doc.Find(selector), r.Doc.FindNodes())
}
