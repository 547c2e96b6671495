package editor_test

import (
	"context"
	"net/url"
	"strings"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/testkit/htmlform"
	"claru/views/form"
)

var (
	options  = editor.Options{Languages: []string{"en", "ga"}}
	stencils = &form.Stencils{}
)

// open lays values out in the default profile. Their rows have the keys r1, r2 and so on.
func open(values ...dc.Value) *editor.Form {
	p := profile.BuiltIn().Default()
	return editor.New(p, dc.Record{Profile: p.ID, Values: values}, options)
}

// failer is what [testing.T], [testing.F] and rapid's T have in common.
type failer interface {
	Helper()
	Fatal(args ...any)
}

// postOf returns what a browser would send from the form's real page.
func postOf(t failer, f *editor.Form) url.Values {
	t.Helper()
	var page strings.Builder
	view := form.View{Form: f, Downloads: format.All(), Stencils: stencils}
	if err := form.Page(view).Render(context.Background(), &page); err != nil {
		t.Fatal(err)
	}
	doc, err := goquery.NewDocumentFromReader(strings.NewReader(page.String()))
	if err != nil {
		t.Fatal(err)
	}
	return htmlform.Fields(doc, doc.Find("#record"), doc.FindNodes())
}

func decode(t failer, post url.Values) *editor.Form {
	t.Helper()
	f, err := editor.Decode(post, profile.BuiltIn(), options)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func texts(f *editor.Form) (all []string) {
	for _, v := range f.Record().Values {
		all = append(all, v.Text)
	}
	return all
}
