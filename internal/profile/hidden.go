package profile

import (
	"slices"

	"claru/internal/dc"
)

// A field of the profile's own that is taken off the form is all that says what its values are. So it goes on
// naming them, and if it was for staff only, keeping them at home.

// hiddenField returns the removed field that has the term, or nil.
func (p *Profile) hiddenField(term dc.Term) *Field {
	for _, f := range p.hidden {
		if f.Term == term.Plain() || slices.ContainsFunc(f.Refinements, func(r Refinement) bool { return r.Term == term }) {
			return f
		}
	}
	return nil
}

// keepsAtHome reports whether the term's field is for management only, whether or not it is on the form.
func (p *Profile) keepsAtHome(term dc.Term) bool {
	if hidden := p.hiddenField(term); hidden != nil && !p.Knows(term) {
		return hidden.Management
	}
	return p.FieldOf(term).Management
}

// HiddenFields returns the removed fields whose terms are not standard.
func (p *Profile) HiddenFields() []*Field { return p.hidden }

// HiddenLabel returns the label of a removed field that has the term, or "" if no profile has one.
func (s Set) HiddenLabel(lang string, term dc.Term) string {
	for _, p := range s {
		if hidden := p.hiddenField(term); hidden != nil {
			return hidden.Label.In(lang)
		}
	}
	return ""
}
