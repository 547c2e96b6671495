package profile

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"claru/internal/dc"
)

// converter converts one record's values for another profile or a format.
type converter struct {
	Crosswalk
	set      Set
	source   *Profile
	values   []dc.Value // the original's
	position int
}

func (s Set) newConverter(record dc.Record) *converter {
	c := &converter{set: s, source: s.Of(record.Profile), values: record.Values}
	c.Record = record
	c.Record.Values = make([]dc.Value, 0, len(record.Values))
	return c
}

func (c *converter) keep(values ...dc.Value) {
	for _, v := range values {
		c.Record.Values = append(c.Record.Values, v)
		c.Origins = append(c.Origins, c.position)
	}
}

func (c *converter) leaveOut(v dc.Value, reason Reason) {
	c.LeftOut = append(c.LeftOut, LeftOut{v, reason, c.position})
}

// fit returns a value under the nearest term that the target knows, or as it first was if there is none.
// It returns nothing for the second of two values that an earlier crosswalk made from one.
func (c *converter) fit(v dc.Value, target *Profile) []dc.Value {
	if v.Term.IsHouse() {
		return []dc.Value{v}
	}
	if c.isAddedRole(v) {
		return nil
	}
	v = c.restoreTerm(v)
	term := c.nearest(v.Term, target.Knows)
	if term == v.Term {
		return []dc.Value{specialise(v, target)}
	}
	if term == "" || c.isManagementOnly(v.Term) {
		return []dc.Value{v}
	}
	return c.broaden(v, term, target.Knows)
}

// isAddedRole reports whether [converter.broaden] made the value, and the creator that it goes with is still there.
func (c *converter) isAddedRole(v dc.Value) bool {
	return v.Was != "" && v.Term == c.definitionOf(v.Was).Role && slices.ContainsFunc(c.values, func(other dc.Value) bool {
		isCreator := other.Term != v.Term
		other.Term = v.Term
		return isCreator && other == v
	})
}

// restoreTerm gives a value the term that it had before an earlier crosswalk, unless no profile defines that term any more.
func (c *converter) restoreTerm(v dc.Value) dc.Value {
	definition := c.definitionOf(v.Was)
	if v.Was == "" || definition.Term == "" && v.Was.Refines() == "" {
		return v
	}
	v.Term, v.Was = v.Was, ""
	if v.Scheme == definition.Scheme {
		v.Scheme = ""
	}
	return v
}

// broaden moves a value to a broader term. A creator stays a creator, and is given the role as well if that is wanted.
func (c *converter) broaden(v dc.Value, term dc.Term, wanted func(dc.Term) bool) []dc.Value {
	values := []dc.Value{c.generalise(v, term)}
	if role := c.definitionOf(v.Term).Role; role != "" && wanted(role) {
		values = append(values, c.generalise(v, role))
	}
	return values
}

func (c *converter) generalise(v dc.Value, term dc.Term) dc.Value {
	v.Scheme = cmp.Or(v.Scheme, c.definitionOf(v.Term).Scheme)
	v.Term, v.Was = term, cmp.Or(v.Was, v.Term)
	return v
}

// specialise uses the target's own term for a scheme, such as dc:subject.lcsh for a subject from LCSH.
func specialise(v dc.Value, target *Profile) dc.Value {
	if v.Scheme == "" {
		return v
	}
	for _, term := range slices.Sorted(maps.Keys(target.own)) {
		if definition := target.own[term]; strings.EqualFold(definition.Scheme, v.Scheme) && cmp.Or(definition.Refines, term.Refines()) == v.Term {
			v.Term = term
			// A scheme that is spelt differently is kept, so that converting back restores it.
			if v.Scheme == definition.Scheme {
				v.Scheme = ""
			}
			break
		}
	}
	return v
}

// definitionOf returns what the record's profile, or failing that any other, says of a term.
func (c *converter) definitionOf(term dc.Term) Refinement {
	if definition, found := c.source.own[term]; found {
		return definition
	}
	for _, p := range c.set {
		if definition, found := p.own[term]; found {
			return definition
		}
	}
	return Refinement{}
}

// nearest returns the first of a term and its ancestors that is wanted, or "" if none is.
func (c *converter) nearest(term dc.Term, wanted func(dc.Term) bool) dc.Term {
	const deepest = 16 // profiles could say that two terms refine each other
	for range deepest {
		if term == "" || term == refinesNothing {
			break
		}
		if wanted(term) {
			return term
		}
		term = cmp.Or(c.definitionOf(term).Refines, term.Refines())
	}
	return ""
}

// isManagementOnly reports whether a term is management-only. If the record's profile does not know it, the other profiles decide.
func (c *converter) isManagementOnly(term dc.Term) bool {
	if c.source.Knows(term) {
		return c.source.FieldOf(term).Management
	}
	return !term.IsStandard() && slices.ContainsFunc(c.set, func(p *Profile) bool { return p.keepsAtHome(term) })
}
