package manual

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/route"
	"claru/internal/search"
)

const (
	maxWords   = 10
	maxResults = 30
)

// Result is a section that a search found.
type Result struct {
	Topic   route.Topic
	Title   string // of the page
	Heading string // of the section, unless it opens the page
	Excerpt string

	score int
}

// Search returns the sections that have every word of a query, the best first. A word also matches the start of a longer one.
func (m *Manual) Search(query string) []Result {
	words := strings.Fields(search.Fold(query))
	if len(words) == 0 {
		return nil
	}
	words = words[:min(len(words), maxWords)]
	var results []Result
	for _, page := range m.Pages {
		if page.Name != route.Contents.Page {
			results = append(results, page.search(words)...)
		}
	}
	slices.SortStableFunc(results, func(a, b Result) int { return cmp.Compare(b.score, a.score) })
	return results[:min(len(results), maxResults)]
}

func (p Page) search(words []string) []Result {
	var results []Result
	for i, section := range p.Sections {
		if slices.ContainsFunc(words, func(word string) bool { return count(section.folded, word) == 0 }) {
			continue
		}
		result := Result{Topic: route.Topic{Page: p.Name}, Title: p.Title, Excerpt: section.excerpt(words[0]), score: section.score(p.Title, words)}
		if i > 0 {
			result.Topic.Section, result.Heading = section.Anchor, section.Heading
		}
		results = append(results, result)
	}
	return results
}

// score puts a word in the heading above one in the page's title, and both above any number in the text.
func (s Section) score(title string, words []string) (score int) {
	const inHeading, inTitle, mostInText = 12, 6, 5
	heading, title := fold(s.Heading), fold(title)
	for _, word := range words {
		score += inHeading*min(count(heading, word), 1) + inTitle*min(count(title, word), 1) + min(count(s.folded, word), mostInText)
	}
	return score
}

// excerpt returns the text round the first use of a word, or else its start.
func (s Section) excerpt(word string) string {
	const before, length = 10, 32
	fields := strings.Fields(s.text)
	at := slices.IndexFunc(fields, func(field string) bool { return count(fold(field), word) > 0 })
	start := max(at-before, 0)
	end := min(start+length, len(fields))
	excerpt := strings.Join(fields[start:end], " ")
	if start > 0 {
		excerpt = "… " + excerpt
	}
	if end < len(fields) {
		excerpt += " …"
	}
	return excerpt
}

// fold writes a text's words as a search compares them, each after a space.
func fold(text string) string { return " " + search.Fold(text) }

// count counts the words in a folded text that start with a word.
func count(folded, word string) int { return strings.Count(folded, " "+word) }
