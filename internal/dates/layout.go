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

var punctuationSlots = map[byte]kind{'-': hyphen, '/': slash, '.': dot, '_': dash, 'W': week}

func (l layout) has(slots string) bool { return strings.ContainsAny(string(l), slots) }

func (l layout) isPartial() bool { return slices.Contains(partialLayouts, l) }

func (l layout) isNumeric() bool { return !l.has("MSC") && l != "dY" }

// contradicts reports whether one layout is day-first and the other month-first: nobody changes order in mid-range.
func (l layout) contradicts(other layout) bool {
	return l.has("m") && other.has("m") && l.has("d") && other.has("d") && l[0] != other[0] && l[0] != 'Y' && other[0] != 'Y'
}

// points returns every way of reading the tokens as one date.
func points(tokens []token) []point {
	modified, core, ok := liftModifiers(tokens)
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
			if other, ok := p.otherSense(); ok {
				found = append(found, other)
			}
		}
	}
	return found
}

// liftModifiers moves what may stand anywhere into a point, and returns the tokens that are left for a layout.
func liftModifiers(tokens []token) (p point, core []token, ok bool) {
	p = point{years: 1, month: time.January, months: 12}
	core = make([]token, 0, len(tokens))
	for i, t := range tokens {
		switch t.kind {
		case circa:
			p.circa = true
		case query:
			p.query = true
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

// fill puts a token into a slot of the layout, if it fits.
func (p *point) fill(slot byte, t token) bool {
	switch slot {
	case 'Y', 'N':
		p.year, p.digits, p.signed, p.years = t.value, t.digits, t.signed, max(t.years, 1)
		// 150? BC is an uncertain year, not unknown digits.
		clashesWithEra := p.era != 0 && (t.signed || t.years > 0)
		return t.is(number) && !clashesWithEra && (slot == 'N' || t.digits == yearDigits || t.hasEra)
	case 'T':
		p.year, p.digits, p.years = t.value, t.digits, 10
		return t.is(decade) && t.value%10 == 0 && t.digits <= yearDigits
	case 'o':
		p.year = t.value
		return t.value > 0 && (t.is(ordinal) && t.digits <= 2 || t.isSmall() && p.layout == "oC")
	case 'C':
		p.years = t.value
		return t.is(century)
	case '+':
		p.year += 10
		return t.is(teen)
	case 'M':
		p.month, p.months = time.Month(t.value), 1
		return t.is(month)
	case 'S':
		p.month, p.months = time.Month(t.value), monthsInSeason
		return t.is(season)
	case 's':
		p.month, p.months = edtfSeasons[t.value], monthsInSeason
		return t.isSmall() && p.month != 0 && !endsShortRange(p.year, t.value)
	case 'm':
		if p.takesAsBlank(t) {
			return true
		}
		p.month, p.months = time.Month(t.value), 1
		return t.isSmall()
	case 'd':
		p.day = t.value
		return p.takesAsBlank(t) || t.value > 0 && (t.isSmall() || t.is(ordinal) && t.digits <= 2)
	case 'w':
		p.week = t.value
		return t.isSmall() && t.digits == 2
	case 'k':
		p.day = t.value
		return t.isSmall() && 1 <= p.day && p.day <= 7
	case 'K':
		p.week, p.day = t.value/10, t.value%10
		return t.is(number) && t.digits == 3 && 1 <= p.day && p.day <= 7
	}
	return t.is(punctuationSlots[slot])
}

// takesAsBlank accepts XX, and 00 in a full date: 1999-00 is a range, and 0000-00-00 is no date.
func (p *point) takesAsBlank(t token) bool {
	zeros := t.isSmall() && t.digits == 2 && t.value == 0 && p.layout.has("d")
	isBlank := (t.is(blank) || zeros) && !p.layout.isPartial()
	p.hasBlank = p.hasBlank || isBlank
	return isBlank
}

var edtfSeasons = map[int]time.Month{21: time.March, 22: time.June, 23: time.September, 24: time.December}

// endsShortRange keeps 1919-21 from being EDTF's spring of 1919, which hardly anyone means by it.
func endsShortRange(year, code int) bool {
	const longest = 15
	length := code - year%100
	return 0 < length && length <= longest
}
