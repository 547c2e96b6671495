package profile

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"claru/internal/dc"
)

// walk carries one record's values across.
type walk struct {
	Crosswalk
	set      Set
	source   *Profile
	values   []dc.Value // the original's
	position int
}

func (s Set) newWalk(record dc.Record) *walk {
	w := &walk{set: s, source: s.Of(record.Profile), values: record.Values}
	w.Record = record
	w.Record.Values = make([]dc.Value, 0, len(record.Values))
	return w
}

func (w *walk) keep(values ...dc.Value) {
	for _, v := range values {
		w.Record.Values = append(w.Record.Values, v)
		w.Origins = append(w.Origins, w.position)
	}
}

func (w *walk) leaveOut(v dc.Value, reason Reason) { w.LeftOut = append(w.LeftOut, LeftOut{v, reason}) }

// fit returns a value under the nearest term that the target knows, or as it first was if there is none.
// It returns nothing for the second of two values that an earlier crosswalk made from one.
func (w *walk) fit(v dc.Value, target *Profile) []dc.Value {
	if w.isAddedRole(v) {
		return nil
	}
	v = w.asFirstGiven(v)
	term := w.nearest(v.Term, target.Knows)
	if term == v.Term {
		return []dc.Value{specialise(v, target)}
	}
	if term == "" || w.staysHome(v.Term) {
		return []dc.Value{v}
	}
	return w.broaden(v, term, target.Knows)
}

// isAddedRole reports whether [walk.broaden] made the value, and the creator that it goes with is still there.
func (w *walk) isAddedRole(v dc.Value) bool {
	return v.Was != "" && v.Term == w.about(v.Was).Role && slices.ContainsFunc(w.values, func(other dc.Value) bool {
		isCreator := other.Term != v.Term
		other.Term = v.Term
		return isCreator && other == v
	})
}

// asFirstGiven undoes an earlier crosswalk, unless the profile that explained the first term is gone.
func (w *walk) asFirstGiven(v dc.Value) dc.Value {
	said := w.about(v.Was)
	if v.Was == "" || said.Term == "" && v.Was.Refines() == "" {
		return v
	}
	v.Term, v.Was = v.Was, ""
	if v.Scheme == said.Scheme {
		v.Scheme = ""
	}
	return v
}

// broaden moves a value to a broader term. A creator stays a creator, and is given the role as well if that is wanted.
func (w *walk) broaden(v dc.Value, term dc.Term, wanted func(dc.Term) bool) []dc.Value {
	values := []dc.Value{w.generalise(v, term)}
	if role := w.about(v.Term).Role; role != "" && wanted(role) {
		values = append(values, w.generalise(v, role))
	}
	return values
}

func (w *walk) generalise(v dc.Value, term dc.Term) dc.Value {
	v.Scheme = cmp.Or(v.Scheme, w.about(v.Term).Scheme)
	v.Term, v.Was = term, cmp.Or(v.Was, v.Term)
	return v
}

// specialise uses the target's own term for a scheme, such as dc:subject.lcsh for a subject from LCSH.
func specialise(v dc.Value, target *Profile) dc.Value {
	if v.Scheme == "" {
		return v
	}
	for _, term := range slices.Sorted(maps.Keys(target.own)) {
		if said := target.own[term]; strings.EqualFold(said.Scheme, v.Scheme) && cmp.Or(said.Refines, term.Refines()) == v.Term {
			// Another spelling of the scheme stays, to be there on the way back.
			v.Term = term
			if v.Scheme == said.Scheme {
				v.Scheme = ""
			}
			break
		}
	}
	return v
}

// about returns what the record's profile, or failing that any other, says of a term.
func (w *walk) about(term dc.Term) Refinement {
	if said, found := w.source.own[term]; found {
		return said
	}
	for _, p := range w.set {
		if said, found := p.own[term]; found {
			return said
		}
	}
	return Refinement{}
}

// nearest returns the first of a term and its ancestors that is wanted, or "" if none is.
func (w *walk) nearest(term dc.Term, wanted func(dc.Term) bool) dc.Term {
	const deepest = 16 // profiles could say that two terms refine each other
	for range deepest {
		if term == "" || term == refinesNothing {
			break
		}
		if wanted(term) {
			return term
		}
		term = cmp.Or(w.about(term).Refines, term.Refines())
	}
	return ""
}

// staysHome reports whether a term is management-only. It stays so in a profile that does not know it.
func (w *walk) staysHome(term dc.Term) bool {
	if w.source.Knows(term) {
		return w.source.FieldOf(term).Management
	}
	return !term.IsStandard() && slices.ContainsFunc(w.set, func(p *Profile) bool { return p.FieldOf(term).Management })
}
