package dates

import "time"

const monthsInSeason = 3

// doubt is how a date was qualified.
type doubt struct{ circa, query bool }

func (d doubt) isSet() bool { return d.circa || d.query }

func (d doubt) with(other doubt) doubt { return doubt{d.circa || other.circa, d.query || other.query} }

// precision is the finest unit in which a date was given.
type precision int

const (
	toYear precision = iota
	toMonth
	toDay
)

// A point is one date as it was written: anything from a day to a millennium.
type point struct {
	layout layout
	year   int // as written, or the ordinal of a century
	years  int // how many it covers
	digits int // of the year
	signed bool
	era    int
	month  time.Month
	months int // how many it covers
	week   int
	day    int // of the month or of the week; 0 for all of them
	part   twelfths

	doubt
	doubted        token // the part that a query is about
	qualifierLeads bool  // "ca" before a range covers both ends
	endsInYear     bool  // of a winter that began in the year before
	needsDay       bool  // it came with a weekday or a time
	hasBlank       bool
	hasInnerComma  bool
}

func (p point) isPart() bool { return p.part != twelfths{} }

func (p point) isWinter() bool { return p.months == monthsInSeason && p.month == time.December }

func (p point) isBareYear() bool { return p.layout == "N" && p.years == 1 && !p.isPart() }

func (p point) precision() precision {
	switch {
	case p.day > 0 || p.layout.has("W"):
		return toDay
	case p.months < 12:
		return toMonth
	}
	return toYear
}

// secondMeaning returns the second meaning of the same words: the 1900s are also a century,
// and a year has a winter at each end.
func (p point) secondMeaning() (point, bool) {
	switch {
	case p.layout == "T" && p.digits > 2 && p.year%100 == 0:
		p.years = 100
	case p.isWinter():
		p.endsInYear = true
	default:
		return p, false
	}
	return p, true
}

// meaning works out the days of a point that has its year.
func (p point) meaning() (meaning, Reason) {
	if !p.isPlausible() {
		return meaning{}, NoDate
	}
	span, exists := p.span()
	if !exists {
		return meaning{}, NoSuchDay
	}
	if sure := p.withoutDoubted(); sure != p {
		span, _ = sure.span()
	}
	loose := p.isSet() && p.isBareYear()
	return meaning{Span: span, doubt: p.doubt, loose: looseEnds{loose, loose}, precision: p.precision()}, ""
}

// withoutDoubted leaves out a doubtful month, season or part, which must not narrow the span. A doubtful day is one that is hard to read, and stays.
func (p point) withoutDoubted() point {
	switch {
	case p.doubted.is(month, season):
		p.month, p.months, p.day, p.part, p.endsInYear = time.January, 12, 0, twelfths{}, false
	case p.doubted.is(part):
		p.part = twelfths{}
	}
	return p
}

func (p point) isPlausible() bool {
	switch {
	case p.needsDay && p.day == 0, p.isPart() && p.precision() == toDay:
		return false
	case p.layout.has("o") || p.signed:
		return true
	case p.year == 0: // only ISO 8601 has a year 0
		return p.era == 0 && p.digits == yearDigits && p.years == 1 && !p.hasBlank
	}
	return p.era != 0 || p.digits == 3 || p.digits == yearDigits
}

func (p point) span() (span Span, exists bool) {
	first, last := p.astronomicalYears()
	switch {
	case p.layout.has("W"):
		span, exists = isoWeek(first, p.week)
		if p.day > 0 {
			day := span.First.add(p.day - 1)
			span = Span{day, day}
		}
		return span, exists && first == last
	case p.month < time.January || p.month > time.December:
		return Span{}, false
	case p.day > 0:
		span = Span{Day{first, p.month, p.day}, Day{last, p.month + time.Month(p.months-1), p.day}}
		return span, span.First.exists() && span.Last.exists()
	}
	span = Span{Day{first, p.month, 1}, dayOf(last, p.month+time.Month(p.months), 0)}
	if p.isPart() {
		span = p.narrow(span)
	}
	return span, true
}

func (p point) astronomicalYears() (first, last int) {
	first = p.year
	if p.layout.has("o") {
		first = (p.year - 1) * p.years
	}
	last = first + p.years - 1
	switch {
	case p.era == beforeCommonEra && p.layout.has("o"): // the 5th century BC is 500 to 401
		first, last = -last, -first
	case p.era == beforeCommonEra:
		first, last = 1-last, 1-first
	case p.layout.has("o"):
		first = max(first, 1)
	}
	if p.endsInYear {
		return first - 1, last - 1
	}
	return first, last
}

// narrow cuts a span down to its part, in the next smaller unit. A season is too vague to cut.
func (p point) narrow(span Span) Span {
	year := span.First.Year
	switch {
	case p.years > 1 && p.months == 12:
		skipped, end := p.part.of(p.years)
		start := span.Last.Year - p.years + 1 // not year, for the 1st century lacks year 0
		span.First.Year, span.Last.Year = max(year, start+skipped), start+end-1
	case p.years == 1 && p.months == 12:
		skipped, end := p.part.of(12)
		span = Span{Day{year, time.Month(skipped + 1), 1}, dayOf(year, time.Month(end+1), 0)}
	case p.years == 1 && p.months == 1:
		skipped, end := p.part.of(span.Last.Day)
		span.First.Day, span.Last.Day = skipped+1, end
	}
	return span
}

// of returns how many of the units come before the part, and how many before its end.
func (t twelfths) of(units int) (skipped, end int) {
	return (units*t.from + 11) / 12, (units*t.to + 11) / 12
}
