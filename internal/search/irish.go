package search

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// mutation is a change to the start of an Irish word.
type mutation struct {
	start, root string
	certain     bool // next to no English word starts so
}

// The longer comes first: bhfear is fear, not bfear.
var mutations = []mutation{
	{"bhf", "f", true},
	{"mb", "b", true},
	{"gc", "c", true},
	{"nd", "d", true},
	{"ng", "g", true},
	{"bp", "p", true},
	{"dt", "t", true},
	{"bh", "b", true},
	{"dh", "d", true},
	{"fh", "f", true},
	{"mh", "m", true},
	{"gh", "g", false},
	{"ch", "c", false},
	{"ph", "p", false},
	{"sh", "s", false},
	{"th", "t", false},
	{"ts", "s", false},
}

// particles cause a mutation. None is an English word, except "an", which English never puts before these consonants.
var particles = strings.Fields("an na sa mo ar de den faoi roimh thar ui ni mhic nic")

// unmutated returns the folded word as a dictionary has it. Where English could be harmed, as by taking "ship"
// for "sip", it wants a sign that the word is Irish: its language, an Irish accent, or the word before it.
func unmutated(typed, folded, previous string, irish bool) string {
	const shortest = 3
	if len(folded) < shortest {
		return folded
	}
	// As in nOileán, tAthair and hÉireann.
	if second, _ := utf8.DecodeRuneInString(typed[1:]); strings.IndexByte("nth", typed[0]) >= 0 && unicode.IsUpper(second) && isVowel(folded[1]) {
		return folded[1:]
	}
	for _, m := range mutations {
		if m.start[0] != folded[0] {
			continue
		}
		if rest, mutated := strings.CutPrefix(folded, m.start); mutated {
			if m.certain || irish || strings.ContainsAny(typed, "áíóúÁÍÓÚ") || slices.Contains(particles, previous) {
				return m.root + rest
			}
			return folded
		}
	}
	// As in "na háite", and in "NA NOILEÁN", which has lost its case.
	if isVowel(folded[1]) && (folded[0] == 'h' && (irish || previous == "na") || folded[0] == 'n' && previous == "na") {
		return folded[1:]
	}
	return folded
}

func isVowel(letter byte) bool { return strings.IndexByte("aeiou", letter) >= 0 }
