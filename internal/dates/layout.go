package dates

import (
	"slices"
	"strings"
	"time"
)

// A layout is the order of the tokens in one date, a letter for each:
//
//	Y  year                  M  name of a month     o  ordinal of a century
//	N  year of any length    m  number of a month   C  "century" or "millennium"
//	T  decade                d  day                 +  "déag"
//	S  name of a season      W  the letter W        k  day of the week
//	s  EDTF season           w  week                K  week and day in one number
//
// Punctuation stands for itself, and _ for a dash.
type layout string

// Day-first layouts precede month-first ones, and so do the choices that they give.
var wholeLayouts = []layout{
	"N", "T", "oC", "Co", "oC+",
	"MY", "YM", "M-Y", "Y-M", "M/Y", "Y-m", "Y/m", "m/Y", "m-Y", "m.Y",
	"SY", "YS", "Y-s",
	"dMY", "MdY", "YMd", "YdM", "d-M-Y", "M-d-Y", "Y-M-d", "d/M/Y", "M/d/Y", "Y/M/d",
	"Y-m-d", "Y/m/d", "Y.m.d", "Y_m_d", "Ymd",
	"d/m/Y", "d-m-Y", "d.m.Y", "dmY", "m/d/Y", "m-d-Y", "m.d.Y", "mdY",
	"Y-Ww", "Y-Ww-k", "YWw", "YWK",
}

// partialLayouts make sense only at one end of a range; see sharing.
var partialLayouts = []layout{"o", "d", "m", "M", "S", "dM", "Md", "dY", "m-d"}

var layouts = slices.Concat(wholeLayouts, partialLayouts)

func (l layout) has(slots string) bool { return strings.ContainsAny(string(l), slots) }

func (l layout) isPartial() bool { return slices.Contains(partialLayouts, l) }

func (l layout) isNumeric() bool { return !l.has("MSC") && l != "dY" }

// contradicts reports whether one layout is day-first and the other month-first: nobody changes order in mid-range.
func (l layout) contradicts(other layout) bool {
	return l.hasUncertainOrder() && other.hasUncertainOrder() && l[0] != other[0]
}

func (l layout) hasUncertainOrder() bool { return l.has("d") && l.has("m") && l[0] != 'Y' }

// points returns every way of reading the tokens as one date.
func points(tokens []token) []point {
	modified, core, ok := extractModifiers(tokens)
	if !ok {
		return nil
	}
	var found []point
	for _, l := range layouts {
		// Commas between bare numbers make a list, not a date.
		if len(l) != len(core) || len(l) > 1 && l.isNumeric() && modified.hasInnerComma {
			continue
		}
		if p := modified; p.match(l, core) {
			found = append(found, p)
			if other, ok := p.secondMeaning(); ok {
				found = append(found, other)
			}
		}
	}
	return found
}

// extractModifiers puts the words that may stand anywhere, such as "circa" and an era, into a point.
// It returns the remaining tokens, to be matched with a layout.
func extractModifiers(tokens []token) (p point, core []token, ok bool) {
	p = point{years: 1, month: time.January, months: 12}
	core = make([]token, 0, len(tokens))
	for i, t := range tokens {
		switch t.kind {
		case circa:
			p.circa = true
		case query:
			p.query, p.doubted = true, doubtedBy(tokens, i)
		case ofDay:
			p.needsDay = true
		case comma:
			p.hasInnerComma = p.hasInnerComma || at(tokens, i-1).is(number) && at(tokens, i+1).is(number)
		case era:
			if p.era != 0 {
				return p, nil, false
			}
			p.era = t.value
		case part:
			if p.isPart() {
				return p, nil, false
			}
			p.part = t.part
		default:
			// An era belongs to the number after it (AD 79), or else to the one before.
			t.hasEra = at(tokens, i-1).is(era) || at(tokens, i+1).is(era) && !at(tokens, i+2).is(number)
			core = append(core, t)
		}
	}
	p.qualifierLeads = at(tokens, 0).isQualifier()
	return p, core, true
}

func (p *point) match(l layout, core []token) bool {
	p.layout = l
	for i, t := range core {
		if !p.fill(l[i], t) {
			return false
		}
	}
	return true
}

// doubtedBy returns the token that the query at i is about, if it is about only one: 1966, perhaps June; June? 1966.
func doubtedBy(tokens []token, i int) token {
	switch {
	case tokens[i].value == afterwards:
		return at(tokens, i-1)
	case i > 0 && contains(tokens[:i], number, decade, century):
		return at(tokens, i+1)
	}
	return token{}
}
