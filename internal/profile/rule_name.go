package profile

import (
	"regexp"
	"strings"

	"claru/internal/dc"
	"claru/internal/vocab"
)

// directName is forenames or initials, then a surname, then any dates or role.
var directName = regexp.MustCompile(`^((?:\p{Lu}\. ?|\p{Lu}\p{Ll}+(?:-\p{Lu}\p{Ll}+)? ){1,3}?)` +
	`((?:(?:Ó|Ní|Uí|Ua|Mac|Nic|Mhic|St\.|[Dd]e|[Dd]u|La|Le|[Vv][ao]n(?: de[nr]?)?) )?\p{Lu}[\pL'’-]*\p{Ll})` +
	`((?:, \d{4}-(?:\d{4})?)?(?: \(\p{Ll}[\p{Ll} ]*\))?)$`)

// familyIdentifier finds a lenited last word, as in Máire Sheáin Mhóir. It is no surname, and follows the first name.
var familyIdentifier = regexp.MustCompile(`^(?:[BDFM]h|[CGPST]h\pL*(?:[áéíóú]|aoi|oil|adai|artl))`)

// irishSurname marks a name as a person's, whatever the first name. Mc is left out because of firms such as Rand McNally.
var irishSurname = regexp.MustCompile(`^(?:(?:Ó|Ní|Uí|Ua|Mac|Nic|Mhic) |O['’])\p{Lu}`)

// checkUninvertedName only offers the inversion: which word is the surname is for a person to say. It wants a sign
// that the name is a person's, since Sitting Bull and Eastman Kodak are right as they are.
func checkUninvertedName(s ruleInput) []dc.Problem {
	match := directName.FindStringSubmatch(s.value.Text)
	if match == nil || s.value.URI != "" || strings.HasSuffix(string(s.value.Term), ".organization") {
		return nil
	}
	forenames, surname, notes := strings.TrimSpace(match[1]), match[2], match[3]
	first := strings.FieldsFunc(forenames, func(r rune) bool { return r == ' ' || r == '-' })[0]
	personal := vocab.IsForename(first) || strings.Contains(forenames, ".") || irishSurname.MatchString(surname)
	if !personal || vocab.NamesBody(forenames+" "+surname) || !strings.Contains(surname, " ") && familyIdentifier.MatchString(surname) {
		return nil
	}
	return []dc.Problem{{Code: "uninverted-name", Severity: dc.WouldHelp, Fixes: []dc.Fix{s.reword("use", surname+", "+forenames+notes)}}}
}

var placeholderName = regexp.MustCompile(`^(?i)\[?(?:unknown|unknown (?:artist|author|creator|photographer)|(?:artist|author|creator|photographer) unknown|not known|n/a)\]?\.?$`)

func checkPlaceholderName(s ruleInput) []dc.Problem {
	if !placeholderName.MatchString(s.value.Text) || s.value.URI != "" { // an address says who it was
		return nil
	}
	return []dc.Problem{{Code: "placeholder-name", Severity: dc.Check, Fixes: []dc.Fix{{Code: "trim"}}}}
}
