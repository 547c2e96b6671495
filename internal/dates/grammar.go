package dates

import "slices"

// parse finds every meaning of the tokens under this grammar:
//
//	text = [prefix] span [suffix] | list
//	span = date | date joiner date | date joiner open | open joiner date
//	list = span {("," | ";" | "and" | "or") span}
func parse(tokens []token) results {
	tokens = dropMiddleDays(tokens)
	first := slices.IndexFunc(tokens, func(t token) bool { return !t.isQualifier() })
	last := len(tokens) - 1
	for at(tokens, last).isQualifier() {
		last--
	}
	switch opening, closing := at(tokens, first), at(tokens, last); {
	case opening.is(prefix) && closing.is(suffix): // from 1916 onwards
		if opening.value != from || closing.value != notBefore {
			return results{}
		}
		return parseSpan(without(without(tokens, last), first)).bounded(notBefore)
	case opening.is(prefix):
		rest := without(tokens, first)
		if i := slices.Index(rest, token{kind: and}); i >= 0 && opening.value == between {
			rest[i].kind = to
		}
		return parseSpan(rest).bounded(opening.value)
	case closing.is(suffix):
		return parseSpan(without(tokens, last)).bounded(closing.value)
	}
	found := parseSpan(tokens)
	// A comma may also stand within a date, so it is the last resort.
	for _, separators := range [][]kind{{and, or}, {and, or, comma}} {
		if len(found.meanings) == 0 && contains(tokens, separators...) {
			found.merge(parseList(tokens, separators))
		}
	}
	return found
}

func parseSpan(tokens []token) results {
	found := parseSingle(tokens)
	for i, t := range tokens {
		left, right := tokens[:i], tokens[i+1:]
		switch {
		case t.joinsRange() && isOpen(right):
			found.merge(parseLoneEnd(left, t).bounded(notBefore))
		case t.joinsRange() && isOpen(left):
			found.merge(parseLoneEnd(right, t).bounded(notAfter))
		case t.joinsRange() || t.joinsList():
			found.merge(parsePair(tokens, i))
		}
	}
	return found
}

func parseSingle(tokens []token) (found results) {
	for _, p := range points(tokens) {
		if !p.layout.isPartial() {
			found.add(p.meaning())
		}
	}
	return found
}

// parseLoneEnd reads the known end of an open range. The joiner must not also occur within the date,
// as it does in "?/4/1916". A short year needs an era, because "-500" may be negative.
func parseLoneEnd(tokens []token, joiner token) results {
	if joiner.alsoOccursIn(tokens) || hasShortYear(tokens) && !contains(tokens, era) {
		return results{}
	}
	return parseSingle(tokens)
}

// parseList gives the span that covers all the items, if each is beyond doubt and all are alike.
func parseList(tokens []token, separators []kind) results {
	// The era of "300, 200, 100 BC" would reach only the last item.
	if contains(tokens, era) || hasShortYear(tokens) || tokens[len(tokens)-1].joinsList() {
		return results{}
	}
	var whole meaning
	for len(tokens) > 0 {
		end := slices.IndexFunc(tokens, func(t token) bool { return t.is(separators...) })
		if end < 0 {
			end = len(tokens)
		}
		found := parseSpan(tokens[:end])
		if len(found.meanings) != 1 || !found.meanings[0].Closed() {
			return results{}
		}
		item := found.meanings[0]
		if !whole.Closed() {
			whole = item
		}
		if item.precision != whole.precision {
			return results{}
		}
		whole, tokens = whole.cover(item), tokens[min(end+1, len(tokens)):]
	}
	return results{meanings: []meaning{whole}}
}

// dropMiddleDays shortens "8, 9 and 10 July" to "8 and 10 July", which has the same span.
func dropMiddleDays(tokens []token) []token {
	isDay := func(t token) bool { return t.isSmall() || t.is(ordinal) }
	for i := 0; i+4 < len(tokens); i++ {
		run := tokens[i : i+5]
		areDays := isDay(run[0]) && isDay(run[2]) && isDay(run[4])
		// Three numbers between hyphens are days only beside a month's name: Sept. 5-6-7.
		joined := run[1].joinsList() && run[3].joinsList() || run[1].is(hyphen) && run[3].is(hyphen) && contains(tokens, month)
		if areDays && joined && run[0].value < run[2].value && run[2].value < run[4].value {
			return dropMiddleDays(slices.Concat(tokens[:i+1], tokens[i+3:]))
		}
	}
	return tokens
}

// isOpen reports whether the tokens leave an end of a range unsaid.
func isOpen(tokens []token) bool {
	return !slices.ContainsFunc(tokens, func(t token) bool { return !t.is(query, gap, dots, openEnd) })
}

func hasShortYear(tokens []token) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return t.is(number) && t.digits == 3 })
}

func without(tokens []token, i int) []token { return slices.Concat(tokens[:i], tokens[i+1:]) }
