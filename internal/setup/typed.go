package setup

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/vocab"
)

const (
	maxInstitutionName      = 200
	maxInstitutionCode      = 40
	maxInstitutionLanguages = 20
	maxWidenYears           = 100
)

// LanguageAsTyped returns a language's name, unless saving the form would read that as another tag.
func LanguageAsTyped(lang, tag string) string {
	name := vocab.LanguageNameIn(lang, tag)
	if read, _ := vocab.LanguageTag(name); read != tag || strings.ContainsFunc(name, separatesLanguages) {
		return tag
	}
	return name
}

// ReadName returns a typed name of the institution, or of its catalogue, as it is stored.
func ReadName(typed string) (string, error) {
	name, _ := dc.Clean(typed)
	if utf8.RuneCountInString(name) > maxInstitutionName {
		return "", msg.New("settings.name.long", msg.Args{Count: maxInstitutionName})
	}
	return name, nil
}

// ReadCode returns the institution's typed code as it is stored.
func ReadCode(typed string) (string, error) {
	code, _ := dc.Clean(typed)
	if utf8.RuneCountInString(code) > maxInstitutionCode || strings.ContainsFunc(code, unicode.IsSpace) {
		return "", msg.New("settings.code.shape", msg.Args{Count: maxInstitutionCode})
	}
	return code, nil
}

// ReadLanguages returns the tags of a typed list of languages, which may give names or tags.
func ReadLanguages(typed string) ([]string, error) {
	var tags []string
	for name := range strings.FieldsFuncSeq(typed, separatesLanguages) {
		if name = strings.TrimSpace(name); name == "" {
			continue
		}
		tag, known := vocab.LanguageTag(name)
		switch {
		case !known:
			return nil, msg.New("settings.languages.unknown", msg.Args{Text: name})
		case slices.Contains(tags, tag):
			continue
		case len(tags) == maxInstitutionLanguages:
			return nil, msg.New("settings.languages.many", msg.Args{Count: maxInstitutionLanguages})
		}
		tags = append(tags, tag)
	}
	if len(tags) == 0 {
		return nil, msg.New("settings.languages.missing", msg.Args{})
	}
	return tags, nil
}

func separatesLanguages(r rune) bool { return r == ',' || r == ';' }

// ReadWidenYears reads how far an approximate year reaches.
func ReadWidenYears(typed string) (int, error) {
	years, err := strconv.Atoi(strings.TrimSpace(typed))
	if err != nil || years < 0 || years > maxWidenYears {
		return 0, msg.New("settings.widen.range", msg.Args{Count: maxWidenYears})
	}
	return years, nil
}
