package vocab

import (
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"claru/internal/dc"
)

// The names in this file are for showing to a person. What is stored and exported has the English ones.
const irish = "ga"

var irishNamer = sync.OnceValue(func() display.Namer { return display.Tags(language.MustParse(irish)) })

// NameIn returns the role's name in a language, or in English if it has no translation.
func (r Relator) NameIn(lang string) string { return translated(lang, r.Name, r.Irish) }

// LabelIn returns the entry's label in a language, or in English if it has no translation.
func (e Entry) LabelIn(lang string) string { return translated(lang, e.Label, e.Irish) }

// OrderedFor keeps an alphabetical list alphabetical in a language. Any other list keeps its order.
func (l List) OrderedFor(lang string) List {
	alphabetical := func(a, b Entry) int { return strings.Compare(a.Label, b.Label) }
	// The last entry may be one for "other".
	if lang != irish || len(l) < 2 || !slices.IsSortedFunc(l[:len(l)-1], alphabetical) {
		return l
	}
	collator := collate.New(language.MustParse(irish))
	return slices.SortedStableFunc(slices.Values(l), func(a, b Entry) int {
		return collator.CompareString(a.LabelIn(lang), b.LabelIn(lang))
	})
}

// RoleNameIn is [RoleName] in a language.
func RoleNameIn(lang string, term dc.Term) string {
	if relator, known := RelatorByCode(term.Name()); known && term.Prefix() == dc.RelatorPrefix {
		return relator.NameIn(lang)
	}
	return RoleName(term)
}

// LanguageNameIn is [LanguageName] in a language.
func LanguageNameIn(lang, tag string) string {
	if lang != irish {
		return LanguageName(tag)
	}
	return translated(lang, LanguageName(tag), irishLanguageName(tag))
}

func irishLanguageName(tag string) string {
	if tag == "no" {
		return "Ioruais" // the Unicode data takes it for Bokmål
	}
	parsed, err := language.Parse(tag)
	if err != nil {
		return ""
	}
	// Where the data lacks the language itself, it would give the name of the region alone.
	if base, _ := parsed.Base(); irishNamer().Name(language.Make(base.String())) == "" {
		return ""
	}
	return irishNamer().Name(parsed)
}

func translated(lang, inEnglish, inIrish string) string {
	if lang == irish && inIrish != "" {
		return inIrish
	}
	return inEnglish
}
