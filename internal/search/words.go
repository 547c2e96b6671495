// Package search finds records. It cuts text into the words that the store indexes, reads what people
// type into the search box, and keeps in memory what filtering, sorting, counting and suggesting need.
package search

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// word is a word of a text, with its place there in bytes.
type word struct {
	folded     string
	root       string // without its Irish initial mutation; the same as folded if it has none
	start, end int
	irish      bool // by the look of it
}

// Fold returns the words of a text without case, accents or punctuation, with a space between each two.
func Fold(text string) string {
	var folded strings.Builder
	folded.Grow(len(text))
	gap := ""
	for start, end := range spans(text) {
		folded.WriteString(gap)
		folded.WriteString(foldWord(text[start:end]))
		gap = " "
	}
	return folded.String()
}

// wordsOf cuts a text into words. In a text that is known to be Irish, every possible mutation is taken for one.
func wordsOf(text string, irish bool) []word {
	words := make([]word, 0, len(text)/6+1)
	var previous word
	for start, end := range spans(text) {
		typed := text[start:end]
		w := word{folded: foldWord(typed), start: start, end: end}
		w.root = unmutated(typed, w.folded, previous, irish)
		w.irish = len(typed) != len(w.folded) && looksIrish(typed)
		words, previous = append(words, w), w
	}
	return words
}

// spans yields where each word starts and ends.
func spans(text string) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		start := -1
		for i, r := range text {
			if start >= 0 && 'a' <= r && r <= 'z' { // as most letters are
				continue
			}
			alone := standsAlone(r)
			joins := !alone && (unicode.IsLetter(r) || unicode.IsNumber(r) || start >= 0 && unicode.IsMark(r))
			if start >= 0 && !joins {
				if !yield(start, i) {
					return
				}
				start = -1
			}
			if alone && !yield(i, i+utf8.RuneLen(r)) {
				return
			}
			if joins && start < 0 {
				start = i
			}
		}
		if start >= 0 {
			yield(start, len(text))
		}
	}
}

// standsAlone makes a word of each picture, and of each character of the scripts that put no spaces between words.
func standsAlone(r rune) bool {
	const firstSymbol = 0x2190
	return r >= firstSymbol && r != utf8.RuneError && unicode.In(r, unicode.So, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

// plainLetters spells the letters whose strokes and joins Unicode does not count as accents.
var plainLetters = strings.NewReplacer(
	"ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i", "ς", "σ", "ʼ", "",
)

// foldedLatin holds what [foldAny] makes of each Latin letter, since normalising is most of the cost of indexing.
var foldedLatin = func() (folded [0x250]string) {
	for r := range folded {
		folded[r] = foldAny(string(rune(r)))
	}
	return folded
}()

func foldWord(text string) string {
	highest := rune(0)
	for _, r := range text {
		highest = max(highest, r)
	}
	if highest < utf8.RuneSelf {
		return strings.ToLower(text)
	}
	if spelt := undotted(text, highest); spelt != text {
		return foldAny(spelt)
	}
	if int(highest) >= len(foldedLatin) {
		return foldAny(text)
	}
	var folded strings.Builder
	folded.Grow(len(text))
	for _, r := range text {
		folded.WriteString(foldedLatin[r])
	}
	return folded.String()
}

func foldAny(text string) string {
	return plainLetters.Replace(strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) || r == ' ' {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(text)))
}
