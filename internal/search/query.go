package search

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
)

// Query is what was typed into the search box. A record must match each wanted phrase and no unwanted one.
type Query struct{ Wanted, Unwanted []Phrase }

// Phrase is one or more words that must follow one another.
type Phrase struct {
	// Spellings holds the folded words as typed and, if they differ, without Irish mutations. Either will do.
	Spellings [][]string
	Prefix    bool     // the last word may go on
	Columns   []string // where to look; nil for everywhere
}

// The most that is searched for, which keeps a pasted page from tying up the server.
const (
	maxPhrases = 32
	maxWords   = 64
)

// wideFields are the names of fields that cover other columns than their own.
var wideFields = map[string][]string{
	"creator":     {"creator", "role"},
	"contributor": {"contributor", "role"},
	"name":        {"creator", "contributor", "role"},
	"coverage":    {"coverage", "place"},
	"place":       {"coverage", "place"},
	"id":          {"identifier"},
}

// irishFields gives the English for the Irish names of fields. Their accents may be left off,
// except where that would make an English word, as in "Census data: 1911".
var irishFields = map[string]string{
	"teideal": "title", "cruthaitheoir": "creator", "rol": "role", "rannchuiditheoir": "contributor", "ainm": "name",
	"abhar": "subject", "cursios": "description", "foilsitheoir": "publisher", "dáta": "date", "cineal": "type",
	"formaid": "format", "aitheantoir": "identifier", "foinse": "source", "teanga": "language", "gaol": "relation",
	"ait": "place", "cumhdach": "coverage", "cearta": "rights", "eile": "other",
	"sealbhachas": "accession", "seilf": "shelf", "nota": "note",
}

// clause is a word or a quoted phrase, perhaps with a minus and a field before it and a star after it.
var clause = regexp.MustCompile(`([-−]?)(?:(\pL+):(\s*))?(?:["“”„]([^"“”„]*)["“”„]?(\*?)|([^\s"“”„]+))`)

// Parse reads a search. Nothing is a syntax error: what cannot be an operator is taken for words, or for a space.
func Parse(text string) Query {
	var q Query
	for _, match := range clause.FindAllStringSubmatch(text, maxPhrases) {
		minus, field, gap, words := match[1], match[2], match[3], match[4]+match[5]+match[6]
		columns, house := columnsNamed(field)
		if columns == nil && gap != "" { // as in "Galway: a history"
			q.add(minus != "", nil, "", field)
			minus = ""
		} else if columns == nil {
			words = field + " " + words
		}
		q.add(minus != "", columns, house, words)
	}
	return q
}

// columnsNamed also returns the term of the house field that the name is for, if any.
func columnsNamed(field string) (columns []string, house dc.Term) {
	field = cmp.Or(irishFields[strings.ToLower(field)], irishFields[foldWord(field)], strings.ToLower(field))
	if term, found := houseFields[field]; found {
		return []string{columnOf(term)}, term
	}
	if columns, wide := wideFields[field]; wide || !slices.Contains(Columns[:], field) {
		return columns, ""
	}
	return []string{field}, ""
}

func (q *Query) add(unwanted bool, columns []string, house dc.Term, text string) {
	words := wordsOf(text, false)
	if house != "" {
		words = markedAs(house, words)
	}
	var typed, roots []string
	for _, w := range words {
		if w.folded != "" && len(typed) < maxWords {
			typed, roots = append(typed, w.folded), append(roots, w.root)
		}
	}
	phrase := Phrase{Spellings: [][]string{typed}, Prefix: strings.HasSuffix(text, "*"), Columns: columns}
	if !slices.Equal(typed, roots) {
		phrase.Spellings = append(phrase.Spellings, roots)
	}
	switch {
	case len(typed) == 0:
	case unwanted:
		q.Unwanted = append(q.Unwanted, phrase)
	default:
		q.Wanted = append(q.Wanted, phrase)
	}
}

// InTitles returns the wanted phrases that could be in a title, confined to it.
func (q Query) InTitles() []Phrase {
	var phrases []Phrase
	for _, phrase := range q.Wanted {
		if phrase.Columns == nil {
			phrase.Columns = Columns[:1]
			phrases = append(phrases, phrase)
		}
	}
	return phrases
}
