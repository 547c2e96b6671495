package batch

import (
	"slices"

	"claru/internal/dc"
)

func (e edit) add() error {
	values := e.inProfileTerms(dc.Value{Text: e.Text})
	field := e.profile.FieldOf(values[0].Term)
	there := e.profile.ByField(*e.record)[field]
	switch lang := e.languageTag(); {
	case field.IsOther() || field.ReadOnly():
		return e.cannot("batch.cannot.no-field")
	case slices.ContainsFunc(there, func(v dc.Value) bool { return v.Text == e.Text && agree(v.Lang, lang) }):
		return nil
	case field.Single && slices.ContainsFunc(there, func(v dc.Value) bool { return !v.Private }):
		return e.cannot("batch.cannot.single")
	case lang != "" && !field.Language:
		return e.cannot("batch.cannot.no-language")
	}
	for _, v := range values {
		v.Text, v.Lang = "", e.languageTag()
		e.record.Values = append(e.record.Values, withText(e.profile.FieldOf(v.Term), v, e.Text))
	}
	e.record.Unavailable = slices.DeleteFunc(e.record.Unavailable, func(term dc.Term) bool { return term == field.Term })
	return nil
}

func (e edit) remove() {
	e.record.Values = slices.DeleteFunc(e.record.Values, func(v dc.Value) bool { return e.Reach == Every && e.isInField(v) || e.Reach == Some && e.matches(v) })
}

func (e edit) setLanguage() error {
	var out rewrite
	tag, refused := e.languageTag(), false
	for _, v := range e.record.Values {
		switch field := e.profile.FieldOf(v.Term); {
		case !e.isInField(v) || v.Lang == tag || v.Lang != "" && e.Reach != Every || v.Text == dc.Null || v.Text == "":
			out.keep(v)
		case v.Lang == "" && (!field.Language && !field.IsOther() || hasParts(field, v)):
			out.keep(v)
			refused = true
		default:
			v.Lang = tag
			out.put(v)
		}
	}
	if refused && len(out.made) == 0 {
		return e.cannot("batch.cannot.no-language")
	}
	e.record.Values, _ = out.withoutRepeats()
	return nil
}
