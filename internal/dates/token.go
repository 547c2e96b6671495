package dates

import "slices"

// kind is the part that a token plays in a date.
type kind uint8

const (
	none kind = iota

	// What layouts are made of.
	number
	ordinal
	decade // 1930s
	blank  // an unknown month or day: XX
	gap    // ??, which is a blank or an open end
	month
	season  // the value is its first month
	century // or millennium: the value is its length in years
	teen    // déag, which follows the noun: an naoú haois déag
	week    // the W of 1916-W17
	dot

	// What may stand anywhere in a date.
	circa
	query // ?, probably
	era
	part     // early, last quarter
	fraction // half, quarter: the value is its length in twelfths
	ofDay    // a weekday or a time, which adds nothing to a day

	// What joins dates.
	hyphen
	slash
	dash // a long dash, or a hyphen with a space beside it
	to
	dots // EDTF's ..
	or
	and
	comma

	// What opens a span.
	prefix  // the value is a bound
	suffix  // the value is a bound
	openEnd // present, unknown

	// What the scanner drops.
	filler
	event   // what happened then, such as "published"
	dayWord // only after a number, for May Day and Lá Bealtaine are not the month of May
)

// The values of an era.
const (
	commonEra = iota + 1
	beforeCommonEra
)

// The values of a prefix or suffix.
const (
	before = iota
	after
	notBefore
	notAfter
	from
	between
)

// afterwards is the value of a query that follows what it doubts, as a question mark does.
const afterwards = 1

// twelfths is a part of a stretch of time, in the unit that suits halves, thirds and quarters alike.
type twelfths struct{ from, to int }

type token struct {
	kind   kind
	value  int
	digits int      // how many were written, the unknown ones included
	years  int      // how many years unknown digits leave open: 100 for 19XX
	signed bool     // an astronomical year: -0500, Y170000
	hasEra bool     // an era stands beside it, so it is a year however short
	part   twelfths // for a part
}

func (t token) is(kinds ...kind) bool { return slices.Contains(kinds, t.kind) }

// isSmall reports whether t could be the number of a day, a month or a century.
func (t token) isSmall() bool { return t.kind == number && t.digits <= 2 && !t.hasEra }

func (t token) isQualifier() bool { return t.is(circa, query) }

func (t token) joinsRange() bool { return t.is(hyphen, slash, dash, to, dots) }

func (t token) joinsList() bool { return t.is(or, and, comma) }

// alsoOccursIn reports whether the joiner t also separates the numbers within a date.
func (t token) alsoOccursIn(date []token) bool { return t.is(hyphen, slash) && contains(date, t.kind) }

func contains(tokens []token, kinds ...kind) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return t.is(kinds...) })
}

// at returns the token at i, or one of no kind if i is out of range.
func at(tokens []token, i int) token {
	if i < 0 || i >= len(tokens) {
		return token{}
	}
	return tokens[i]
}
