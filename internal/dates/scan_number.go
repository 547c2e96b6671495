package dates

import "regexp"

const (
	yearDigits    = 4
	maxYearDigits = 9 // what an int holds everywhere
)

const (
	clockHour = `([01]?\d|2[0-4])`
	clockZone = `( ?(z|utc|gmt|bst|ist|cest|cet|[ecmp][sd]t))?( ?[+-](0\d|1[0-4])(:?[0-5]\d)?)?\b`
)

// clock matches a time of day, extended or basic, with its zone. The day is kept as written, whatever the zone.
var clock = regexp.MustCompile(`^(t?` + clockHour + `:[0-5]\d(:([0-5]\d|60)([.,]\d+)?)?( ?[ap]\.?m)?` +
	`|t` + clockHour + `([0-5]\d){0,2})` + clockZone)

func (s *scanner) scanClock() bool {
	afterDay := s.hasAt(0, "t") && s.hasAt(-1, digitChars) && s.hasAt(1, digitChars)
	if !afterDay && !s.hasAt(s.run(0, digitChars), ":") {
		return false
	}
	length := len(clock.FindString(s.text[s.pos:]))
	if length > 0 {
		s.take(length, token{kind: ofDay})
	}
	return length > 0
}

// scanSignedYear takes -0500, and EDTF's long years: Y170000, Y-170000.
func (s *scanner) scanSignedYear() bool {
	letter := s.run(0, "y")
	minus := s.run(letter, "-")
	digits := s.run(letter+minus, digitChars)
	long := letter == 1 && minus <= 1 && yearDigits < digits && digits <= maxYearDigits
	negative := letter == 0 && minus == 1 && digits == yearDigits && s.expectsDate()
	if !long && !negative {
		return false
	}
	year := token{kind: number, value: s.value(letter+minus, digits), digits: digits, signed: true}
	if minus == 1 {
		year.value = -year.value
	}
	s.take(letter+minus+digits, year)
	return true
}

// expectsDate reports whether a hyphen here would have nothing to join, and so must be a sign.
func (s *scanner) expectsDate() bool {
	afterWord := s.last().is(circa, prefix, or, and) && s.hasAt(-1, " ") && !s.hasAt(-2, "~%")
	return len(s.tokens) == 0 || s.last().joinsRange() || afterWord
}

// besideEra reports whether an era precedes or follows the next length bytes, which makes them a plain year.
func (s *scanner) besideEra(length int) bool {
	next, _ := s.phrase(length + s.run(length, " "))
	return s.last().is(era) || next.is(era)
}

func (s *scanner) scanNumber() bool {
	digits := s.run(0, digitChars)
	switch {
	case digits > maxYearDigits:
		return false
	case s.scanBasicDate(digits), s.scanUnknownDigits(digits), s.scanThousands(digits):
		return true
	case digits == 1 && s.hasAt(0, "0123") && s.hasAt(1, "?") && !s.besideEra(2):
		return false // "2?" is the 2nd, unsure, or one of the 20s
	}
	t, length := s.number(0, digits), digits
	if ending := s.letters(digits); endings[ending] != none {
		t.kind = endings[ending]
		length += len(ending)
	}
	s.take(length, t)
	return true
}

// scanBasicDate takes 19160424 as if it were 1916-04-24.
func (s *scanner) scanBasicDate(digits int) bool {
	if digits != len("yyyymmdd") || !s.hasAt(0, "12") || s.besideEra(digits) {
		return false
	}
	s.take(digits, s.number(0, 4), token{kind: hyphen}, s.number(4, 2), token{kind: hyphen}, s.number(6, 2))
	return true
}

// scanUnknownDigits takes 195X, 19uu, 188_, 19?? and 17--.
func (s *scanner) scanUnknownDigits(digits int) bool {
	missing := yearDigits - digits
	if missing <= 0 {
		return false
	}
	year := token{kind: number, digits: yearDigits, years: powerOfTen(missing)}
	year.value = s.value(0, digits) * year.years
	// A hyphen or a question mark has other uses (850?, 150-200), so it needs a likely year.
	likely := 1000 <= year.value && year.value < 2100 && !s.hasAt(yearDigits, digitChars+letterChars)
	marked := likely && s.run(digits, "-?") >= missing && !s.besideEra(yearDigits)
	if !marked && s.run(digits, "xu_") != missing {
		return false
	}
	s.take(yearDigits, year)
	return true
}

// scanThousands takes 10,000. Its commas count as digits, so that it is a year only with an era.
func (s *scanner) scanThousands(digits int) bool {
	if digits > 3 {
		return false
	}
	value, length := s.value(0, digits), digits
	for length < len("999,999,") && s.hasAt(length, ",") && s.run(length+1, digitChars) == 3 {
		value = value*1000 + s.value(length+1, 3)
		length += len(",000")
	}
	if length > digits {
		s.take(length, token{kind: number, value: value, digits: length})
	}
	return length > digits
}

func (s *scanner) number(offset, digits int) token {
	return token{kind: number, value: s.value(offset, digits), digits: digits}
}

func (s *scanner) value(offset, digits int) int {
	value := 0
	for _, digit := range s.text[s.pos+offset:][:digits] {
		value = value*10 + int(digit-'0')
	}
	return value
}

func powerOfTen(exponent int) int {
	power := 1
	for range exponent {
		power *= 10
	}
	return power
}
