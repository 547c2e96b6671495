package form

import (
	"cmp"
	"slices"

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
