package recheck

import (
	"slices"
	"strings"

	"claru/internal/engine"
	"claru/internal/profile"
	"claru/store"
)

// OfSettings returns the records that a change of the institution's settings may bear on.
func OfSettings(e *engine.Engine, after engine.Settings) (scope store.Scope) {
	before := e.Settings
	renamed, recoded := before.Name != after.Name, before.Code != after.Code
	for _, p := range e.Profiles {
		if renamed && p.NamesInstitution() || recoded && p.ChecksInstitutionCode() {
			scope.Profiles = append(scope.Profiles, p.ID)
		}
	}
	// Any record may have an approximate date, and one whose profile is gone is checked in the default one.
	scope.All = before.WidenYears != after.WidenYears || slices.Contains(scope.Profiles, e.Profiles.Default().ID)
	scope.Published = renamed // a format for harvesters may name the institution
	return scope
}

// OfProfile returns the records that adding, replacing or removing a profile may bear on, given each version of it.
// Besides its own, those are the ones that bear its terms, since it says what is shared of these.
func OfProfile(id string, versions ...*profile.Profile) store.Scope {
	scope := store.Scope{Profiles: []string{id}}
	for _, p := range versions {
		scope.With = append(scope.With, newTermsOf(p)...)
		for _, field := range p.Fields {
			if len(field.PublicIf) > 0 {
				scope.PublishedWith = append(scope.PublishedWith, field.Term)
			}
		}
	}
	scope.With = slices.Compact(slices.Sorted(slices.Values(scope.With)))
	return scope
}

// newTermsOf returns the terms of which a profile says more than the built-in ones do. Each costs a pass over the records,
// so those under a prefix of the institution's own are given as that prefix.
func newTermsOf(p *profile.Profile) (starts []string) {
	terms := slices.Clip(p.OwnTerms())
	for _, field := range p.HiddenFields() {
		terms = append(terms, field.Term)
	}
	for _, term := range terms {
		agrees := func(other *profile.Profile) bool {
			return other.Knows(term) && other.FieldOf(term).Management == p.FieldOf(term).Management
		}
		prefix, _, _ := strings.Cut(string(term), ":")
		switch {
		case slices.ContainsFunc(profile.BuiltIn(), agrees):
		case strings.HasPrefix(prefix, "dc"):
			starts = append(starts, string(term))
		default:
			starts = append(starts, prefix+":")
		}
	}
	return starts
}
