package thesaurus

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	nameWord = regexp.MustCompile(`[\pL\pM]+(?:['’][\pL\pM]+)*`)
	numeral  = regexp.MustCompile(`^[IVX]+$`)

	// mutation is what Irish puts before a word's own first letter, which keeps the capital.
	mutation = regexp.MustCompile(`^(?:(bh)f|(m)b|(g)c|(n)[dg]|(b)p|(d)t|(t)s|(h)[aeiouáéíóú])`)
	// surname is a prefix after which a name has a second capital.
	surname = regexp.MustCompile(`^(?:mc|[od]['’])`)

	englishParticles = strings.Fields("and of the on in upon with within without or")
	irishParticles   = strings.Fields("an na agus nó ar de den i in sa idir os")
)

// recase puts into ordinary case the names that are written in capitals, and returns the first as it now is, or "".
func recase(labels []Label) (first string) {
	for i, label := range labels {
		if isInCapitals(label.Text) {
			labels[i].Text = ordinaryCase(label.Text, label.Lang)
			first = cmp.Or(first, labels[i].Text)
		}
	}
	return first
}

// isInCapitals allows for small words, as in "St. MULLIN'S" and "IFFA and OFFA", and for what is in brackets.
// It leaves alone a name with initials in it, such as "RAF Aldergrove".
func isInCapitals(name string) bool {
	name, _, _ = strings.Cut(name, "(")
	const shortest = 3
	found := false
	for _, word := range nameWord.FindAllString(name, -1) {
		first, _ := utf8.DecodeRuneInString(word)
		switch long := utf8.RuneCountInString(word) >= shortest; {
		case isCapitals(word):
			found = found || long
		case long && unicode.IsUpper(first):
			return false
		}
	}
	return found
}

// isCapitals overlooks a prefix that stays small among capitals, as in "nGALL" and "McKEE".
func isCapitals(word string) bool {
	rest := strings.TrimLeftFunc(strings.TrimPrefix(word, "Mc"), unicode.IsLower)
	return rest != "" && !strings.ContainsFunc(rest, unicode.IsLower) && strings.ContainsFunc(rest, unicode.IsUpper)
}

func ordinaryCase(name, lang string) string {
	irish := lang == "ga" || strings.HasPrefix(lang, "ga-") || lang == "" && strings.Contains(name, " NA ")
	particles := englishParticles
	if irish {
		particles = irishParticles
	}
	previous := ""
	return nameWord.ReplaceAllStringFunc(name, func(word string) string {
		lower, before := strings.ToLower(word), previous
		previous = lower
		switch {
		case !isCapitals(word), numeral.MatchString(word) && len(word) > 1:
			return word
		case before != "" && slices.Contains(particles, lower):
			return lower
		case word[0] >= 'a' && word[0] <= 'z':
			return capitalAt(lower, strings.IndexFunc(word, unicode.IsUpper))
		case irish && before != "":
			return capitalAt(lower, mutationLength(lower, before))
		}
		return capitalAt(capitalAt(lower, len(surname.FindString(lower))), 0)
	})
}

func mutationLength(word, before string) int {
	// A t or an n before a vowel cannot be told from the first letter of a word, so it is taken for one.
	match := mutation.FindStringSubmatch(word)
	if match == nil || word[0] == 'h' && before == "an" {
		return 0
	}
	return len(strings.Join(match[1:], ""))
}

func capitalAt(word string, i int) string {
	if i >= len(word) {
		return word
	}
	letter, size := utf8.DecodeRuneInString(word[i:])
	return word[:i] + string(unicode.ToUpper(letter)) + word[i+size:]
}
