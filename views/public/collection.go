package public

import (
	"context"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
)

// Collection is a collection as strangers know it.
type Collection struct {
	ID        int64
	Name      string
	Reference string
	Level     string
	Count     int       // of the records in public, in it and below
	Record    dc.Record // that describes it, if that is in public
	Cover     dc.Record // whose picture stands for it, if any
	Below     []Collection
}

func (c Collection) path() string { return route.PublicCollection.Path(c.ID) }

// title returns the collection's name, unless its record has a title in the visitor's language.
func (c Collection) title(ctx context.Context) dc.Value {
	if title := Title(ctx, c.Record); isVisitors(ctx, title) {
		return title
	}
	return dc.Value{Text: c.Name}
}

// prose returns what the collection's record says of it.
func (c Collection) prose(ctx context.Context) []dc.Value {
	return forVisitor(ctx, slices.DeleteFunc(slices.Clone(c.Record.Values), func(v dc.Value) bool {
		return v.Term.Element() != dc.Description || v.Text == dc.Null
	}))
}

// forVisitor leaves out the values in other languages, if there is one in the visitor's.
func forVisitor(ctx context.Context, values []dc.Value) []dc.Value {
	if !slices.ContainsFunc(values, func(v dc.Value) bool { return isVisitors(ctx, v) }) {
		return values
	}
	return slices.DeleteFunc(slices.Clone(values), func(v dc.Value) bool { return v.Lang != "" && !isVisitors(ctx, v) })
}

// openingOf returns the start of the first value, for a card or a search engine.
func openingOf(values []dc.Value) dc.Value {
	if len(values) == 0 {
		return dc.Value{}
	}
	return dc.Value{Text: dc.Excerpt(values[0].Text, 160), Lang: values[0].Lang}
}

func paragraphsOf(text string) []string {
	paragraphs := strings.Split(text, "\n\n")
	for i := range paragraphs {
		paragraphs[i] = strings.TrimSpace(paragraphs[i])
	}
	return slices.DeleteFunc(paragraphs, func(paragraph string) bool { return paragraph == "" })
}

func recordCount(ctx context.Context, count int) string {
	return ui.F(ctx, "public-site.records", msg.Args{Count: count})
}
