package termlist

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"claru/internal/search"
)

// addressedLine matches some words, a web address and any further words, with what stands between them.
// A tab cannot be typed in a browser's text box, so this is how someone gives a term its URI there.
var addressedLine = regexp.MustCompile(`^(.+?)([\s,;|]+)(https?://[^\s|]+?)(?:([,;]?[\s|][\s,;|]*)(.*))?$`)

// leadingWords cannot end a term, so an address after one is part of the sentence. They are as search.Fold returns them.
var leadingWords = strings.Fields("about and at by for from in of on or see the to via visit with ag agus ar chuig faoi feach")

// divide parts a line into a term, its URI and a note. It reports false if the line has no address, or reads as one phrase.
func divide(line string) (Entry, bool) {
	parts := addressedLine.FindStringSubmatch(line)
	if parts == nil {
		return Entry{}, false
	}
	entry := Entry{Text: parts[1], URI: parts[3], Note: parts[5]}
	markedBefore, markedAfter := strings.ContainsAny(parts[2], ",;|"), strings.ContainsAny(parts[4], ",;|")
	lastWord := search.Fold(entry.Text[strings.LastIndexByte(entry.Text, ' ')+1:])
	noteStart, _ := utf8.DecodeRuneInString(entry.Note)

	endsTerm := markedBefore || !slices.Contains(leadingWords, lastWord)
	startsNote := entry.Note == "" || markedBefore && markedAfter || unicode.IsUpper(noteStart)
	return entry, endsTerm && startsNote
}

var lineEnd = regexp.MustCompile(`\r\n?|\n`)

// isMarkedWhole reports whether a line, as it was typed, says where its term ends: by quotation marks or a tab.
func isMarkedWhole(line string) bool {
	quoted := strings.TrimSpace(line)
	return strings.Contains(line, "\t") || len(quoted) > 1 && strings.HasPrefix(quoted, `"`) && strings.HasSuffix(quoted, `"`)
}
