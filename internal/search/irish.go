package search

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"claru/internal/sets"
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

// leniting holds the particles that cause a mutation, and the nouns that most often come before a name in the genitive.
// None is an English word, except "an", which English never puts before these consonants.
var leniting = sets.Of(strings.Fields(`an na sa mo ar de den faoi roimh thar ui ni mhic nic
	baile bothar caislean cathair cill cloch cnoc contae cuan dun gleann inis loch muintir oilean paroiste rath ros scoil sliabh sraid tobar`))

const irishAccents, dottedConsonants = "áíóúÁÍÓÚ", "ḃċḋḟġṁṗṡṫẛḂĊḊḞĠṀṖṠṪ"

// looksIrish goes by the marks that English lacks. It leaves out é, which English borrows from French.
func looksIrish(typed string) bool {
	return strings.ContainsFunc(typed, func(r rune) bool { return r >= utf8.RuneSelf && strings.ContainsRune(irishAccents+dottedConsonants, r) })
}

// In Irish the vowels on both sides of a consonant are both broad or both slender.
var (
	irishName       = regexp.MustCompile(`^[cg]h[lnr]?[aeiou]+(?:[bcdfghlmnprst]+[aeiou]+)+[bcdfghlmnprst]*$`)
	broadAndSlender = regexp.MustCompile(`[aou][^aeiou]+[ei]|[ei][^aeiou]+[aou]`)
)

// isIrishName knows Chonamara and Ghaillimh by their spelling. Few English words are left if such a one loses its h.
func isIrishName(typed, folded string) bool {
	return (typed[0] == 'C' || typed[0] == 'G') && irishName.MatchString(folded) && !broadAndSlender.MatchString(folded)
}

// undotted writes the dot of Gaelic type as the h that has replaced it. A word with letters that Irish lacks may be Maltese.
func undotted(typed string, highest rune) string {
	if highest <= unicode.MaxLatin1 || !strings.ContainsAny(typed, dottedConsonants) || strings.ContainsAny(typed, "jkqvwxyzżħJKQVWXYZŻĦ") {
		return typed
	}
	return strings.ReplaceAll(norm.NFKD.String(typed), "\u0307", "h")
}

// unmutated returns the folded word as a dictionary has it. Where English could be harmed, as by taking "ship"
// for "sip", it wants a sign that the word is Irish: its language, its spelling, or the word before it.
func unmutated(typed, folded string, before word, irish bool) string {
	previous := before.folded
	const shortest = 3
	if len(folded) < shortest {
		return folded
	}
	// As in nOileán, tAthair and hÉireann.
	if second, _ := utf8.DecodeRuneInString(typed[1:]); strings.IndexByte("nth", typed[0]) >= 0 && unicode.IsUpper(second) && isVowel(folded[1]) {
		return folded[1:]
	}
	for _, m := range mutations {
		if m.start[0] != folded[0] || m.start[1] != folded[1] {
			continue
		}
		if rest, mutated := strings.CutPrefix(folded, m.start); mutated {
			if m.certain || irish || before.irish && typed[0] < 'a' || leniting[previous] || looksIrish(typed) || isIrishName(typed, folded) {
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
