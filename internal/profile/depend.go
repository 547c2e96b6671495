package profile

import (
	"maps"
	"slices"

	"claru/internal/dc"
)

// NamesInstitution reports whether the profile puts the institution's name into records.
func (p *Profile) NamesInstitution() bool {
	return slices.ContainsFunc(p.Fields, func(f *Field) bool { return f.Supply.From == FromInstitution })
}

// ChecksInstitutionCode reports whether any of the profile's checks depends on the institution's code.
func (p *Profile) ChecksInstitutionCode() bool {
	checks := func(rules []Rule) bool {
		return slices.ContainsFunc(rules, func(r Rule) bool { return r.Name == "institution-code" })
	}
	return checks(p.Rules) || slices.ContainsFunc(p.Fields, func(f *Field) bool { return checks(f.Rules) })
}

// OwnTerms returns the terms that are not Dublin Core's and that the profile explains, in order.
func (p *Profile) OwnTerms() []dc.Term {
	terms := slices.Collect(maps.Keys(p.own))
	for _, field := range p.Fields {
		terms = append(terms, field.Term)
	}
	slices.Sort(terms)
	return slices.DeleteFunc(slices.Compact(terms), dc.Term.IsStandard)
}
