package iiif

import (
	"cmp"
	"html"
	"maps"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/ui"
	"claru/internal/vocab"
)

// Text holds texts by their language.
type Text map[string][]string

const noLanguage = "none"

func plain(text string) Text { return Text{noLanguage: {text}} }

// Translated returns a wording in each of the site's languages, or once if they all agree.
func Translated(word func(*msg.Locale) string) Text {
	return translatedList(func(l *msg.Locale) []string { return []string{word(l)} })
}

func translatedList(words func(*msg.Locale) []string) Text {
	text, english, differs := Text{}, words(msg.English()), false
	for _, lang := range msg.Languages() {
		text[lang] = words(msg.In(lang))
		differs = differs || !slices.Equal(text[lang], english)
	}
	if !differs {
		return Text{noLanguage: english}
	}
	return text
}

func message(id string) Text { return Translated(func(l *msg.Locale) string { return l.Text(id) }) }

// textOf words values as a page does. Those with no language of their own may still be worded in each, as a date is.
func textOf(p *profile.Profile, values []dc.Value) Text {
	text := Text{}
	unmarked := slices.DeleteFunc(slices.Clone(values), func(v dc.Value) bool { return languageOf(v.Lang) != "" })
	if len(unmarked) > 0 {
		text = translatedList(func(l *msg.Locale) (words []string) {
			for _, v := range unmarked {
				words = append(words, ui.PlainValue(l, p, v))
			}
			return words
		})
	}
	for _, v := range values {
		if lang := languageOf(v.Lang); lang != "" {
			text[lang] = append(text[lang], ui.PlainValue(msg.In(lang), p, v))
		}
	}
	return text
}

// languageOf returns the tag of a real language, or "". IIIF's schema allows no digit, so es-419 becomes es.
func languageOf(typed string) string {
	tag, known := vocab.LanguageTag(typed)
	if !known {
		return ""
	}
	parts := strings.Split(tag, "-")
	if i := slices.IndexFunc(parts, func(part string) bool { return len(part) == 1 || strings.ContainsAny(part, "0123456789") }); i >= 0 {
		parts = parts[:i]
	}
	return strings.Join(parts, "-")
}

// in returns the first text in a language, or else the first in none.
func (t Text) in(lang string) string {
	return cmp.Or(slices.Concat(t[lang], t[noLanguage])...)
}

// escaped is for the places where viewers read HTML. It keeps a text that looks like markup from being taken for it.
func (t Text) escaped() Text {
	safe := maps.Clone(t)
	for lang, texts := range t {
		safe[lang] = slices.Clone(texts)
		for i, text := range texts {
			if strings.Contains(text, "<") {
				safe[lang][i] = "<span>" + html.EscapeString(text) + "</span>"
			}
		}
	}
	return safe
}

// marked returns all the texts that have a language.
func (t Text) marked() (texts []string) {
	for _, lang := range slices.Sorted(maps.Keys(t)) {
		if lang != noLanguage {
			texts = append(texts, t[lang]...)
		}
	}
	return texts
}
