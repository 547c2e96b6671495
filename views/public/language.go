package public

import (
	"context"
	"net/url"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"claru/internal/dc"
	"claru/internal/publicity"
	"claru/internal/route"
	"claru/internal/ui"
)

// link returns the address of one of the site's pages, in the language that the visitor has asked for.
func link(ctx context.Context, path string) templ.SafeURL {
	lang := ui.AskedLanguage(ctx)
	if lang == "" {
		return ui.URL(ctx, path)
	}
	page, fragment, hasFragment := strings.Cut(path, "#")
	separator := "?"
	if strings.Contains(page, "?") {
		separator = "&"
	}
	page += separator + route.LanguageParameter + "=" + lang
	if hasFragment {
		page += "#" + fragment
	}
	return ui.URL(ctx, page)
}

// inLanguage returns the address of the present page in a language.
func inLanguage(ctx context.Context, lang string) templ.SafeURL {
	query, _ := url.ParseQuery(ui.Query(ctx)) // what cannot be read had no bearing on the page
	query.Set(route.LanguageParameter, lang)
	return templ.SafeURL("?" + query.Encode())
}

// inVisitorsOrder returns values with those in the visitor's language first, and otherwise as they were.
func inVisitorsOrder(ctx context.Context, values []dc.Value) []dc.Value {
	var own, others []dc.Value
	for _, v := range values {
		if isVisitors(ctx, v) {
			own = append(own, v)
		} else {
			others = append(others, v)
		}
	}
	return append(own, others...)
}

func isVisitors(ctx context.Context, v dc.Value) bool { return publicity.IsIn(ui.Lang(ctx), v) }

const maxTitle = 200 // characters

// titleOf returns a record's title on one line, in the visitor's language if it has one.
func titleOf(ctx context.Context, record dc.Record) dc.Value {
	title, found := record.First(dc.Title)
	if !found {
		return dc.Value{Text: ui.T(ctx, "record.untitled")}
	}
	translated := func(v dc.Value) bool { return v.Term == title.Term && isVisitors(ctx, v) }
	if i := slices.IndexFunc(record.Values, translated); i >= 0 {
		title = record.Values[i]
	}
	title.Text = dc.Excerpt(title.Text, maxTitle)
	return title
}
