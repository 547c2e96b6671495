package search

import (
	"regexp"
	"slices"
	"strings"
)

// loosenings are ways to rewrite a word, the mildest first.
var loosenings = []struct {
	word    *regexp.Regexp
	becomes string
}{
	{regexp.MustCompile(`^[\pL\pM\pN]{3,}$`), "$0*"},          // Ennis, for Ennistymon
	{regexp.MustCompile(`^([\pL\pM]{3,})s$`), "$1*"},          // bridges
	{regexp.MustCompile(`^([\pL\pM]{3,})(?:ies|es)$`), "$1*"}, // churches, quarries
	{regexp.MustCompile(`^([OoÓó])([\pL\pM]{3,})$`), "$1'$2"}, // obrien
	{regexp.MustCompile(`^(\pL+)(\pN+)$`), "$1-$2"},           // ph002
}

// Loosened returns searches that may have been meant by one which found nothing. Each differs from it in one word,
// apart from the last. Quoted phrases and exclusions stay as they are.
func Loosened(text string) (texts []string) {
	const mostWords = 4
	clauses := clause.FindAllStringSubmatchIndex(text, mostWords+1)
	if len(clauses) > mostWords {
		return nil
	}
	offer := func(loose string) {
		if loose != text && !slices.Contains(texts, loose) {
			texts = append(texts, loose)
		}
	}
	for how := range loosenings {
		for i := range clauses {
			offer(loosen(text, clauses[i:i+1], how))
		}
	}
	offer(loosen(text, clauses, 0))
	return texts
}

func loosen(text string, clauses [][]int, how int) string {
	var loose strings.Builder
	done := 0
	for _, at := range clauses {
		excluded, start, end := at[3] > at[2], at[len(at)-2], at[len(at)-1]
		if !excluded && start >= 0 {
			loose.WriteString(text[done:start] + loosenings[how].word.ReplaceAllString(text[start:end], loosenings[how].becomes))
			done = end
		}
	}
	return loose.String() + text[done:]
}
