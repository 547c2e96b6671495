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
	passage := q.Passage(record, shown...)
	return passage.Term, passage.Pieces
}

// Passage is a snippet with the place that it comes from.
type Passage struct {
	Term   dc.Term
	File   dc.FileID // if the term is [InTranscript]
	Pieces []Piece
}

// Passage is [Query.Snippet], and also tells which file's transcript is quoted.
func (q Query) Passage(record dc.Record, shown ...string) (best Passage) {
	most, values, files := 0, slices.Clip(record.Values), make([]dc.FileID, len(record.Values))
	for _, file := range dc.Transcribed(record.Files) {
		values = append(values, dc.Value{Term: InTranscript, Text: file.Transcript.Text, Lang: file.Transcript.Lang})
		files = append(files, file.ID())
	}
	for i, v := range values {
		v.Text = readable(v)
		pieces := q.Highlight(v)
		if matches := distinctMatches(pieces); matches > most && !slices.Contains(shown, strings.Join(strings.Fields(v.Text), " ")) {
			best, most = Passage{Term: v.Term, File: files[i], Pieces: shorten(pieces)}, matches
		}
		if most >= len(q.Wanted) {
			break
		}
	}
	return best
}

// Likeliest returns the transcribed files that are most worth quoting, as many as hold about some bytes of text.
// It chooses by a quick look for the words' letters, which misses accented ones.
func (q Query) Likeliest(files []dc.File, room int) []dc.File {
	files = dc.Transcribed(files)
	if len(fitting(files, room)) == len(files) {
		return files
	}
	seen := make(map[dc.FileID]int, len(files))
	for _, file := range files {
		text := strings.ToLower(file.Transcript.Text)
		for _, phrase := range q.Wanted[:min(len(q.Wanted), 4)] {
			if !slices.ContainsFunc(phrase.Spellings[0], func(word string) bool { return !strings.Contains(text, word) }) {
				seen[file.ID()]++
			}
		}
	}
	slices.SortStableFunc(files, func(a, b dc.File) int { return seen[b.ID()] - seen[a.ID()] })
	return fitting(files, room)
}

// fitting returns the files up to the one whose transcript overfills a number of bytes.
func fitting(files []dc.File, room int) []dc.File {
	for i, file := range files {
		if room < 0 {
			return files[:i]
		}
		room -= len(file.Transcript.Text)
	}
	return files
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
