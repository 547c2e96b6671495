package recheck

import (
	"slices"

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
// Besides its own, those are the published ones that bear its terms, since it says what strangers get of these.
func OfProfile(id string, versions ...*profile.Profile) store.Scope {
	scope := store.Scope{Profiles: []string{id}}
	for _, p := range versions {
		scope.PublishedWith = append(scope.PublishedWith, p.OwnTerms()...)
		for _, field := range p.Fields {
			if len(field.PublicIf) > 0 {
				scope.PublishedWith = append(scope.PublishedWith, field.Term)
			}
		}
	}
	return scope
}
