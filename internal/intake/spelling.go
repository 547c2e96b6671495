package intake

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var numbered = regexp.MustCompile(`^(.+)[_-]\d+$`)

// seriesOf returns letter for letter_001, and nothing for a stem that does not end in a number.
func seriesOf(stem string) string {
	if match := numbered.FindStringSubmatch(stem); match != nil {
		return match[1]
	}
	return ""
}

// spelling says how closely a file's name keeps to a reference. A greater one is closer.
type spelling int

const (
	otherZeros spelling = iota + 1 // MS-001 for MS-1
	otherMarks                     // P_3_1 for P/3/1
	sameSpelling
)

// spellingOf compares two folded texts that have the same [looseKey].
func spellingOf(stem, reference string) spelling {
	switch {
	case stem == reference:
		return sameSpelling
	case slices.Equal(partsOf(stem), partsOf(reference)):
		return otherMarks
	}
	return otherZeros
}

func partsOf(reference string) []string {
	return strings.FieldsFunc(reference, func(r rune) bool { return strings.ContainsRune(`/\_-.: `, r) })
}

var leadingZeros = regexp.MustCompile(`(^|\D)0+(\d)`)

// looseKey is the same for every spelling of a folded reference.
func looseKey(reference string) string {
	key := strings.Join(partsOf(reference), "_")
	if !strings.Contains(key, "0") {
		return key
	}
	return leadingZeros.ReplaceAllString(key, "$1$2")
}

// outwards returns a path's folders from the innermost, folded and each followed by a slash. A zip counts as a folder.
func outwards(file string) string {
	var folders strings.Builder
	for _, folder := range slices.Backward(strings.Split(fold(path.Dir(file)), "/")) {
		if folder != "" && folder != "." && folder != ".." {
			folders.WriteString(strings.TrimSuffix(folder, ".zip") + "/")
		}
	}
	return folders.String()
}

// areSiblings reports whether two folders differ only in a number, as Box 1 and Box 2 do.
func areSiblings(a, b string) bool {
	return looseKey(a) != looseKey(b) && withoutNumbers(a) == withoutNumbers(b)
}

func withoutNumbers(name string) string {
	return strings.Join(strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) }), "")
}

func slashed(name string) string { return strings.ReplaceAll(name, `\`, "/") }
