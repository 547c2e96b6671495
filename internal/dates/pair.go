package dates

import "slices"

// sharing lists, for the left end of a range, the right ends with which it can
// share a month, a year or the word "century": 4-10 July 1776, 1906 April 30 - May 5.
var sharing = map[layout][]layout{
	"o":     {"oC"},
	"d":     {"dMY", "d/m/Y", "d.m.Y"},
	"dM":    {"dMY", "MdY"},
	"Md":    {"dY", "MdY", "dMY"},
	"M":     {"MY", "SY"},
	"S":     {"SY", "MY"},
	"YMd":   {"d", "Md"},
	"YM":    {"M"},
	"YS":    {"S"},
	"Y-m-d": {"d", "m-d"},
	"Y-m":   {"m"},
}

// A pair is two dates and the token between them.
type pair struct {
	left, right point
	joiner      token
}

// parsePair reads the tokens as two dates that meet at index i.
func parsePair(tokens []token, i int) (found results) {
	left, joiner, right := tokens[:i], tokens[i], tokens[i+1:]
	// In 1945-06-1945 no hyphen stands out as the middle.
	mustMatch := joiner.alsoOccursIn(left) || joiner.alsoOccursIn(right)
	for _, l := range points(left) {
		for _, r := range points(right) {
			p := pair{l, r, joiner}
			if (!mustMatch || l.layout == r.layout) && p.complete() {
				found.add(p.meaning())
			}
		}
	}
	return found
}

// complete fills in what each end omits from the other end, and reports whether the two belong together.
func (p *pair) complete() bool {
	if p.left.layout.contradicts(p.right.layout) || !p.shareFields() || !p.shareEra() {
		return false
	}
	if p.left.qualifierLeads && !p.joiner.is(and, comma) {
		p.right.doubt = p.right.with(p.left.doubt)
	}
	if p.joiner.is(comma) {
		// A short number beside a comma may be a page or a count.
		return min(p.left.digits, p.right.digits) == yearDigits && p.left.precision() == p.right.precision()
	}
	p.expandYear()
	if p.left.isWinter() && p.right.isBareYear() && p.right.year == p.left.year+1 && p.left.era != beforeCommonEra {
		p.left.endsInYear = false // Winter 1863-64 is one winter
		p.left.doubt = p.left.with(p.right.doubt)
		p.right = p.left
	}
	// "12 May 1912 or 1913" and the Old Style "1 March 1750/1751" do not run to the end of a year.
	mustBeAlike := p.joiner.joinsList() || p.joiner.is(slash) && p.left.layout.has("M")
	return !mustBeAlike || p.left.precision() == p.right.precision()
}

func (p *pair) shareFields() bool {
	if !p.left.layout.isPartial() && !p.right.layout.isPartial() {
		return true
	}
	if !slices.Contains(sharing[p.left.layout], p.right.layout) {
		return false
	}
	p.left.borrow(p.right)
	p.right.borrow(p.left)
	return p.left.precision() == p.right.precision()
}

func (p *point) borrow(other point) {
	switch {
	case p.layout == "o":
		p.years = other.years
	case p.layout.isPartial() && !p.layout.has("Y"):
		p.year, p.years, p.digits, p.signed, p.era = other.year, other.years, other.digits, other.signed, other.era
	}
	if p.layout == "d" || p.layout == "dY" {
		p.month, p.months = other.month, other.months
	}
}

func (p *pair) shareEra() bool {
	left, right := &p.left, &p.right
	switch {
	case left.era == 0 && right.era != 0:
		left.era = right.era
		// The 4 of "4-10 July 44 BC" is a day, and a sign or unknown digits take no era.
		isShort := left.layout == "N" && left.digits <= 2
		hasUnknownDigits := left.layout.has("YN") && left.years > 1
		return !left.signed && !hasUnknownDigits && (!isShort || right.precision() == toYear)
	case left.era == commonEra && right.era == 0:
		right.era = commonEra
	case left.era == beforeCommonEra && right.era == 0:
		return right.year > left.year // "500 BC - 400" could end in either era
	}
	return true
}

// expandYear supplies the digits that 1914-18, 1965-8 and 1950s-60s leave out.
func (p *pair) expandYear() {
	const longestIntoNextCentury = 10 // 1899-02 ends in 1902, but 1916-15 is a slip
	left, right := p.left, &p.right
	isShort := right.layout.has("NT") && right.digits <= 2 && right.digits < left.digits
	countsUp := !left.signed && left.era != beforeCommonEra && right.era != beforeCommonEra
	if !isShort || !countsUp || !left.layout.has("NT") && !left.isWinter() {
		return
	}
	unit := powerOfTen(right.digits)
	year := left.year - left.year%unit + right.year
	if right.digits == 2 && year+unit-left.year <= longestIntoNextCentury {
		year += unit
	}
	if year != left.year || right.years > 1 {
		right.year, right.digits = year, left.digits
	}
}

func (p pair) meaning() (meaning, Reason) {
	left, leftReason := p.left.meaning()
	right, rightReason := p.right.meaning()
	switch {
	case leftReason == NoDate || rightReason == NoDate:
		return meaning{}, NoDate
	case leftReason != "" || rightReason != "":
		return meaning{}, NoSuchDay
	case Span{left.First, right.Last}.reversed():
		return meaning{}, Reversed
	case p.joiner.joinsList():
		return left.cover(right), ""
	}
	return left.through(right), ""
}
