package search

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"claru/internal/vocab"
)

// Alike reports whether two texts are probably spellings of one name, subject or place. They may differ in case,
// accents, punctuation and inversion, in an added initial or added dates, and by one slip of the keyboard.
func Alike(a, b string) bool { return a == b || spellingOf(a).like(spellingOf(b)) }

// VariantKey sorts texts into small groups, within which [Alike] decides: "Murphy, J." and "Murphy, P." share a key.
// Texts that are alike have the same key, unless they differ by a slip of the keyboard.
func VariantKey(text string) string {
	letters := joined(spellingOf(text).words)
	// Inverting a name only rotates its letters, so the least rotation stands for both orders.
	least, twice := letters, letters+letters
	for i := range letters {
		least = min(least, twice[i:i+len(letters)])
	}
	if least == "" {
		return text
	}
	return least
}

// spelling is a text taken apart for comparing.
type spelling struct {
	words    []spelt
	comma    int // how many words stand before the comma of an inverted name; otherwise zero
	initials string
	dates    string
}

type spelt struct {
	typed, folded string
	afterComma    bool
}

var lifeDates = regexp.MustCompile(`[,(]\s*(?:(?:b|d|fl)\.\s*\d{3,4}|(?:ca?\.?\s*)?\d{3,4}\??\s*[-–]\s*(?:\d{2,4}\??)?)[).\s]*$`)

func spellingOf(text string) (s spelling) {
	if strings.ContainsAny(text, "0123456789") {
		if at := lifeDates.FindStringIndex(text); at != nil {
			text, s.dates = text[:at[0]], Fold(text[at[0]:])
		}
	}
	comma := strings.IndexByte(text, ',')
	for start, end := range spans(text) {
		w := spelt{typed: text[start:end], folded: foldWord(text[start:end]), afterComma: comma >= 0 && start > comma}
		letter, size := utf8.DecodeRuneInString(w.typed)
		if size == len(w.typed) && unicode.IsLetter(letter) && !standsAlone(letter) &&
			(strings.HasPrefix(text[end:], ".") || w.afterComma && end == len(text)) {
			s.initials += w.folded
		} else {
			s.words = append(s.words, w)
		}
	}
	if strings.Count(text, ",") == 1 {
		s.comma = max(slices.IndexFunc(s.words, func(w spelt) bool { return w.afterComma }), 0)
	}
	return s
}

func (s spelling) uninverted() []spelt { return slices.Concat(s.words[s.comma:], s.words[:s.comma]) }

func (s spelling) like(other spelling) bool {
	extends := func(a, b string) bool { return strings.HasPrefix(a, b) || strings.HasPrefix(b, a) }
	if len(s.words) == 0 || len(other.words) == 0 || !extends(s.initials, other.initials) || !extends(s.dates, other.dates) {
		return false
	}
	// "James, Henry" is not "Henry, James", so only one of the two may be inverted.
	return sameWords(s.words, other.words) ||
		(s.comma == 0) != (other.comma == 0) && sameWords(s.uninverted(), other.uninverted())
}

// joined runs words together, so that O'Brien is OBrien. Numbers stay apart, so that 1.5 is not 15.
func joined(words []spelt) string {
	var text strings.Builder
	for _, w := range words {
		if w.isNumber() {
			text.WriteString("<" + w.folded + ">")
		} else {
			text.WriteString(w.folded)
		}
	}
	return text.String()
}

func (w spelt) isNumber() bool { return strings.ContainsFunc(w.folded, unicode.IsNumber) }

func sameWords(a, b []spelt) bool {
	if joined(a) == joined(b) {
		return true
	}
	slips := 0
	return slices.EqualFunc(a, b, func(x, y spelt) bool {
		if x.folded == y.folded {
			return true
		}
		slips++
		return slips == 1 && isSlip(x, y)
	})
}

// shortestSlip is the length below which one letter makes another word more often than a mistake.
const shortestSlip = 5

// isSlip reports whether two different words are one letter apart, and unlikely both to be meant.
func isSlip(x, y spelt) bool {
	long, short := []rune(x.folded), []rune(y.folded)
	if len(long) < len(short) {
		long, short = short, long
	}
	if len(long) < shortestSlip || x.isNumber() || y.isNumber() || strings.Trim(x.folded+y.folded, "ivxlc") == "" {
		return false
	}
	at := 0
	for at < len(short) && long[at] == short[at] {
		at++
	}
	var slipped bool
	switch {
	case len(long) != len(short):
		slipped = slices.Equal(long[at+1:], short[at:])
	case slices.Equal(long[at+1:], short[at+1:]): // Boats and Boots, Kerry and Derry
		slipped = at > 0 && len(long) > shortestSlip
	default:
		slipped = long[at] == short[at+1] && long[at+1] == short[at] && slices.Equal(long[at+2:], short[at+2:])
	}
	return slipped && !twoForenames(x, y, at == len(long)-1)
}

// twoForenames knows Francis from Frances by the list, and Daniel from Daniela by the ending.
func twoForenames(x, y spelt, endingDiffers bool) bool {
	xKnown, yKnown := vocab.IsForename(x.typed), vocab.IsForename(y.typed)
	return xKnown && yKnown || endingDiffers && (xKnown || yKnown || x.afterComma && y.afterComma)
}
