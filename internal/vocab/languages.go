package vocab

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
)

// listedLanguages are offered by name: all of ISO 639-1, and the three-letter codes that Irish
// collections often need. Any other language can be given by its tag or its name.
const listedLanguages = `aa ab ae af ak am an ar as av ay az ba be bg bi bm bn bo br bs ca ce ch co cr cs cu cv cy
	da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht hu hy hz ia id ie ig ii ik io
	is it iu ja jv ka kg ki kj kk kl km kn ko kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my
	na nb nd ne ng nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so sq
	sr ss st su sv sw ta te tg th ti tk tn to tr ts tt ty ug uk ur uz ve vi vo wa wo xh yi yo za zh zu
	ang enm fil fro grc mga mul non rom sco sga zxx`

// OtherLanguage is the ISO 639-2 code for a language that has none of its own.
const OtherLanguage = "mis"

// otherNames are names in use that the Unicode data lacks or gives to another code.
var otherNames = map[string]string{
	"irish gaelic": "ga", "norwegian": "no",
}

// ownNames are what some languages call themselves, where the Unicode data does not say or gives a variety's name.
var ownNames = map[string]string{
	"ab": "Аԥсшәа", "an": "aragonés", "ang": "Ænglisc", "ay": "Aymar aru", "ba": "башҡорт", "co": "corsu", "cv": "чӑваш",
	"dv": "ދިވެހި", "gn": "avañe’ẽ", "grc": "Ἑλληνική", "ht": "kreyòl ayisyen", "id": "Bahasa Indonesia", "iu": "ᐃᓄᒃᑎᑐᑦ",
	"jv": "Basa Jawa", "ku": "kurdî", "la": "Latina", "mi": "te reo Māori", "ms": "Bahasa Melayu", "no": "norsk",
	"nv": "Diné bizaad", "ny": "Chichewa", "rom": "romani čhib", "sa": "संस्कृतम्", "sc": "sardu", "sga": "Goídelc",
	"sm": "Gagana Samoa", "ss": "siSwati", "st": "Sesotho", "su": "Basa Sunda", "tn": "Setswana", "ts": "Xitsonga",
	"ty": "reo Tahiti", "ve": "Tshivenḓa", "wa": "walon", "xh": "isiXhosa",
}

// xmlLanguage is what XML Schema takes as a language.
var xmlLanguage = regexp.MustCompile(`^[a-zA-Z]{2,3}(-[a-zA-Z0-9]{1,8})*$`)

// LanguageTag returns the BCP 47 tag for a language typed as a tag, or by its English, Irish or own name.
// A valid tag keeps its code, so gle stays gle.
func LanguageTag(typed string) (tag string, ok bool) {
	if tag, ok := wellFormed(strings.ReplaceAll(typed, "_", "-")); ok {
		return tag, true
	}
	tag, ok = tagsByName()[strings.ToLower(typed)]
	return tag, ok
}

// printedLanguage is a language as a printed list of ISO 639-2 gives it: "German (ger/deu)".
var printedLanguage = regexp.MustCompile(`^\pL[\pL ,]* \(([a-z]{2,3})(?:/[a-z]{3})?\)$`)

// LanguageOf returns the one code for a language, however it is written: en for eng, en-IE, English and "English (eng)".
// A text that names no language is returned as it is.
func LanguageOf(text string) string {
	tag, known := LanguageTag(printedLanguage.ReplaceAllString(text, "$1"))
	if !known {
		return text
	}
	return LanguageCode(tag, false)
}

// IsLanguageTag reports whether text is a tag as it stands, in any letter case.
func IsLanguageTag(text string) bool {
	_, ok := wellFormed(text)
	return ok
}

// LanguageCode returns the ISO 639 code of a tag's language alone: of three letters if asked, or if it has none of two.
func LanguageCode(tag string, threeLetters bool) string {
	code, _, _ := strings.Cut(strings.ToLower(tag), "-")
	if threeLetters && len(code) == 3 {
		return code // ISO 639-2 has both fra and fre
	}
	parsed, err := language.Deprecated.Parse(code)
	if err != nil {
		return code
	}
	// Legacy turns fre into fr, but would also turn tl, which is current, into fil.
	if len(parsed.String()) > 2 {
		parsed, _ = language.Legacy.Canonicalize(parsed)
	}
	base, _, _ := parsed.Raw()
	if threeLetters {
		return base.ISO3()
	}
	return base.String()
}

// LanguageName returns the English name of a tag's language, or the tag if it has none.
func LanguageName(tag string) string {
	if tag == "no" {
		return "Norwegian" // the Unicode data takes it for Bokmål
	}
	if parsed, err := language.Parse(tag); err == nil {
		if name := display.English.Tags().Name(parsed); name != "" {
			return name
		}
	}
	return tag
}

// OwnLanguageName returns what a tag's language calls itself, such as Gaeilge, or "" if that is not known.
func OwnLanguageName(tag string) string {
	parsed, err := language.Raw.Parse(tag)
	if err != nil {
		return ""
	}
	return cmp.Or(ownNames[LanguageCode(tag, false)], display.Self.Name(parsed))
}

func wellFormed(text string) (string, bool) {
	if !xmlLanguage.MatchString(text) {
		return "", false
	}
	parsed, err := language.Raw.Parse(text)
	if err != nil {
		return "", false
	}
	if strings.EqualFold(parsed.String(), text) {
		return parsed.String(), true
	}
	return strings.ToLower(text), true
}

var languages = sync.OnceValue(func() List {
	var list List
	for tag := range strings.FieldsSeq(listedLanguages) {
		list = append(list, Entry{Text: tag, Label: LanguageName(tag), Irish: irishLanguageName(tag)})
	}
	slices.SortFunc(list, func(a, b Entry) int { return strings.Compare(a.Label, b.Label) })
	return list
})

var twoLetterLanguages = sync.OnceValue(func() List {
	return slices.DeleteFunc(slices.Clone(languages()), func(e Entry) bool { return len(e.Text) != 2 })
})

var threeLetterLanguages = sync.OnceValue(func() List {
	list := slices.Clone(languages())
	for i, entry := range list {
		list[i].Text = language.MustParseBase(entry.Text).ISO3()
	}
	return append(list, Entry{Text: OtherLanguage, Label: "Other language", Irish: "Teanga eile"})
})

var tagsByName = sync.OnceValue(func() map[string]string {
	tags := map[string]string{}
	// Later names win: English over Irish over a language's own, and in each a listed language over another of the same name.
	for _, base := range display.Values.BaseLanguages() {
		tags[strings.ToLower(OwnLanguageName(base.String()))] = base.String()
	}
	for _, entry := range languages() {
		tags[strings.ToLower(OwnLanguageName(entry.Text))] = entry.Text
	}
	for _, lang := range []string{irish, "en"} {
		namer := display.Languages(language.MustParse(lang))
		for _, base := range display.Values.BaseLanguages() {
			tags[strings.ToLower(namer.Name(base))] = base.String()
		}
		for _, entry := range languages() {
			tags[strings.ToLower(entry.LabelIn(lang))] = entry.Text
		}
	}
	delete(tags, "")
	maps.Copy(tags, otherNames)
	return tags
})
