package profile

import (
	"cmp"
	"slices"

	"claru/internal/dc"
)

// Crosswalk is a record as another profile or a format takes it, with an account of what that cost.
type Crosswalk struct {
	Record      dc.Record
	Origins     []int // for each of Record's values, its position in the original
	Generalised []Generalised
	LeftOut     []LeftOut
	MadePrivate []dc.Value // by [Set.Move]
}

// Generalised is a value that went to a broader term.
type Generalised struct {
	Value dc.Value
	To    dc.Term
}

// LeftOut is a value that does not reach the target.
type LeftOut struct {
	Value    dc.Value
	Reason   Reason
	Position int // in the original
}

// Reason says why a value is left out.
type Reason string

// The reasons.
const (
	NoPlace        Reason = "no-place"
	IsPrivate      Reason = "private"
	ManagementOnly Reason = "management"
	IsNull         Reason = "null"
)

// refinesNothing is how a profile file says that one of its terms has no broader one.
const refinesNothing = "none"

// Lossless reports whether everything went across as it was.
func (c Crosswalk) Lossless() bool { return len(c.Generalised)+len(c.LeftOut)+len(c.MadePrivate) == 0 }

// Convert moves a record to another profile. It loses nothing: a generalised value remembers its term,
// and one that is "left out" stays in the record, outside the profile's fields.
func (s Set) Convert(record dc.Record, target *Profile) Crosswalk {
	c := s.newConverter(record)
	c.Record.Profile = target.ID
	for position, v := range record.Values {
		c.position = position
		values := c.fit(v, target)
		c.keep(values...)
		switch {
		case len(values) == 0:
		case !target.Knows(values[0].Term):
			c.leaveOut(v, NoPlace)
		case values[0].Was != "" && values[0].Term != v.Term:
			c.Generalised = append(c.Generalised, Generalised{v, values[0].Term})
		}
	}
	return c.Crosswalk
}

// Move is [Set.Convert] for a record that someone keeps. A management-only value that the target would share becomes private.
func (s Set) Move(record dc.Record, target *Profile) Crosswalk {
	c := s.Convert(record, target)
	before, after := s.Withheld(record), s.Withheld(c.Record)
	for position, origin := range c.Origins {
		if before[origin] && !after[position] {
			c.Record.Values[position].Private = true
			c.MadePrivate = append(c.MadePrivate, record.Values[origin])
		}
	}
	return c
}

// SortByField puts the values in the order of the fields that they came from, which is the order of the form and its
// preview. How a stored record interleaves its fields then makes no difference to its file.
func (c *Crosswalk) SortByField(p *Profile, original dc.Record) {
	fields, ranks := p.AllFields(), make([]int, len(c.Origins))
	order := make([]int, len(c.Origins))
	for i, origin := range c.Origins {
		order[i], ranks[i] = i, slices.Index(fields, p.FieldOf(original.Values[origin].Term))
	}
	if slices.IsSorted(ranks) {
		return
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(ranks[a], ranks[b]) })
	values, origins := slices.Clone(c.Record.Values), slices.Clone(c.Origins)
	for to, from := range order {
		c.Record.Values[to], c.Origins[to] = values[from], origins[from]
	}
}
