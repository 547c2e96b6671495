package search

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/vocab"
)

// Columns name the parts of a record that can be searched on their own. The store's index has the same.
var Columns = [...]string{
	"title", "creator", "role", "contributor", "subject", "description", "publisher", "date", "type",
	"format", "identifier", "source", "language", "relation", "place", "coverage", "rights", "other",
}

// Document holds a record's folded words, a text for each of the [Columns].
type Document [len(Columns)]string

// boundary is a word that nobody can search for, so that no phrase runs from one value into the next.
const boundary = "¦ "

// DocumentOf returns what the store indexes of a record.
func DocumentOf(record dc.Record) Document {
	var columns [len(Columns)]strings.Builder
	for _, v := range record.Values {
		column := &columns[slices.Index(Columns[:], columnOf(v.Term))]
		words := wordsOf(readable(v), isIrish(v.Lang))
		writeWords(column, words)
		if v.Term.IsHouse() {
			writeWords(column, markedAs(v.Term, words))
		}
		if v.Term.Element() == dc.Identifier {
			column.WriteString(asOneWord(v.Text) + " ")
		}
	}
	for _, file := range record.Files {
		writeWords(&columns[len(columns)-1], wordsOf(file.Name, false))
		if transcript := file.Transcript; transcript.Text != "" {
			writeWords(&columns[len(columns)-1], wordsOf(transcript.Text, isIrish(transcript.Lang)))
		}
	}
	var document Document
	for i := range columns {
		document[i] = columns[i].String()
	}
	return document
}

// writeWords writes a value twice if it has mutations: as it stands, and without them.
func writeWords(column *strings.Builder, words []word) {
	for _, w := range words {
		column.WriteString(w.folded)
		column.WriteByte(' ')
	}
	column.WriteString(boundary)
	if slices.ContainsFunc(words, func(w word) bool { return w.root != w.folded }) {
		for _, w := range words {
			column.WriteString(w.root)
			column.WriteByte(' ')
		}
		column.WriteString(boundary)
	}
}

func isIrish(lang string) bool {
	return lang == "ga" || lang == "gle" || strings.HasPrefix(lang, "ga-")
}

func columnOf(term dc.Term) string {
	switch element := term.Element(); {
	case term == dc.Spatial:
		return "place"
	case term.IsRole() && element == dc.Contributor:
		return "role"
	case element == "":
		return "other"
	default:
		return element.Name()
	}
}

// readable returns the text by which a value is found: a Period or a Point without the names of its parts,
// and a language or a type with its name.
func readable(v dc.Value) string {
	if v.Text == dc.Null {
		return ""
	}
	if v.Term.Element() == dc.Language && vocab.IsLanguageTag(v.Text) {
		return vocab.LanguageName(v.Text) + " (" + v.Text + ")"
	}
	if name := vocab.TypeNameIn("en", v.Text); name != v.Text && v.Term.Element() == dc.Type {
		return name + " (" + v.Text + ")"
	}
	if element := v.Term.Element(); strings.Contains(v.Text, "=") && (element == dc.Date || element == dc.Coverage) {
		if parts := dcsv.Parse(v.Text); parts.HasAny("name", "start", "end", "north", "northlimit") {
			var texts []string
			for _, part := range parts.With("scheme", "") {
				texts = append(texts, part.Value)
			}
			return strings.Join(texts, ", ")
		}
	}
	return cmp.Or(v.Text, v.URI)
}
