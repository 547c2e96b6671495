package search

import (
	"strings"

	"claru/internal/dc"
)

// Identifier returns the phrase that finds the records which have a text as a whole identifier.
func Identifier(text string) Phrase { return Phrase{Spellings: [][]string{{asOneWord(text)}}} }

// asOneWord spares a search for PH-0042 from reading the list of every record that has PH. Nobody can type the result.
func asOneWord(text string) string {
	mark := strings.TrimSpace(boundary)
	return mark + strings.ReplaceAll(Fold(dc.Excerpt(text, 200)), " ", mark) + mark
}

// Begun returns the phrases that find a text in some columns while its last word is still being typed.
func Begun(text string, columns ...string) (phrases []Phrase) {
	words := strings.Fields(Fold(text))
	for i, word := range words[:min(len(words), maxPhrases)] {
		phrases = append(phrases, Phrase{Spellings: [][]string{{word}}, Prefix: i == len(words)-1, Columns: columns})
	}
	return phrases
}
