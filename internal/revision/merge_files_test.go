package revision

import (
	"slices"
	"testing"
	"unicode"

	"claru/internal/dc"
)

// filesNamed makes a file of each letter. A capital is the same file, marked public.
func filesNamed(letters string) (files []dc.File) {
	for _, letter := range letters {
		files = append(files, dc.File{Name: string(unicode.ToLower(letter)), Public: unicode.IsUpper(letter)})
	}
	return files
}

func TestMergingFiles(t *testing.T) {
	for _, c := range []struct{ base, mine, theirs, want string }{
		{"ab", "ab", "ba", "ba"},
		{"ab", "abc", "abd", "abdc"},
		{"ab", "abc", "abc", "abc"},
		{"abc", "bc", "ab", "b"},
		{"abc", "cba", "abcd", "cbad"},
		{"abc", "abcd", "cab", "cabd"},
		{"ab", "Ab", "aB", "AB"},
		{"ab", "Ab", "b", "b"},
		{"", "a", "b", "ba"},
	} {
		if got := mergeFiles(filesNamed(c.base), filesNamed(c.mine), filesNamed(c.theirs)); !slices.Equal(got, filesNamed(c.want)) {
			t.Errorf("%+v gives %v", c, got)
		}
	}
}
