package form

import (
	"context"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/ui"
)

// VocabularySource is the id of the source that has the loaded vocabularies.
const VocabularySource = "vocabulary"

// Source is somewhere that a field's suggestions come from.
type Source struct {
	ID        string
	Name      string // of an authority
	OnRequest bool   // it is not asked while one types
	Button    bool   // without script, each row gets a button that asks it
}

// Found is what looking a row up has brought. The zero value says that none was looked up.
type Found struct {
	Row      *editor.Row
	Offers   []editor.Offer
	Troubles []string
	Browsing editor.Browsing // where they were looked for
	Limits   []Limit
}

// Limit is a button that keeps a row's suggestions to one vocabulary, or with no id lets them come from anywhere.
type Limit struct {
	Only  int64  `json:"only"`
	Label string `json:"label"`
}

// Remark is advice that comes from the rest of the catalogue.
type Remark struct {
	profile.Advice
	Other  int64 // a record to link to, if any
	Button string
	Action editor.Action
}

// sourceAttributes tell the script which sources to ask, and when.
func (f *fieldView) sourceAttributes(ctx context.Context) templ.OrderedAttributes {
	var inside, outside, onRequest, names []string
	for _, source := range f.sources {
		switch {
		case source.OnRequest:
			onRequest, names = append(onRequest, source.ID), append(names, source.Name)
		case source.Name != "":
			outside = append(outside, source.ID)
		default:
			inside = append(inside, source.ID)
		}
	}
	var attributes templ.OrderedAttributes
	add := func(name string, words ...string) {
		if len(words) > 0 {
			attributes = append(attributes, templ.OrderedAttributes{{Key: name, Value: strings.Join(words, " ")}}...)
		}
	}
	add("data-inside", inside...)
	add("data-outside", outside...)
	add("data-on-request", onRequest...)
	if slices.Contains(inside, VocabularySource) {
		add("data-walk-label", ui.T(ctx, "lookup.walk"))
		add("data-back-label", ui.T(ctx, "lookup.back"))
	}
	if len(names) > 0 {
		add("data-request-label", ui.F(ctx, "lookup.request", msg.Args{Name: strings.Join(names, ", ")}))
	}
	return attributes
}

func (r *rowView) hasLookUpButton() bool { return r.field.canLookUp && r.TakesOffers() }

// browse returns the action that looks the row up again, somewhere else.
func (r *rowView) browse(term, only int64) string {
	return action(editor.LookUpRow{Row: r.Key, Browsing: editor.Browsing{Term: term, Only: only}})
}
