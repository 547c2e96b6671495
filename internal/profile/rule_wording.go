package profile

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"claru/internal/dc"
)

// An article is followed by a word, so that "A. Smith" and "A B C of sailing" are left alone.
var initialArticle = regexp.MustCompile(`^(?:The|An?) (\pL\pL.*)$`)

func checkInitialArticle(s subject) []dc.Problem {
	match := initialArticle.FindStringSubmatch(s.value.Text)
	if match == nil || s.value.Lang != "" && !strings.HasPrefix(s.value.Lang, "en") {
		return nil
	}
	first, size := utf8.DecodeRuneInString(match[1])
	rest := string(unicode.ToUpper(first)) + match[1][size:]
	return []dc.Problem{{Code: "initial-article", Severity: dc.WouldHelp, Fixes: []dc.Fix{s.reword("use", rest)}}}
}

// abbreviation finds a last word whose full stop belongs to it: an initial, "U.S.", "Co." or an ellipsis.
var abbreviation = regexp.MustCompile(`(?:^|[\s.(])(?:\pL|\p{Lu}\p{Ll}{1,3}|etc|ed|vol|no|ca|cent|in|ft)\.$|\.\.\.$`)

func checkEndingPunctuation(s subject) []dc.Problem {
	text := s.value.Text
	trimmed := strings.TrimRight(text, ".,: ")
	if trimmed == text || trimmed == "" || abbreviation.MatchString(text) {
		return nil
	}
	return []dc.Problem{{Code: "ending-punctuation", Severity: dc.WouldHelp, Fixes: []dc.Fix{s.reword("trim", trimmed)}}}
}

var forenamesThenSurname = regexp.MustCompile(
	`^(\p{Lu}\p{Ll}+(?: \p{Lu}\.| \p{Lu}\p{Ll}+)??|\p{Lu}\.(?: ?\p{Lu}\.)*) ((?:(?:Ó|Ní|Uí|Mac|Nic|Mhic|de|van|von) )?\p{Lu}[\pL'’-]+)$`)

// bodyWords mark the name of an organisation, which is never inverted.
var bodyWords = strings.Fields(`academy agency archive archives assembly association bank board bros brothers bureau
	center centre church city club co college commission committee company congress corporation council county court
	department division foundation gallery government group hospital house inc institute institution libraries library
	ltd museum news office party press productions publishers publishing railroad railway school service services
	society sons state states studio studios survey the trust union united university works`)

// checkUninvertedName only offers the inversion: which word is the surname is for a person to say.
func checkUninvertedName(s subject) []dc.Problem {
	text := s.value.Text
	match := forenamesThenSurname.FindStringSubmatch(text)
	isBodyWord := func(word string) bool { return slices.Contains(bodyWords, word) }
	if match == nil || s.value.URI != "" || strings.HasSuffix(string(s.value.Term), ".organization") ||
		slices.ContainsFunc(strings.Fields(strings.ToLower(text)), isBodyWord) {
		return nil
	}
	return []dc.Problem{{Code: "uninverted-name", Severity: dc.WouldHelp, Fixes: []dc.Fix{s.reword("use", match[2]+", "+match[1])}}}
}

func checkUnknownName(s subject) []dc.Problem {
	if name := strings.ToLower(strings.Trim(s.value.Text, "[]. ")); name != "unknown" && name != "not known" {
		return nil
	}
	return []dc.Problem{{Code: "unknown-name", Severity: dc.Check, Fixes: []dc.Fix{{Code: "trim"}}}}
}
