// Package collections holds a collection's own pages, and the breadcrumbs that lead to them.
package collections

import (
	"context"
	"net/url"
	"strings"

	"claru/internal/search"
	"claru/internal/ui"
)

// Entry is what a link to a collection says of it.
type Entry struct {
	ID        int64
	Name      string
	Level     string // as EAD names it, or ""
	Reference string // its whole reference code, or ""
}

// Heading returns the collection's name after its reference code.
func (e Entry) Heading() string { return strings.TrimSpace(e.Reference + " " + e.Name) }

// Query narrows a list, an overview or an export to the collection, with or without what is below it.
func (e Entry) Query(below bool) url.Values {
	filter := search.Filter{Kind: search.Collection, Text: e.Name}
	if below {
		filter.Kind = search.Within
	}
	return search.Request{}.With(filter).Values()
}

// levelName puts a level into the reader's language.
func levelName(ctx context.Context, level string) string { return ui.T(ctx, "collection.level."+level) }

func frame(title string) ui.Page {
	return ui.Page{Title: title, Area: ui.Collections, Styles: []string{"records.css", "values.css", "collections.css"}}
}
