package citation

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"claru/internal/dc"
	"claru/internal/vocab"
)

// name is a person's name in its parts. A body, and a name that was not entered surname first, is all in family.
type name struct{ family, given, suffix string }

// These roles are cited as authors. Each set of fallbackRoles is used only if no earlier role is present.
var (
	authorRoles   = strings.Fields("aut pht art cmp ctg arc scl drt dis ive lyr")
	fallbackRoles = [][]string{{"ivr"}, {editor}}
)

const editor = "edt"

func (s citableValues) authors() (names []name, edited bool) {
	for rank, roles := range append([][]string{authorRoles}, fallbackRoles...) {
		for _, v := range s {
			creates := rank == 0 && v.Term.Element() == dc.Creator ||
				v.Term.Prefix() == dc.RelatorPrefix && slices.Contains(roles, v.Term.Name())
			if n := readName(v); creates && !isPlaceholder(n.family) && !dc.IsWebAddress(v.Text) && !slices.Contains(names, n) {
				names = append(names, n)
			}
		}
		if len(names) > 0 {
			return names, roles[0] == editor
		}
	}
	return nil, false
}

var (
	bracketed = regexp.MustCompile(` ?[(\[]([^()\[\]]*)[)\]]`)
	lifeDates = regexp.MustCompile(`^(?:[\s?–-]|\d{3,4}|[bdc]\.?|ca\.?|fl\.?|born|died|active|approximately|or \d+)+$`)
	suffixes  = strings.Fields("Jr Sr Jnr Snr II III IV")
)

// isNote reports whether part of a name gives the person's dates or role.
func isNote(text string) bool {
	text = strings.Trim(text, ". ")
	return lifeDates.MatchString(text) && strings.ContainsAny(text, "0123456789") ||
		text == "ed" || len(text) > 3 && vocab.RoleTerm(text).Prefix() == dc.RelatorPrefix
}

func readName(v dc.Value) name {
	text := bracketed.ReplaceAllStringFunc(v.Text, func(aside string) string {
		if isNote(strings.Trim(aside, " ()[]")) {
			return ""
		}
		return aside
	})
	parts := strings.Split(text, ",")
	parts = append(parts[:1], slices.DeleteFunc(parts[1:], isNote)...)
	// One word before the comma is a surname even if it is Church or Ireland.
	if len(parts) == 1 || lastSegment(v.Term) == "organization" || vocab.NamesBody(parts[1]) ||
		strings.Contains(parts[0], " ") && vocab.NamesBody(parts[0]) {
		return name{family: strings.Join(parts, ",")}
	}
	n := name{family: parts[0], given: strings.TrimSpace(bracketed.ReplaceAllString(parts[1], ""))}
	if last := n.given[strings.LastIndexAny(strings.TrimSuffix(n.given, "."), " .")+1:]; len([]rune(last)) > len("Wm.") {
		n.given = strings.TrimSuffix(n.given, ".")
	}
	for _, part := range parts[2:] {
		if slices.Contains(suffixes, strings.Trim(part, ". ")) {
			n.suffix = strings.TrimSpace(part)
		}
	}
	return n
}

func (n name) inverted() string { return join(", ", n.family, n.given, n.suffix) }

func (n name) direct() string { return join(" ", n.given, n.family, n.suffix) }

// initialled turns Sartre, Jean-Paul into Sartre, J.-P. A particle such as "van" stays a word.
func (n name) initialled() string {
	words := strings.Fields(strings.NewReplacer(".-", "-", ".", " ").Replace(n.given))
	for i, word := range words {
		if unicode.IsLower([]rune(word)[0]) {
			continue
		}
		halves := strings.FieldsFunc(word, func(r rune) bool { return r == '-' })
		for j, half := range halves {
			halves[j] = string([]rune(half)[0]) + "."
		}
		words[i] = strings.Join(halves, "-")
	}
	return join(", ", n.family, strings.Join(words, " "), n.suffix)
}
