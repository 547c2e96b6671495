package revision

import (
	"slices"
	"testing"
	"unicode"

	"claru/internal/dc"
	"claru/internal/editor"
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
		got, clashes := mergeFiles(filesNamed(c.base), filesNamed(c.mine), filesNamed(c.theirs), nil)
		if !slices.Equal(got, filesNamed(c.want)) || len(clashes) > 0 {
			t.Errorf("%+v gives %v", c, got)
		}
	}
}

func TestMergingTranscriptsLosesNoTyping(t *testing.T) {
	page := func(text string, public bool) []dc.File {
		return []dc.File{{Name: "p1.jpg", SHA256: "1", Public: public, Transcript: dc.Transcript{Text: text}}}
	}
	for name, c := range map[string]struct {
		base, mine, theirs, want []dc.File
		choice                   Choice
		clashes                  bool
	}{
		"one types, one unticks":   {base: page("", true), mine: page("a", true), theirs: page("", false), want: page("a", false)},
		"one unticks, one types":   {base: page("", true), mine: page("", false), theirs: page("b", true), want: page("b", false)},
		"both type the same":       {base: page("", false), mine: page("a", false), theirs: page("a", true), want: page("a", true)},
		"both type":                {base: page("", false), mine: page("a", false), theirs: page("b", false), want: page("a", false), clashes: true},
		"both attach and type":     {mine: page("a", false), theirs: page("b", false), want: page("a", false), clashes: true},
		"both attach, one types":   {mine: page("", false), theirs: page("b", false), want: page("b", false)},
		"one deletes, one types":   {base: page("x", false), mine: page("", false), theirs: page("xb", false), want: page("", false), clashes: true},
		"one types, one removes":   {base: page("", false), mine: page("a", false), want: page("a", false), clashes: true},
		"one removes, one types":   {base: page("", false), theirs: page("b", false), clashes: true},
		"one removes, one unticks": {base: page("x", true), theirs: page("x", false)},
		"theirs is kept":           {base: page("", true), mine: page("a", false), theirs: page("b", true), choice: KeepTheirs, want: page("b", false)},
		"both are kept":            {base: page("", true), mine: page("a", true), theirs: page("b", false), choice: KeepBoth, want: page("b\n\na", false)},
		"a removed file is kept":   {base: page("", false), theirs: page("b", false), choice: KeepBoth, want: page("b", false)},
	} {
		got, clashes := mergeFiles(c.base, c.mine, c.theirs, map[string]Choice{editor.TranscriptChoice(page("", false)[0].ID()): c.choice})
		if !slices.Equal(got, c.want) || len(clashes) > 0 != c.clashes {
			t.Errorf("%s: %v, with %d clashes", name, got, len(clashes))
		}
	}
}
