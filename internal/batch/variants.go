package batch

import (
	"cmp"
	"hash/maphash"
	"slices"
	"strings"
	"unicode"

	"claru/internal/search"
)

// These limits bound the work for each heading, however many others resemble it.
const (
	maxCandidates = 24 // for one key
	maxCompared   = 8  // how many members of a group a heading is compared with
	maxTypoBytes  = 60 // a longer heading is not searched for typing mistakes
)

// Variants returns the groups of headings that are probably spellings of one thing.
// The groups and their members keep the order given, in which the most used should come first,
// but of spellings used equally often the most careful leads.
func Variants(headings []search.Heading) [][]search.Heading {
	groups := make([][]search.Heading, len(headings)) // by their first members
	groupOf := make([]int32, len(headings))
	for i, earlier := range candidates(headings) {
		h := headings[i]
		groupOf[i] = int32(i)
		for _, j := range earlier {
			if belongs(h.Text, groups[groupOf[j]]) {
				groupOf[i] = groupOf[j]
				break
			}
		}
		groups[groupOf[i]] = append(groups[groupOf[i]], h)
	}
	groups = slices.DeleteFunc(groups, func(group []search.Heading) bool { return len(group) < 2 })
	for _, group := range groups {
		slices.SortStableFunc(group, func(a, b search.Heading) int { return cmp.Or(b.Count-a.Count, carefulness(b.Text)-carefulness(a.Text)) })
	}
	return groups
}

// carefulness counts the signs that a spelling was typed with care. Accents and capitals are far more often dropped than added.
func carefulness(text string) (signs int) {
	if text != strings.ToLower(text) && text != strings.ToUpper(text) {
		signs++
	}
	if strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII && unicode.In(r, unicode.L, unicode.Mn) }) {
		signs += 2
	}
	return signs
}

// belongs reports whether a text is like the first of a group and conflicts with none of the others.
// "Murphy" is like both "Murphy, J." and "Murphy, P.", but those two must not end up in one group.
func belongs(text string, group []search.Heading) bool {
	return search.Alike(group[0].Text, text) && !slices.ContainsFunc(group[1:min(len(group), maxCompared)], func(h search.Heading) bool {
		return !search.Alike(h.Text, text) && search.VariantKey(h.Text) == search.VariantKey(text)
	})
}

// candidates returns, for each heading, the places of the earlier ones that share a key with it.
func candidates(headings []search.Heading) [][]int32 {
	// A key's hash and its heading's place share one word, so that sorting brings equal keys together.
	const placeBits, placeMask = 24, 1<<24 - 1
	var keys []uint64
	seed := maphash.MakeSeed()
	for i, h := range headings[:min(len(headings), placeMask)] {
		eachKey(h.Text, func(key []byte) { keys = append(keys, maphash.Bytes(seed, key)<<placeBits|uint64(i)) })
	}
	slices.Sort(keys)
	keys = slices.Compact(keys)
	found := make([][]int32, len(headings))
	first := 0
	for at, key := range keys {
		if key>>placeBits != keys[first]>>placeBits {
			first = at
		}
		for _, other := range keys[first:min(at, first+maxCandidates)] {
			if list := &found[key&placeMask]; !slices.Contains(*list, int32(other&placeMask)) {
				*list = append(*list, int32(other&placeMask))
			}
		}
	}
	for _, list := range found {
		slices.Sort(list)
	}
	return found
}

// eachKey gives a text's variant key, its letters, and its letters with each one left out.
// Two texts that are one typing mistake apart share one of those.
func eachKey(text string, use func(key []byte)) {
	use([]byte("\x00" + search.VariantKey(text)))
	letters := strings.ReplaceAll(search.Fold(text), " ", "")
	if letters == "" || len(letters) > maxTypoBytes {
		return
	}
	key := []byte(letters)
	use(key)
	for i, letter := range letters {
		if unicode.IsLetter(letter) {
			key = append(append(key[:0], letters[:i]...), letters[i+len(string(letter)):]...)
			use(key)
		}
	}
}
