package account

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"claru/internal/msg"
)

const maxNameLength = 100

// CheckName says what is wrong with a name for a new account, if anything.
func CheckName(typed string) error {
	name := tidyName(typed)
	switch {
	case utf8.RuneCountInString(name) > maxNameLength:
		return msg.New("name.long", msg.Args{Count: maxNameLength})
	case !utf8.ValidString(name) || strings.ContainsFunc(name, isUnprintable):
		return msg.New("name.unprintable", msg.Args{})
	case nameKey(name) == "":
		return msg.New("name.missing", msg.Args{})
	}
	return nil
}

func tidyName(typed string) string { return norm.NFC.String(strings.Join(strings.Fields(typed), " ")) }

// Persian and Indic names are spelt with the two joiners.
const nonJoiner, joiner = '\u200c', '\u200d'

func isUnprintable(r rune) bool { return !unicode.IsGraphic(r) && r != nonJoiner && r != joiner }

// Phones and word processors curl the apostrophe of O'Neill.
var lookalikes = strings.NewReplacer("’", "'", "‘", "'", "ʼ", "'", string(nonJoiner), "", string(joiner), "")

// nameKey is the same for all ways of typing one name. Accents count: Seán and Sean are two people.
func nameKey(typed string) string {
	const maxBytes = 100 * maxNameLength // anyone can post megabytes, and normalising would multiply them
	typed = typed[:min(len(typed), maxBytes)]
	return tidyName(cases.Fold().String(norm.NFKD.String(lookalikes.Replace(typed))))
}
