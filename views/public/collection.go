package public

import (
	"context"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/route"
	"claru/internal/ui"
)

// Collection is a collection as strangers know it.
type Collection struct {
	ID           int64
	Name         string
	Reference    string
	Level        string
	Count        int       // of the items in public, in it and below
	Descriptions int       // of it and of those below, which a search finds besides
	Record       dc.Record // that describes it, if that is in public
	Cover        dc.Record // whose picture stands for it, if any
	Below        []Collection
}

func (c Collection) path() string { return route.PublicCollection.Path(c.ID) }

func (c Collection) title(ctx context.Context) dc.Value {
	return publicity.NameCollection(c.Name, c.Record).In(ui.Lang(ctx))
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

// holdings says what a search of the whole collection finds.
func (c Collection) holdings(ctx context.Context) string {
	if c.Descriptions == 0 {
		return recordCount(ctx, c.Count)
	}
	return ui.F(ctx, "public-site.records.described", msg.Args{Text: recordCount(ctx, c.Count), Count: c.Descriptions})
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
