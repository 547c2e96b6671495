package engine

import (
	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/search"
)

// LongestShown is the most characters of a value that a list shows, or that are offered as a suggestion.
const LongestShown = 200

// KindOf returns the kind under which values of a term are counted, filtered and suggested: their field's term.
func KindOf(p *profile.Profile, term dc.Term) search.Kind {
	if field := p.FieldOf(term); !field.IsOther() {
		term = field.Term
	}
	return search.Kind(term.Plain())
}

// HasHeadings reports whether a field's values are of the sort that records share, and so are counted and suggested.
func HasHeadings(field *profile.Field) bool {
	element := field.Term.Element()
	return field.Kind == profile.Line && element != dc.Title && element != dc.Identifier && field.Term != dc.AccessionNumber && !field.IsOther()
}

// TakesTerms reports whether a field's rows can be filled from a loaded vocabulary.
func TakesTerms(field *profile.Field) bool {
	return HasHeadings(field) && !field.HasClosedList() && !RelatesRecords(field)
}

// FieldsTakingTerms returns the fields of every profile's form that can suggest a vocabulary's terms.
func (e *Engine) FieldsTakingTerms() (fields []*profile.Field) {
	for _, p := range e.Profiles {
		for _, field := range p.FormFields() {
			if TakesTerms(field) && !field.ReadOnly() {
				fields = append(fields, field)
			}
		}
	}
	return fields
}

// RelatesRecords reports whether a field's rows can pick another record.
func RelatesRecords(field *profile.Field) bool {
	return field.Kind == profile.Line && field.Term.Element() == dc.Relation
}
