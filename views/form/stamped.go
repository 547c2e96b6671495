package form

import (
	"context"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/a-h/templ"

	"claru/internal/editor"
	"claru/internal/profile"
	"claru/internal/ui"
)

// render stamps all that stands around a field's rows, unless something in it is marked or has the focus.
func (f *fieldView) render() templ.Component {
	if f.page.Stencils == nil || f.page.focusesOn("add-", f) || f.pinned || f.unavailable {
		return f.frame(templ.ComponentFunc(f.writeRows))
	}
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		key := stencilKey{part: "field", lang: ui.Lang(ctx), profile: f.page.profile, field: f.Field, variant: f.sourcesVariant(), shown: f.shown}
		made, err := f.page.Stencils.stencil(ctx, key, func() templ.Component { return f.frame(templ.Raw(innerHole)) })
		if err != nil {
			return err
		}
		return made.write(w, func(hole string) error {
			if hole != innerHole {
				return writeText(w, hole)
			}
			return f.writeRows(ctx, w)
		})
	})
}

func (f *fieldView) writeRows(ctx context.Context, w io.Writer) error {
	for i := range f.rows {
		if err := f.rows[i].stampedRow().Render(ctx, w); err != nil {
			return err
		}
	}
	return nil
}

func (f *fieldView) sourcesVariant() (variant string) {
	for _, source := range f.sources {
		variant += source.ID
		if source.OnRequest {
			variant += "?"
		}
	}
	return variant
}

func (f *fieldView) stampedChip() templ.Component {
	if f.page.Stencils == nil || f.page.focusesOn("show-", f) {
		return f.chip()
	}
	return f.page.stamp(stencilKey{part: "chip", field: f.Field, shown: f.shown}, nil, f.chip)
}

func (p *page) focusesOn(button string, f *fieldView) bool {
	id, found := strings.CutPrefix(p.Form.Focus, button)
	return found && id == f.ID
}

// stamped renders a part of a row that depends on nothing in the row but its field, its builder and the variant.
func (r *rowView) stamped(part, variant string, original func(*rowView) templ.Component) templ.Component {
	if !r.canBeStamped() {
		return original(r)
	}
	return r.page.stamp(stencilKey{part: part, field: r.Field, builder: r.Builder, variant: variant}, r, func() templ.Component {
		row, view := *r.Row, *r
		row.Key = keyHole
		view.Row, view.name, view.subject = &row, nameHole, subjectHole
		return original(&view)
	})
}

func (r *rowView) canBeStamped() bool {
	return r.page.Stencils != nil && !strings.HasPrefix(r.page.Form.Focus, r.Key+"-")
}

// stampedRow stamps a row that is still as it was added, or that has gained only a line of text. It renders any other.
func (r *rowView) stampedRow() templ.Component {
	if !r.canBeStamped() || r.lookedUp {
		return r.render()
	}
	blank, variant := *r.page.Form.BlankRow(r.Key, r.Field, r.Builder), strconv.FormatBool(r.hasLookUpButton())
	if *r.Row == blank {
		return r.stamped("blank", variant, (*rowView).render)
	}
	if !r.addsOnlyALineTo(blank) {
		return r.render()
	}
	return r.stamped("filled", variant+" "+r.Value.Lang+" "+string(r.Value.Term), func(row *rowView) templ.Component {
		row.Value.Text, row.text, row.summary = textHole, textHole, summaryHole
		return row.around(templ.Raw(innerHole))
	})
}

func (r *rowView) addsOnlyALineTo(blank editor.Row) bool {
	blank.Value.Text, blank.Value.Lang = r.Value.Text, r.Value.Lang
	if slices.ContainsFunc(r.Field.Refinements, func(other profile.Refinement) bool { return other.Term == r.Value.Term }) {
		blank.Value.Term = r.Value.Term
	}
	return *r.Row == blank && r.Builder == nil && !r.IsDate() && r.text == r.Value.Text && !strings.Contains(r.text, "\n") && r.hasUsualLanguage()
}

// hasUsualLanguage keeps the stencils few, whatever is typed.
func (r *rowView) hasUsualLanguage() bool {
	return r.Value.Lang == "" || slices.Contains(r.page.Form.Options.Languages, r.Value.Lang)
}

func (r *rowView) stampedTools() templ.Component {
	return r.stamped("tools", strconv.FormatBool(r.showsExtras), (*rowView).tools)
}

func (r *rowView) stampedExtras() templ.Component {
	if r.showsExtras || r.Value.Private || r.Value.URI != "" || r.Value.Scheme != "" {
		return r.extras()
	}
	return r.stamped("extras", "", (*rowView).extras)
}

func (r *rowView) stampedLanguageMenu() templ.Component {
	if !r.hasUsualLanguage() {
		return r.languageMenu()
	}
	return r.stamped("language", r.Value.Lang, (*rowView).languageMenu)
}
