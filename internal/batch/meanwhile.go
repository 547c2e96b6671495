package batch

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/sets"
)

// CheckUnchanged returns a [msg.Message] if a record differs from what a preview found in anything that the change rests on.
// Collections are left to the caller, who knows their ids.
func (c Change) CheckUnchanged(profiles profile.Set, previewed, now dc.Record) error {
	switch c.Action {
	case Withdraw, Move, Number:
	case Publish, Bin:
		if previewed.Profile != now.Profile || !slices.Equal(previewed.Values, now.Values) || !slices.Equal(previewed.Files, now.Files) {
			return msg.New("batch.meanwhile.edited", msg.Args{})
		}
	case Match:
		if c.Field != "" {
			return c.checkField(profiles, previewed, now)
		}
		if previewed.Profile != now.Profile || !slices.Equal(previewed.Values, now.Values) {
			return msg.New("batch.meanwhile.edited", msg.Args{})
		}
	case Fix:
		_, term, _ := strings.Cut(c.Problem, " ")
		c.Field = dc.Term(term).Plain()
		return c.checkField(profiles, previewed, now)
	case Add, Replace, Merge, Remove, Language:
		return c.checkField(profiles, previewed, now)
	}
	return nil
}

func (c Change) checkField(profiles profile.Set, previewed, now dc.Record) error {
	if previewed.Profile != now.Profile {
		return msg.New("batch.meanwhile.profile", msg.Args{})
	}
	e := edit{Change: c, rules: Rules{Profiles: profiles}, profile: profiles.Of(now.Profile)}
	e.actingCreators = sets.Union(e.profile.ActingCreators(previewed), e.profile.ActingCreators(now))
	field := e.profile.FieldOf(e.inProfileTerms(dc.Value{})[0].Term)
	valuesOf := func(record dc.Record) []dc.Value {
		return slices.DeleteFunc(slices.Clone(record.Values), func(v dc.Value) bool {
			return !e.isInField(v) && (field.IsOther() || e.profile.FieldOf(v.Term) != field)
		})
	}
	if !slices.Equal(valuesOf(previewed), valuesOf(now)) || slices.Contains(previewed.Unavailable, field.Term) != slices.Contains(now.Unavailable, field.Term) {
		return msg.New("batch.meanwhile.field", msg.Args{Field: string(c.Field)})
	}
	return nil
}
