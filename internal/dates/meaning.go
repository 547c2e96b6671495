package dates

import "slices"

// form says how many dates a meaning was made from, and how they were joined.
type form int

const (
	single form = iota
	ranged
	listed
)

// A meaning is one way of reading a text.
type meaning struct {
	Span
	doubt
	loose     looseEnds
	precision precision
	form      form
}

// through returns the range from the start of m to the end of other.
func (m meaning) through(other meaning) meaning {
	m.Last, m.loose.last = other.Last, other.loose.last
	m.doubt, m.form = m.with(other.doubt), ranged
	return m
}

// cover returns the least span that holds two closed ones.
func (m meaning) cover(other meaning) meaning {
	if other.First.Compare(m.First) < 0 {
		m.First, m.loose.first = other.First, other.loose.first
	}
	if other.Last.Compare(m.Last) > 0 {
		m.Last, m.loose.last = other.Last, other.loose.last
	}
	m.doubt, m.form = m.with(other.doubt), listed
	return m
}

// bounded applies a word such as "before" to m, and reports whether that makes sense.
func (m meaning) bounded(bound int) (meaning, bool) {
	if bound == between || bound == from && m.form == ranged {
		return m, m.form == ranged
	}
	if !m.Closed() || m.form == listed {
		return m, false
	}
	switch bound {
	case before:
		m.Span, m.loose = Span{Last: m.First.add(-1)}, looseEnds{last: m.loose.first}
	case after:
		m.Span, m.loose = Span{First: m.Last.add(1)}, looseEnds{first: m.loose.last}
	case notAfter:
		m.First, m.loose.first = Day{}, false
	case notBefore, from:
		m.Last, m.loose.last = Day{}, false
	}
	m.form = ranged
	return m, true
}

// results gathers the meanings of a text that differ in span, and the reason why any others were rejected.
type results struct {
	meanings []meaning
	reason   Reason
}

// reasonsByDetail runs from the vaguest reason to the most specific.
var reasonsByDetail = []Reason{NoDate, Reversed, NoSuchDay}

func (r *results) add(m meaning, reason Reason) {
	switch {
	case reason != "":
		r.fail(reason)
	case !slices.ContainsFunc(r.meanings, func(known meaning) bool { return known.Span == m.Span }):
		r.meanings = append(r.meanings, m)
	}
}

func (r *results) fail(reason Reason) {
	if slices.Index(reasonsByDetail, reason) > slices.Index(reasonsByDetail, r.reason) {
		r.reason = reason
	}
}

func (r *results) merge(other results) {
	r.fail(other.reason)
	for _, m := range other.meanings {
		r.add(m, "")
	}
}

func (r results) bounded(bound int) results {
	found := results{reason: r.reason}
	for _, m := range r.meanings {
		if m, ok := m.bounded(bound); ok {
			found.add(m, "")
		}
	}
	return found
}

func (r results) reading() Reading {
	switch len(r.meanings) {
	case 0:
		r.fail(NoDate)
		return Reading{Reason: r.reason}
	case 1:
		m := r.meanings[0]
		if m.isSet() {
			return Reading{Status: Approximate, Span: m.Span, loose: m.loose}
		}
		return Reading{Status: Exact, Span: m.Span}
	}
	choices := make([]Choice, len(r.meanings))
	for i, m := range r.meanings {
		choices[i] = Choice{Text: m.wording(), Span: m.Span}
	}
	return Reading{Status: Ambiguous, Choices: choices}
}
