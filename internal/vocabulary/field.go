package vocabulary

import (
	"slices"
	"strings"

	"claru/internal/dc"
)

// Serves reports whether the vocabulary is offered for a field: one that was chosen for it,
// or a refinement of one that takes the same sort of value.
func (v Vocabulary) Serves(field dc.Term) bool {
	// The standards have several names for the field of places, and a gazetteer that has one has them all.
	if v.Places > 0 && field.IsPlace() && slices.ContainsFunc(v.Fields, dc.Term.IsPlace) {
		return true
	}
	for field = field.Plain(); field != ""; field = field.Refines() {
		if slices.ContainsFunc(v.Fields, func(chosen dc.Term) bool { return chosen.Plain() == field }) {
			return true
		}
		if !v.suitsRefinement(field) {
			return false
		}
	}
	return false
}

// suitsRefinement reports whether the vocabulary would suit a field, if it suits what the field refines.
func (v Vocabulary) suitsRefinement(field dc.Term) bool {
	switch field.Element() {
	case dc.Subject:
		// A qualified subject, such as dc:subject.lcsh, is named for its own thesaurus.
		_, qualifier, _ := strings.Cut(field.Name(), ".")
		return qualifier != "" && strings.HasSuffix(strings.ToLower(v.Scheme), strings.ToLower(qualifier))
	case dc.Coverage:
		return field.IsPlace() || v.Places == 0
	case dc.Format:
		return field == dc.NewTerm(dc.TermsPrefix, "medium")
	case dc.Creator, dc.Contributor, dc.Publisher, dc.Type:
		return true
	}
	return false
}

// HasScheme reports whether a name is the vocabulary's scheme. The standards differ over case,
// and over putting LC before the Library of Congress's thesauri.
func (v Vocabulary) HasScheme(name string) bool {
	return strings.EqualFold(name, v.Scheme) || strings.EqualFold(name, "LC"+v.Scheme) || strings.EqualFold("LC"+name, v.Scheme)
}
