package vocabulary

import (
	"strings"
	"unicode"
)

// outlineOf returns what near spellings of a folded label have in common: its consonants, with none doubled.
// Anglicised names differ mostly in the rest, as Kinvara and Kinvarra do.
func outlineOf(folded string) string {
	var outline strings.Builder
	var last rune
	for i, r := range folded {
		if r == 'k' {
			r = 'c'
		}
		if r != last && (i == 0 || !strings.ContainsRune("aeiouyh ", r)) {
			outline.WriteRune(r)
			last = r
		}
	}
	return outline.String()
}

// slips counts the letters to add, drop, change or swap to make what was typed into a label, or into how it begins.
func slips(typed, label string) (whole, beginning int) {
	a, b := []rune(strings.ReplaceAll(typed, " ", "")), []rune(strings.ReplaceAll(label, " ", ""))
	earlier, previous, row := make([]int, len(a)+1), make([]int, len(a)+1), make([]int, len(a)+1)
	for i := range row {
		row[i] = i
	}
	beginning = len(a)
	for j := range b {
		earlier, previous, row = previous, row, earlier
		row[0] = j + 1
		for i := range a {
			change := previous[i]
			if a[i] != b[j] {
				change++
			}
			row[i+1] = min(change, previous[i+1]+1, row[i]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[i+1] = min(row[i+1], earlier[i-1]+1)
			}
		}
		beginning = min(beginning, row[len(a)])
	}
	return row[len(a)], beginning
}

// punctuationOf returns what folding takes no notice of, but for a final stop. It tells C++ from C.
func punctuationOf(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '’':
			return '\''
		case unicode.IsPunct(r) || unicode.IsSymbol(r):
			return r
		}
		return -1
	}, strings.TrimSuffix(strings.TrimSpace(text), "."))
}
