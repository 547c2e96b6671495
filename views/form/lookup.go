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

// Source is somewhere that a field's suggestions come from.
type Source struct {
	ID        string
	Name      string // of an authority
	OnRequest bool   // it is not asked while one types
	Button    bool   // it is worth a button on each row where there is no script
}

// Found is what looking a row up has brought. The zero value says that none was looked up.
type Found struct {
	Row      *editor.Row
	Offers   []editor.Offer
	Troubles []string
}

// Remark is advice that comes from the rest of the catalogue.
type Remark struct {
	profile.Advice
	Other  int64 // a record to link to, if any
	Button string
	Action editor.Action
}

type remarkKey struct {
	position int
	code     string
}

// sourceAttributes tell the script whom to ask, and when.
func (p *page) sourceAttributes(ctx context.Context, field *profile.Field) templ.OrderedAttributes {
	var inside, outside, onRequest, names []string
	for _, source := range p.Sources(field) {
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
	if len(names) > 0 {
		add("data-request-label", ui.F(ctx, "lookup.request", msg.Args{Name: strings.Join(names, ", ")}))
	}
	return attributes
}

func (r rowView) hasLookUpButton() bool { return r.page.offersLookUp(r.Field) && r.TakesOffers() }

func (p *page) offersLookUp(field *profile.Field) bool {
	return slices.ContainsFunc(p.Sources(field), func(s Source) bool { return s.Button })
}
