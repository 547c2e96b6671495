package search

import (
	"slices"
	"strings"

	"claru/internal/dc"
)

// Piece is a run of a text that either matched a search or did not.
type Piece struct {
	Text    string
	Matched bool
}

// Highlight cuts a value's text into pieces.
func (q Query) Highlight(v dc.Value) (pieces []Piece) {
	if len(q.Wanted) == 0 {
		return []Piece{{Text: v.Text}}
	}
	words, done := wordsOf(v.Text, isIrish(v.Lang)), 0
	column, marked := columnOf(v.Term), words
	if v.Term.IsHouse() {
		marked = markedAs(v.Term, words)
	}
	for i := 0; i < len(words); i++ {
		length := q.longestMatch(words[i:], column)
		if v.Term.IsHouse() {
			length = max(length, q.longestMatch(marked[i:], column))
		}
		if length > 0 {
			start, end := words[i].start, words[i+length-1].end
			pieces = append(pieces, Piece{Text: v.Text[done:start]}, Piece{Text: v.Text[start:end], Matched: true})
			done, i = end, i+length-1
		}
	}
	return append(pieces, Piece{Text: v.Text[done:]})
}

// longestMatch counts the words at the start of a text that match a wanted phrase.
func (q Query) longestMatch(words []word, column string) (longest int) {
	for _, phrase := range q.Wanted {
		for _, spelling := range phrase.Spellings {
			if len(spelling) > longest && startsWith(words, spelling, phrase.Prefix) && (phrase.Columns == nil || slices.Contains(phrase.Columns, column)) {
				longest = len(spelling)
			}
		}
	}
	return longest
}

func startsWith(words []word, spelling []string, prefix bool) bool {
	if len(words) < len(spelling) {
		return false
	}
	for i, wanted := range spelling {
		w, open := words[i], prefix && i == len(spelling)-1
		if w.folded != wanted && w.root != wanted && (!open || !strings.HasPrefix(w.folded, wanted) && !strings.HasPrefix(w.root, wanted)) {
			return false
		}
	}
	return true
}

// InTranscript is the term of a snippet that comes from a file's transcript.
const InTranscript dc.Term = "transcript"

// Snippet returns some words of the value that matches most, outside the texts that are shown already.
func (q Query) Snippet(record dc.Record, shown ...string) (term dc.Term, best []Piece) {
	most, values := 0, slices.Clip(record.Values)
	for _, file := range dc.Transcribed(record.Files) {
		values = append(values, dc.Value{Term: InTranscript, Text: file.Transcript.Text, Lang: file.Transcript.Lang})
	}
	for _, v := range values {
		v.Text = readable(v)
		pieces := q.Highlight(v)
		if matches := distinctMatches(pieces); matches > most && !slices.Contains(shown, strings.Join(strings.Fields(v.Text), " ")) {
			term, best, most = v.Term, shorten(pieces), matches
		}
		if most >= len(q.Wanted) {
			break
		}
	}
	return term, best
}

func distinctMatches(pieces []Piece) int {
	var matches []string
	for _, piece := range pieces {
		if piece.Matched {
			matches = append(matches, Fold(piece.Text))
		}
	}
	slices.Sort(matches)
	return len(slices.Compact(matches))
}

// shorten keeps a little of what comes before the first match, and a line or so from there on.
func shorten(pieces []Piece) []Piece {
	const before, after = 50, 110 // in bytes
	if lead := pieces[0].Text; len(lead) > before {
		_, whole, _ := strings.Cut(lead[len(lead)-before:], " ")
		pieces[0].Text = "… " + whole
	}
	room := after
	for i, piece := range pieces[1:] {
		if len(piece.Text) > room && !piece.Matched {
			kept := piece.Text[:max(0, strings.LastIndexByte(piece.Text[:max(0, room)], ' '))]
			return append(pieces[:i+1], Piece{Text: kept + " …"})
		}
		room -= len(piece.Text)
	}
	return pieces
}
