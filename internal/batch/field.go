package batch

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/search"
)

// Fields returns the fields of some profiles that people fill in, each term once, in the order of their forms.
// The house fields come last.
func Fields(profiles profile.Set) (fields []*profile.Field) {
	for _, p := range profiles {
		for _, field := range p.Fields {
			if !field.ReadOnly() && !slices.ContainsFunc(fields, func(f *profile.Field) bool { return f.Term.Plain() == field.Term.Plain() }) {
				fields = append(fields, field)
			}
		}
	}
	return append(fields, profile.HouseFields()...)
}

// Unlisted returns the terms that records have values for, and that none of the fields is for.
func Unlisted(fields []*profile.Field, filled []search.Heading) (terms []dc.Term) {
	for _, h := range filled {
		term := dc.Term(h.Text)
		if strings.Contains(h.Text, ":") && !slices.ContainsFunc(fields, func(f *profile.Field) bool { return f.Term.Plain() == term }) {
			terms = append(terms, term)
		}
	}
	return terms
}

// inProfileTerms returns a value of the change's field under the nearest term that the record's profile knows.
// If the profile gives the role separately, a second value holds it.
func (e edit) inProfileTerms(v dc.Value) []dc.Value {
	v.Term = e.Field
	if field := e.profile.FieldOf(v.Term); !field.IsOther() {
		if field.Term.Plain() == v.Term {
			v.Term = cmp.Or(field.Start, field.Term)
		}
		return []dc.Value{v}
	}
	from := e.rules.Profiles[max(0, slices.IndexFunc(e.rules.Profiles, func(p *profile.Profile) bool { return p.Knows(v.Term) }))]
	return e.rules.Profiles.Convert(dc.Record{Profile: from.ID, Values: []dc.Value{v}}, e.profile).Record.Values
}

// isInField reports whether a value is in the change's field, or was before its record changed profile.
func (e edit) isInField(v dc.Value) bool {
	if e.Field == dc.Creator && slices.Contains(e.actingCreators, v.Term) {
		return true
	}
	field := e.profile.FieldOf(v.Term)
	if e.Action == Merge { // exactly the values that were counted under the field
		return field.Term.Plain() == e.Field
	}
	return field.Term.Plain() == e.Field || v.Term.Plain() == e.Field || v.Was == e.Field
}

// matches reports whether a value is one of those that the change names. In a profile that lacks the field,
// it looks where such a value would be added.
func (e edit) matches(v dc.Value) bool {
	field := e.profile.FieldOf(v.Term)
	named := slices.ContainsFunc(e.Find, func(text string) bool {
		return field.FromWords(text, v.Text) == v.Text || field.HoldsDate(v) && dates.FromWords(text, dates.Wording(v.Text)) == dates.Wording(v.Text)
	})
	return named && (e.isInField(v) || e.Action != Merge && !e.profile.Knows(e.Field) && v.Was == "" && v.Term == e.inProfileTerms(dc.Value{})[0].Term)
}

// withText gives a value another text. Its URI and scheme follow the text into and out of a pick list, as in the form.
func withText(field *profile.Field, v dc.Value, text string) dc.Value {
	text = field.FromWords(text, "")
	if was, listed := field.List().Find(v.Text); listed {
		v.URI, v.Scheme = clearIfEqual(v.URI, was.URI), clearIfEqual(v.Scheme, field.ListScheme)
	}
	if now, listed := field.List().Find(text); listed {
		v.URI, v.Scheme = cmp.Or(v.URI, now.URI), cmp.Or(v.Scheme, field.ListScheme)
	}
	hadParts := hasParts(field, v)
	v.Text = text
	if hadParts && !hasParts(field, dc.Value{Term: v.Term, Text: text}) {
		v.Scheme = ""
	}
	return v
}

// hasParts reports whether a value's text is a list of named parts, such as a Period or a Point.
func hasParts(field *profile.Field, v dc.Value) bool {
	_, period := dates.ParsePeriod(v.Text)
	return period && field.HoldsDate(v) || field.BuilderOf(v) != nil
}

func clearIfEqual(text, unwanted string) string {
	if text == unwanted {
		return ""
	}
	return text
}
