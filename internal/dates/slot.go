package dates

import "time"

var punctuationSlots = map[byte]kind{'-': hyphen, '/': slash, '.': dot, '_': dash, 'W': week}

var edtfSeasons = map[int]time.Month{21: time.March, 22: time.June, 23: time.September, 24: time.December}

// fill puts a token into a slot of the layout, and reports whether it fits.
func (p *point) fill(slot byte, t token) bool {
	switch slot {
	case 'Y', 'N', 'T', 'o', 'C', '+':
		return p.fillYear(slot, t)
	case 'M', 'm', 'S', 's':
		return p.fillMonth(slot, t)
	case 'd', 'w', 'k', 'K':
		return p.fillDay(slot, t)
	}
	return t.is(punctuationSlots[slot])
}

func (p *point) fillYear(slot byte, t token) bool {
	switch slot {
	case 'Y', 'N':
		p.year, p.digits, p.signed, p.years = t.value, t.digits, t.signed, max(t.years, 1)
		clashesWithEra := p.era != 0 && (t.signed || t.years > 0)
		mayBeShort := slot == 'N' || t.hasEra && !p.layout.isNumeric() // 3-4 AD is not March
		return t.is(number) && !clashesWithEra && (mayBeShort || t.digits == yearDigits)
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
	}
	return false
}

func (p *point) fillMonth(slot byte, t token) bool {
	switch slot {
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
	}
	return false
}

func (p *point) fillDay(slot byte, t token) bool {
	switch slot {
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
	return false
}

// takesAsBlank accepts XX, and 00 in a full date: 1999-00 is a range, and 0000-00-00 is no date.
func (p *point) takesAsBlank(t token) bool {
	zeros := t.isSmall() && t.digits == 2 && t.value == 0 && p.layout.has("d")
	isBlank := (t.is(blank, gap) || zeros) && !p.layout.isPartial()
	p.hasBlank = p.hasBlank || isBlank
	return isBlank
}

// endsShortRange keeps 1919-21 from being EDTF's spring of 1919, which hardly anyone means by it.
func endsShortRange(year, code int) bool {
	const longest = 15
	length := code - year%100
	return 0 < length && length <= longest
}
