package profile

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/vocab"
)

// articles finds an opening article by the language of the text. Where none is given, it leaves alone what may be
// something else: "A. Smith", "A to Z", the Irish "An Tóstal", and the first word of "Los Angeles" or "Die casting".
var articles = map[string]*regexp.Regexp{
	"":   regexp.MustCompile(`^(?:` + englishArticle + `|(Der|Das) \pL|(Le|La|Les|Los|Las|El|Il) \p{Ll})`),
	"en": regexp.MustCompile(`^(?:` + englishArticle + `)`),
	"de": regexp.MustCompile(`^(Der|Die|Das|Eine?) \pL`),
	"es": regexp.MustCompile(`^(El|La|Los|Las|Una?) \p{Ll}`),
	"fr": regexp.MustCompile(`^(Le|La|Les|Une?) \pL`),
}

const englishArticle = `(The|THE) [\pL\d]|(A) (?:\pL\pL|\d)|(An) (?:[AEIOUHaeiouh8]|1[18]|\p{Lu}\p{Lu})`

var notAnArticle = regexp.MustCompile(`^(?i:A (?:to|is|and|or|la|cappella|priori|major|minor|flat|sharp)|The (?:Hague|Dalles))\b`)

func checkInitialArticle(s ruleInput) []dc.Problem {
	tag, _ := vocab.LanguageTag(s.value.Lang)
	article := articles[vocab.LanguageCode(tag, false)]
	if article == nil || !article.MatchString(s.value.Text) || notAnArticle.MatchString(s.value.Text) {
		return nil
	}
	_, rest, _ := strings.Cut(s.value.Text, " ")
	if word, _, _ := strings.Cut(rest, " "); word == strings.ToLower(word) {
		first, size := utf8.DecodeRuneInString(rest)
		rest = string(unicode.ToUpper(first)) + rest[size:]
	}
	if article.MatchString(rest) { // as in "The A team", where it is part of the title
		return nil
	}
	return []dc.Problem{{Code: "initial-article", Severity: dc.WouldHelp, Fixes: []dc.Fix{s.reword("use", rest)}}}
}

// initialOrEllipsis finds a last full stop that ends no sentence, as in "Smith, J.", "U.S." and "Ph.D.".
var initialOrEllipsis = regexp.MustCompile(`(?:^|[\s.(-])\pL\.$|\. ?\. ?\.$`)

var abbreviations = strings.Fields(`approx assn ave bldg blvd bros ca capt cent co col corp dept dr ed eds esq etc fig ft gen
	gov govt hwy in inc jnr jr lb lbs lt ltd min mr mrs ms mss mt mts no nos op oz pp prof pt rd regt rev ry sgt snr sq sr st teo
	terr univ vol vols vs yds jan feb mar apr jun jul aug sep sept oct nov dec
	ala ariz ark calif colo conn del fla ga ida ill ind kan kans ky la mass md mex mich minn miss mo mont neb nebr nev
	okla ore oreg pa tenn tex va vt wash wis wyo`)

func endsInAbbreviation(text string) bool {
	word, stopped := strings.CutSuffix(text[strings.LastIndexAny(text, " (")+1:], ".")
	return stopped && slices.Contains(abbreviations, strings.ToLower(word)) || initialOrEllipsis.MatchString(text)
}

// checkEndingPunctuation lets a subject heading keep the full stop that its list gives it.
func checkEndingPunctuation(s ruleInput) []dc.Problem {
	text := s.value.Text
	isHeading := s.value.Term.Element() == dc.Subject && (s.value.Scheme != "" || strings.Contains(text, "--"))
	trimmed := text
	for trimmed != "" && strings.ContainsAny(trimmed[len(trimmed)-1:], ".,: ") && !endsInAbbreviation(trimmed) {
		trimmed = trimmed[:len(trimmed)-1]
	}
	if trimmed == text || trimmed == "" || isHeading && trimmed+"." == text {
		return nil
	}
	return []dc.Problem{{Code: "ending-punctuation", Severity: dc.WouldHelp, Fixes: []dc.Fix{s.reword("trim", trimmed)}}}
}
