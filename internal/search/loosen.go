package search

import (
	"regexp"
	"slices"
)

// loosening rewrites a word, or two that follow one another.
type loosening struct {
	words   *regexp.Regexp
	becomes []string
}

func rewrite(pattern string, becomes ...string) loosening {
	return loosening{regexp.MustCompile(`(?i)^` + pattern + `$`), becomes}
}

// Parts of Irish names. After Ní, Uí, Nic and Mhic a surname gains an h, which lenited leaves out.
const (
	lenited   = `(?:([bcdfgmpst])h)?`
	placeWord = `(baile|b[eé]al|carraig|cill|cloch|cluain|cnoc|d[uú]n|gleann|inis|lios|loch|r[aá]th|ros|sliabh)`
)

// loosenings has the mildest first.
var loosenings = []loosening{
	rewrite(`(.*\pL)['’]s`, "$1"), // Hession's
	rewrite(`(?:ma?c\s*|(?:nic|mhic)\s+`+lenited+`)([\pL\pM]{3,})`,
		`"Mac $1$2"`, "Mac$1$2", "Mc$1$2", `"Mc $1$2"`, `"Nic $1$2"`, `"Mhic $1$2"`),
	rewrite(`(?:[oó](?:\s+|['’])|[nu][ií]\s+`+lenited+`)([\pL\pM]{2,})`, "$1$2", "O$1$2"), // Ní Chonaola, for Ó Conaola
	rewrite(placeWord+`([\pL\pM]{3,})`, `"$1 $2"`),                                        // Inismor
	rewrite(placeWord+`\s+([\pL\pM]{3,})`, "$1$2"),                                        // Inis Mór
	rewrite(`[\pL\pM\pN]{3,}`, "$0*"),                                                     // Ennis, for Ennistymon
	rewrite(`([\pL\pM]{3,})s`, "$1*"),                                                     // bridges
	rewrite(`([\pL\pM]{3,})(?:ies|es)`, "$1*"),                                            // churches, quarries
	rewrite(`([oó])([\pL\pM]{3,})`, "$1'$2"),                                              // obrien
	rewrite(`(\pL+)(\pN+)`, "$1-$2"),                                                      // ph002
}

var openable = regexp.MustCompile(`(?i)^([\pL\pM\pN]{3,})(?:['’]s)?$`)

// stretch is a part of a search's text, in bytes.
type stretch struct{ start, end int }

func (s stretch) of(text string) string { return text[s.start:s.end] }

func (s stretch) replace(text, with string) string { return text[:s.start] + with + text[s.end:] }

// looseWords returns the words that may be rewritten: not quoted phrases or exclusions, and none in a long search.
func looseWords(text string) (words []stretch) {
	const mostWords = 4
	clauses := clause.FindAllStringSubmatchIndex(text, mostWords+1)
	if len(clauses) > mostWords {
		return nil
	}
	for _, at := range clauses {
		if excluded, start, end := at[3] > at[2], at[len(at)-2], at[len(at)-1]; !excluded && start >= 0 {
			words = append(words, stretch{start, end})
		}
	}
	return words
}

// Loosened returns searches that may have been meant by one which found nothing. Each differs from it in one word
// or name, apart from the last.
func Loosened(text string) (texts []string) {
	offer := func(loose string) {
		if loose != text && !slices.Contains(texts, loose) {
			texts = append(texts, loose)
		}
	}
	words := looseWords(text)
	stretches := slices.Clone(words)
	for i := 1; i < len(words); i++ {
		stretches = append(stretches, stretch{words[i-1].start, words[i].end})
	}
	for _, how := range loosenings {
		for _, s := range stretches {
			for _, becomes := range how.becomes {
				offer(s.replace(text, how.words.ReplaceAllString(s.of(text), becomes)))
			}
		}
	}
	offer(openEnded(text))
	return texts
}

// openEnded lets every word go on.
func openEnded(text string) string {
	for _, word := range slices.Backward(looseWords(text)) {
		text = word.replace(text, openable.ReplaceAllString(word.of(text), "$1*"))
	}
	return text
}
