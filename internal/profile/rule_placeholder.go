package profile

import (
	"regexp"
	"strings"

	"claru/internal/dc"
)

var (
	// placeholder finds a note to oneself anywhere in a text. One question mark is a cataloguer's way to show doubt.
	placeholder = regexp.MustCompile(`(?i)\?\?+|\b(?:tb[cd]|(?:don['’]?t|do not) know|dunno|idk|no idea|to be (?:confirmed|checked|added|completed)|` +
		`(?:fill in|check|add) (?:this )?later|lorem ipsum|níl a fhios agam|le deimhniú)(?:$|\PL)`)
	// wholePlaceholder finds what is one only when it is all that a value says.
	wholePlaceholder = regexp.MustCompile(`(?i)^\W*(?:\?|x{3,}|tba|to ?do|not sure|unsure|asdf\w*|test(?:ing)?|blah(?: blah)*|-+|\.{3})\W*$`)
)

// checkPlaceholder leaves alone a date, in which 19?? is proper, an address, and the fields that are for staff.
func checkPlaceholder(s ruleInput) []dc.Problem {
	const longestWhole = 20
	text := s.value.Text
	if s.field.HoldsDate(s.value) || s.value.Private || s.value.URI != "" || s.value.Term.IsHouse() || text == s.field.Unknown {
		return nil
	}
	found := ""
	if len(text) <= longestWhole {
		found = wholePlaceholder.FindString(text)
	}
	if found == "" && mayHoldPlaceholder(text) && !dc.IsWebAddress(text) {
		found = strings.TrimRight(placeholder.FindString(text), " .,;:)]")
	}
	if found == "" {
		return nil
	}
	return []dc.Problem{{Code: "placeholder", Severity: dc.Check, Detail: found}}
}

// mayHoldPlaceholder spares most texts the pattern, which is slow on a long one.
func mayHoldPlaceholder(text string) bool {
	text = strings.ToLower(text)
	for _, sign := range []string{"??", "tb", "know", "dunno", "idk", "no idea", "to be ", " later", "lorem", "fhios", "deimhni"} {
		if strings.Contains(text, sign) {
			return true
		}
	}
	return false
}
