package form

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"claru/internal/editor"
	"claru/internal/ui"
	"claru/internal/vocab"
)

func (r *rowView) textAttributes() templ.OrderedAttributes {
	return slices.Concat(r.control(editor.TextControl), r.label("{row}"), ui.LangAttribute(r.Value.Lang),
		templ.OrderedAttributes{{Key: "aria-describedby", Value: r.describedBy()}})
}

// meaning spells out a value from a pick list, such as a language code.
func (r *rowView) meaning(lang string) string {
	if r.Field.ListsLanguages() && vocab.IsLanguageTag(r.Value.Text) {
		return vocab.LanguageNameIn(lang, r.Value.Text)
	}
	entry, _ := r.Field.List().Find(r.Value.Text)
	return cmp.Or(entry.LabelIn(lang), entry.URI)
}

// tags sums up the less used controls, which the compact layout keeps closed.
func (r *rowView) tags(ctx context.Context) string {
	var tags []string
	if r.Value.Private {
		tags = append(tags, ui.T(ctx, "value.private"))
	}
	if r.Value.Scheme != "" && !r.HasSchemeBox() && r.Builder == nil && !r.IsDate() {
		tags = append(tags, r.Value.Scheme)
	} else if r.Value.URI != "" {
		tags = append(tags, ui.T(ctx, "row.linked"))
	}
	return strings.Join(tags, " · ")
}
