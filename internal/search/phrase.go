package search

import "strings"

// Ending returns the phrase that finds the values of a column which end with a text.
func Ending(column, text string) Phrase {
	return Phrase{Spellings: [][]string{strings.Fields(Fold(text) + " " + boundary)}, Columns: []string{column}}
}

// Begun returns the phrases that find a text in some columns while its last word is still being typed.
func Begun(text string, columns ...string) (phrases []Phrase) {
	words := strings.Fields(Fold(text))
	for i, word := range words[:min(len(words), maxPhrases)] {
		phrases = append(phrases, Phrase{Spellings: [][]string{{word}}, Prefix: i == len(words)-1, Columns: columns})
	}
	return phrases
}
