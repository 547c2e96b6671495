package catalog

import (
	"maps"
	"slices"

	"claru/internal/dc"
	"claru/internal/profile"
)

// Choice settles a field that two people changed.
type Choice string

// The choices.
const (
	KeepMine   Choice = "mine"
	KeepTheirs Choice = "theirs"
	KeepBoth   Choice = "both"
)

// Clash is a field that someone else changed differently in the meantime.
type Clash struct {
	Field  *profile.Field
	Theirs []dc.Value
}

// merge lays the fields that changed from base to mine over theirs. An unsettled clash keeps mine, and is returned.
// The result's values are in the order of the form.
func merge(p *profile.Profile, base, mine, theirs dc.Record, choices map[string]Choice) (dc.Record, []Clash) {
	merged := theirs
	merged.Values = nil
	merged.Profile = laterChange(base.Profile, mine.Profile, theirs.Profile)
	merged.Collection = laterChange(base.Collection, mine.Collection, theirs.Collection)
	merged.Published = laterChange(base.Published, mine.Published, theirs.Published)
	merged.Unavailable = mergeTicks(base.Unavailable, mine.Unavailable, theirs.Unavailable)
	merged.Files = mergeFiles(base.Files, mine.Files, theirs.Files)

	var clashes []Clash
	was, my, their := p.ByField(base), p.ByField(mine), p.ByField(theirs)
	for _, field := range p.AllFields() {
		values := my[field]
		switch choice := choices[field.ID]; {
		case slices.Equal(my[field], their[field]), slices.Equal(was[field], their[field]), choice == KeepMine:
		case slices.Equal(was[field], my[field]), choice == KeepTheirs:
			values = their[field]
		case choice == KeepBoth:
			values = union(their[field], my[field])
		default:
			clashes = append(clashes, Clash{Field: field, Theirs: their[field]})
		}
		merged.Values = append(merged.Values, values...)
	}
	return merged, clashes
}

func laterChange[T comparable](base, mine, theirs T) T {
	if mine != base {
		return mine
	}
	return theirs
}

// mergeTicks never clashes: a tick is either there or not.
func mergeTicks(base, mine, theirs []dc.Term) []dc.Term {
	was, my, their := setOf(base), setOf(mine), setOf(theirs)
	return slices.DeleteFunc(union(theirs, mine), func(term dc.Term) bool { return was[term] && (!my[term] || !their[term]) })
}

func setOf[T comparable](items []T) map[T]bool {
	set := make(map[T]bool, len(items))
	for _, item := range items {
		set[item] = true
	}
	return set
}

func union[T comparable](first, second []T) []T {
	all, inFirst := slices.Clone(first), setOf(first)
	for _, item := range second {
		if !inFirst[item] {
			all = append(all, item)
		}
	}
	return all
}

// same reports whether two records differ at most in how their fields are interleaved.
func same(p *profile.Profile, a, b dc.Record) bool {
	inA, inB := p.ByField(a), p.ByField(b)
	return a.Profile == b.Profile && a.Collection == b.Collection && a.Published == b.Published &&
		slices.Equal(a.Files, b.Files) && maps.Equal(setOf(a.Unavailable), setOf(b.Unavailable)) &&
		!slices.ContainsFunc(p.AllFields(), func(f *profile.Field) bool { return !slices.Equal(inA[f], inB[f]) })
}
