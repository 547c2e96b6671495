package revision

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/engine"
	"claru/internal/profile"
)

// So few terms and texts make it common for two people to change the same field, even in the same way.
var (
	mergeTerms  = rapid.SampledFrom([]dc.Term{dc.Title, dc.Creator, dc.Subject, dc.Created, "marcrel:pht", "local:shelf"})
	mergeValues = rapid.Custom(func(t *rapid.T) dc.Value {
		return dc.Value{
			Term: mergeTerms.Draw(t, "term"),
			Text: rapid.SampledFrom([]string{"a", "b"}).Draw(t, "text"),
			Lang: rapid.SampledFrom([]string{"", "ga"}).Draw(t, "lang"),
		}
	})
	mergeTickLists = rapid.SliceOfNDistinct(mergeTerms, 0, 3, rapid.ID)
)

// editedFrom removes and inserts values, which also moves them, and may change the ticks.
func editedFrom(t *rapid.T, base dc.Record) dc.Record {
	record := base.Clone()
	for range rapid.IntRange(0, 4).Draw(t, "edits") {
		at := rapid.IntRange(0, len(record.Values)).Draw(t, "at")
		if at < len(record.Values) && rapid.Bool().Draw(t, "remove") {
			record.Values = slices.Delete(record.Values, at, at+1)
		} else {
			record.Values = slices.Insert(record.Values, at, mergeValues.Draw(t, "value"))
		}
	}
	if rapid.Bool().Draw(t, "tick") {
		record.Unavailable = mergeTickLists.Draw(t, "ticks")
	}
	return record
}

func forAnyTwoEdits(t *testing.T, check func(t *rapid.T, p *profile.Profile, base, mine, theirs dc.Record)) {
	t.Helper()
	rapid.Check(t, func(t *rapid.T) {
		p := rapid.SampledFrom(profile.BuiltIn()).Draw(t, "profile")
		base := dc.Record{Profile: p.ID, Values: rapid.SliceOfN(mergeValues, 0, 6).Draw(t, "base"), Unavailable: mergeTickLists.Draw(t, "ticks")}
		check(t, p, base, editedFrom(t, base), editedFrom(t, base))
	})
}

func TestMergeKeepsEachChangeOrAsks(t *testing.T) {
	forAnyTwoEdits(t, func(t *rapid.T, p *profile.Profile, base, mine, theirs dc.Record) {
		merged, clashes := mergeFields(base, mine, theirs, nil)
		for _, field := range p.AllFields() {
			was, my, their, got := p.ByField(base)[field], p.ByField(mine)[field], p.ByField(theirs)[field], p.ByField(merged)[field]
			iChanged, theyChanged := !slices.Equal(my, was), !slices.Equal(their, was)
			asked := slices.ContainsFunc(clashes, func(c Clash) bool { return c.Field == field && slices.Equal(c.Theirs, their) })
			if asked != (iChanged && theyChanged && !slices.Equal(my, their)) {
				t.Fatalf("%s: asked is %t", field.ID, asked)
			}
			if iChanged && !slices.Equal(got, my) || !iChanged && !slices.Equal(got, their) {
				t.Fatalf("%s became %v", field.ID, got)
			}
		}
		for _, term := range slices.Concat(base.Unavailable, mine.Unavailable, theirs.Unavailable, merged.Unavailable) {
			changedIn := func(r dc.Record) bool {
				return slices.Contains(r.Unavailable, term) != slices.Contains(base.Unavailable, term)
			}
			if changedIn(merged) != (changedIn(mine) || changedIn(theirs)) {
				t.Fatalf("the ticks became %v", merged.Unavailable)
			}
		}
	})
}

func TestMergeDoesNotDependOnWhoSavedFirst(t *testing.T) {
	forAnyTwoEdits(t, func(t *rapid.T, _ *profile.Profile, base, mine, theirs dc.Record) {
		merged, clashes := mergeFields(base, mine, theirs, nil)
		swapped, swappedClashes := mergeFields(base, theirs, mine, nil)
		if len(clashes) != len(swappedClashes) || len(clashes) == 0 && !Same(engine.Default(), merged, swapped) {
			t.Fatalf("%v with %d clashes, but swapped %v with %d", merged, len(clashes), swapped, len(swappedClashes))
		}
	})
}

func TestChoicesSettleTheClashesAndNothingElse(t *testing.T) {
	forAnyTwoEdits(t, func(t *rapid.T, p *profile.Profile, base, mine, theirs dc.Record) {
		unsettled, clashes := mergeFields(base, mine, theirs, nil)
		choices := map[string]Choice{}
		for _, clash := range clashes {
			choices[clash.Field.ID] = rapid.SampledFrom([]Choice{KeepMine, KeepTheirs, KeepBoth}).Draw(t, "choice")
		}
		merged, left := mergeFields(base, mine, theirs, choices)
		if len(left) > 0 {
			t.Fatalf("%v still clash", left)
		}
		for _, field := range p.AllFields() {
			my, their := p.ByField(mine)[field], p.ByField(theirs)[field]
			onlyMine := slices.DeleteFunc(slices.Clone(my), func(v dc.Value) bool { return slices.Contains(their, v) })
			want := map[Choice][]dc.Value{
				"": p.ByField(unsettled)[field], KeepMine: my, KeepTheirs: their, KeepBoth: slices.Concat(their, onlyMine),
			}[choices[field.ID]]
			if got := p.ByField(merged)[field]; !slices.Equal(got, want) {
				t.Fatalf("%s with the choice %q became %v, want %v", field.ID, choices[field.ID], got, want)
			}
		}
	})
}

func mergeFields(base, mine, theirs dc.Record, choices map[string]Choice) (dc.Record, []Clash) {
	merged, clashes := Merge(engine.Default(), base, mine, theirs, choices)
	return merged, clashes.Fields
}

func TestTwoMovesOfOneRecordClash(t *testing.T) {
	base := dc.Record{Profile: "dri-qualified", Collection: "Quays"}
	mine, theirs := dc.Record{Profile: "dri-simple", Collection: "Piers"}, dc.Record{Profile: "ipsms"}
	if _, clashes := Merge(engine.Default(), base, mine, theirs, nil); !clashes.Collection || !clashes.Profile {
		t.Errorf("the clashes are %+v", clashes)
	}
	merged, clashes := Merge(engine.Default(), base, mine, theirs, map[string]Choice{editor.CollectionChoice: KeepTheirs, editor.ProfileChoice: KeepMine})
	if clashes.Any() || merged.Collection != "" || merged.Profile != "dri-simple" {
		t.Errorf("settled, it is %+v with %+v", merged, clashes)
	}
}
