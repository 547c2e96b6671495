package citation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"claru/internal/vocab"
)

// minorWords stay in lower case within a headline, as do the particles of names.
var minorWords = strings.Fields(`a an the and but for nor or as to about above across after against along among around at
	before behind below between by circa during from in into near of off on onto over through under upon with within without
	ca. c. v. vs. de du la le na van von`)

func isEnglish(language string) bool {
	tag, known := vocab.LanguageTag(language)
	return !known || slices.Contains([]string{"en", "zxx"}, vocab.LanguageCode(tag, false))
}

// headline capitalises an English title. No style lowers a letter here, since only a person can tell a proper name.
func (w work) headline() string {
	if !w.english {
		return w.title
	}
	words := strings.Fields(w.title)
	for i, word := range words {
		opens := i == 0 || strings.ContainsAny(words[i-1][len(words[i-1])-1:], ":?!")
		if word == strings.ToLower(word) && (opens || i == len(words)-1 || !slices.Contains(minorWords, word)) {
			words[i] = upperFirst(word)
		}
	}
	return strings.Join(words, " ")
}

// quoted marks the title of a part. A whole work's would be in italics, which plain text lacks.
func (w work) quoted(title string) string {
	if !w.part || title == "" {
		return title
	}
	return "“" + withFullStop(strings.NewReplacer("“", "‘", "”", "’").Replace(title)) + "”"
}

// upperFirst leaves a web address as it is.
func upperFirst(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if word, _, _ := strings.Cut(text, " "); size == 0 || strings.ContainsAny(strings.TrimRight(word, ".,"), "./") {
		return text
	}
	return string(unicode.ToUpper(first)) + text[size:]
}
