package form

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/testkit/sample"
)

func TestStencilsChangeNoByte(t *testing.T) {
	render := func(view View) []string {
		var page strings.Builder
		if err := Page(view).Render(t.Context(), &page); err != nil {
			t.Fatal(err)
		}
		return strings.SplitAfter(page.String(), ">")
	}
	stencils := &Stencils{}
	for _, p := range profile.BuiltIn() {
		odd := sample.Complete(p)
		odd.Values = append(odd.Values,
			dc.Value{Term: dc.Subject, Text: `<ROWKEY> & "ROWNAME" <INNER> ROWTEXT`, Lang: "ga"},
			dc.Value{Term: dc.Description, Text: "Two\nlines", Lang: "en"},
			dc.Value{Term: dc.Subject, Text: strings.Repeat("Long ", 30) + "line"},
			dc.Value{Term: dc.Subject, Text: "Private", Lang: "fr", Private: true},
			dc.Value{Term: "x:other", Text: "Unlisted", URI: "https://example.org/", Scheme: "Local"})
		for i, record := range []dc.Record{{Profile: p.ID}, sample.Complete(p), odd, odd} {
			f := editor.New(p, record, editor.Options{Languages: []string{"en", "ga"}, Compact: i == 3})
			f.Apply(editor.Action{Verb: editor.Add, Target: "subject"})
			f.Apply(editor.Action{Verb: editor.MoveDown, Target: "r1"})
			view := View{Form: f, Downloads: format.All(), Profiles: profile.BuiltIn()}
			want := render(view)
			view.Stencils = stencils
			if diff := cmp.Diff(want, render(view)); diff != "" {
				t.Fatalf("%s (-afresh +stamped):\n%s", p.ID, diff)
			}
		}
	}
}
