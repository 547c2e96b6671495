package dc

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Clean returns text as it is stored: trimmed, in NFC, with LF line ends and nothing that XML forbids.
// It reports whether it met a forbidden character, which the cataloguer must be told.
func Clean(text string) (cleaned string, repaired bool) {
	if needsOnlyTrimming(text) {
		return strings.TrimSpace(text), false
	}
	if !utf8.ValidString(text) {
		text, repaired = strings.ToValidUTF8(text, string(utf8.RuneError)), true
	}
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if strings.ContainsFunc(text, forbidden) {
		text, repaired = replaceForbidden(text), true
	}
	return strings.TrimSpace(norm.NFC.String(text)), repaired
}

// OneLine returns clean text with one space for each run of white space.
func OneLine(text string) string {
	text, _ = Clean(text)
	return strings.Join(strings.Fields(text), " ")
}

// Clean applies [Clean] to each part of the value, and puts its scheme and URI on one line, as the form shows them.
func (v Value) Clean() (cleaned Value, repaired bool) {
	for _, part := range []*string{(*string)(&v.Term), &v.Text, &v.Lang, &v.Scheme, &v.URI, (*string)(&v.Was), &v.File} {
		if *part == "" {
			continue
		}
		var changed bool
		*part, changed = Clean(*part)
		repaired = repaired || changed
	}
	v.Scheme, v.URI = strings.ReplaceAll(v.Scheme, "\n", " "), strings.ReplaceAll(v.URI, "\n", " ")
	return v, repaired
}

// Length returns the number of characters in the value's longest part, to compare with [MaxValueLength].
func (v Value) Length() int {
	longest := 0
	for _, part := range []string{v.Text, string(v.Term), v.Lang, v.Scheme, v.URI, string(v.Was), v.File} {
		if len(part) > longest {
			longest = max(longest, utf8.RuneCountInString(part))
		}
	}
	return longest
}

// Excerpt returns the start of text on one line, at most limit characters and an ellipsis.
func Excerpt(text string, limit int) string {
	if len(text) <= limit && isOneTidyLine(text) {
		return text
	}
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) <= limit {
		return string(runes)
	}
	return strings.TrimSpace(string(runes[:limit])) + "…"
}

// isOneTidyLine reports whether a text's only white space is single spaces between words.
func isOneTidyLine(text string) bool {
	previous := ' '
	for _, r := range text {
		if r == utf8.RuneError || r == ' ' && previous == ' ' || r != ' ' && unicode.IsSpace(r) {
			return false
		}
		previous = r
	}
	return previous != ' '
}

// needsOnlyTrimming is a quick test that most text passes. Printable characters below the combining marks are already in NFC.
func needsOnlyTrimming(text string) bool {
	const firstCombiningMark = 0x300
	for _, r := range text {
		if r < ' ' || r >= firstCombiningMark {
			return false
		}
	}
	return true
}

func forbidden(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' || r == 0xFFFE || r == 0xFFFF
}

// replaceForbidden keeps words apart: word processors use vertical tab and form feed as line breaks,
// and any other control character that is all there is between two words becomes a space.
func replaceForbidden(text string) string {
	var out strings.Builder
	previous, gap := ' ', false
	for _, r := range text {
		if r == '\v' || r == '\f' {
			r = '\n'
		}
		if forbidden(r) {
			gap = true
			continue
		}
		if gap && !unicode.IsSpace(previous) && !unicode.IsSpace(r) {
			out.WriteByte(' ')
		}
		out.WriteRune(r)
		previous, gap = r, false
	}
	return out.String()
}
