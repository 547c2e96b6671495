// Package citation words a reference to the object that a record describes.
package citation

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
)

// Style is a manual of style. Its text is the name that people know it by.
type Style string

// The styles.
const (
	MLA      Style = "MLA"      // 9th edition
	APA      Style = "APA"      // 7th edition
	Chicago  Style = "Chicago"  // 18th edition, author-date
	Turabian Style = "Turabian" // 9th edition, bibliography
)

// Styles returns the styles in the order in which they are offered.
func Styles() []Style { return []Style{MLA, APA, Chicago, Turabian} }

var writers = map[Style]func(work) string{MLA: mla, APA: apa, Chicago: chicago, Turabian: turabian}

// Write returns a citation as one line of plain text. It is empty for a style that does not exist,
// and for a record with neither a title nor a creator.
func Write(style Style, record dc.Record) string {
	w, write := readWork(record), writers[style]
	if write == nil || w.title == "" && len(w.authors) == 0 {
		return ""
	}
	return write(w)
}

func mla(w work) string {
	link := strings.TrimPrefix(strings.TrimPrefix(w.address, "https://"), "http://")
	facts := join(", ", w.container, w.edition, w.publisher, w.date.mla(), w.location(), cmp.Or(w.doi, link))
	if w.code == "" || !strings.HasPrefix(facts, w.code) {
		facts = upperFirst(facts)
	}
	return sentences(w.byline(2, 1, ", editor"), w.quoted(w.headline()), facts)
}

func apa(w work) string {
	title, date := w.title, "("+w.date.apa()+")"
	if w.edition != "" {
		title = join(" ", strings.TrimSuffix(title, "."), "("+w.edition+")")
	}
	opening := []string{w.apaByline(), date, title}
	if len(w.authors) == 0 {
		opening = []string{title, date}
	}
	if len(w.authors) == 1 && w.authors[0].family == w.publisher {
		w.publisher = ""
	}
	return join(" ", sentences(append(opening, w.container, w.publisher, w.location())...), cmp.Or(w.doi, w.address))
}

func chicago(w work) string {
	opening := []string{w.byline(6, 3, ", ed"), w.date.year(), w.quoted(w.title)}
	if len(w.authors) == 0 {
		opening = []string{w.quoted(w.title), w.date.year()}
	}
	return sentences(append(opening, w.container, w.edition, w.publisher, w.location(), cmp.Or(w.doi, w.address))...)
}

func turabian(w work) string {
	return sentences(w.byline(10, 7, ", ed"), w.quoted(w.headline()), w.container, w.edition,
		join(", ", w.publisher, w.date.turabian()), w.location(), cmp.Or(w.doi, w.address))
}

// location says where the object is kept, and what to ask for there.
func (w work) location() string { return join(", ", w.repository, w.code) }

// sentences ends each part with a full stop, unless it has its own ending.
func sentences(parts ...string) string {
	for i, part := range parts {
		parts[i] = withFullStop(part)
	}
	return join(" ", parts...)
}

func withFullStop(text string) string {
	if bare := strings.TrimSuffix(text, "”"); bare == "" || strings.ContainsAny(bare[len(bare)-1:], ".?!") {
		return text
	}
	return text + "."
}

func join(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
