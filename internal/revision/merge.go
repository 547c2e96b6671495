package revision

import (
	"maps"
	"slices"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/engine"
	"claru/internal/profile"
	"claru/internal/sets"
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

// Clashes is all that two people changed differently.
type Clashes struct {
	Fields      []Clash
	Transcripts []TranscriptClash
	Collection  bool
	Profile     bool
}

// Any reports whether there is a clash.
func (c Clashes) Any() bool { return len(c.Fields)+len(c.Transcripts) > 0 || c.Collection || c.Profile }

// Merge lays what changed from base to mine over theirs. An unsettled clash keeps mine, and is returned.
// The result's values are in the order of the form. All three must bear their collections' present names.
func Merge(e *engine.Engine, base, mine, theirs dc.Record, choices map[string]Choice) (dc.Record, Clashes) {
	var clashes Clashes
	merged := theirs
	merged.Values = nil
	merged.Profile, clashes.Profile = mergeName(base.Profile, mine.Profile, theirs.Profile, choices[editor.ProfileChoice])
	merged.Collection, clashes.Collection = mergeName(base.Collection, mine.Collection, theirs.Collection, choices[editor.CollectionChoice])
	merged.Published = laterChange(base.Published, mine.Published, theirs.Published)
	merged.Unavailable = mergeTicks(base.Unavailable, mine.Unavailable, theirs.Unavailable)
	merged.Files, clashes.Transcripts = mergeFiles(base.Files, mine.Files, theirs.Files, choices)

	// A clash is shown in the form that mine came from, so it is told in that profile's fields.
	p := e.ProfileOf(mine)
	was, my, their := p.ByField(base), p.ByField(mine), p.ByField(theirs)
	for _, field := range p.AllFields() {
		values := my[field]
		switch choice := choices[field.ID]; {
		case slices.Equal(my[field], their[field]), slices.Equal(was[field], their[field]), choice == KeepMine:
		case slices.Equal(was[field], my[field]), choice == KeepTheirs:
			values = their[field]
		case choice == KeepBoth:
			values = sets.Union(their[field], my[field])
		default:
			clashes.Fields = append(clashes.Fields, Clash{Field: field, Theirs: their[field]})
		}
		merged.Values = append(merged.Values, values...)
	}
	return merged, clashes
}

func mergeName(base, mine, theirs string, choice Choice) (merged string, clash bool) {
	bothChanged := mine != base && theirs != base && mine != theirs
	if bothChanged && choice == KeepTheirs {
		return theirs, false
	}
	return laterChange(base, mine, theirs), bothChanged && choice != KeepMine
}

func laterChange[T comparable](base, mine, theirs T) T {
	if mine != base {
		return mine
	}
	return theirs
}

// mergeTicks never clashes: a tick is either there or not.
func mergeTicks(base, mine, theirs []dc.Term) []dc.Term {
	was, my, their := sets.Of(base), sets.Of(mine), sets.Of(theirs)
	return slices.DeleteFunc(sets.Union(theirs, mine), func(term dc.Term) bool { return was[term] && (!my[term] || !their[term]) })
}

// Same reports whether two records differ at most in how their fields are interleaved.
func Same(e *engine.Engine, a, b dc.Record) bool {
	p := e.ProfileOf(a)
	inA, inB := p.ByField(a), p.ByField(b)
	return a.Profile == b.Profile && a.Collection == b.Collection && a.Published == b.Published &&
		slices.Equal(a.Files, b.Files) && maps.Equal(sets.Of(a.Unavailable), sets.Of(b.Unavailable)) &&
		!slices.ContainsFunc(p.AllFields(), func(f *profile.Field) bool { return !slices.Equal(inA[f], inB[f]) })
}
