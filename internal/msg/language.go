package msg

import (
	"embed"
	"io/fs"
	"maps"
	"slices"
	"sync"

	"go.yaml.in/yaml/v3"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

//go:embed text/*.yaml
var files embed.FS

// English returns the locale in which messages are written first.
var English = sync.OnceValue(func() *Locale { return load(language.English) })

var locales = map[string]func() *Locale{
	"en": English,
	"ga": sync.OnceValue(func() *Locale { return load(language.MustParse("ga")) }),
}

// Languages returns the tags of the interface's languages.
func Languages() []string { return slices.Sorted(maps.Keys(locales)) }

// Speaks reports whether lang is one of the [Languages].
func Speaks(lang string) bool { return locales[lang] != nil }

// In returns the locale of the first of langs that the interface has, or else English.
func In(langs ...string) *Locale {
	if i := slices.IndexFunc(langs, Speaks); i >= 0 {
		return locales[langs[i]]()
	}
	return English()
}

// Accepted returns the languages of an Accept-Language header without their regions, the most wanted first.
func Accepted(header string) []string {
	tags, _, _ := language.ParseAcceptLanguage(header[:min(len(header), longestHeader)])
	langs := make([]string, len(tags))
	for i, tag := range tags {
		base, _, _ := tag.Raw()
		langs[i] = base.String()
	}
	return langs
}

// longestHeader is far more than a browser sends.
const longestHeader = 1000

func load(tag language.Tag) *Locale {
	l := &Locale{tag: tag, messages: map[string]wordings{}, numbers: message.NewPrinter(tag)}
	names, _ := fs.Glob(files, "text/*."+tag.String()+".yaml")
	for _, name := range names {
		text, _ := files.ReadFile(name) // it is embedded
		if err := yaml.Unmarshal(text, &l.messages); err != nil {
			panic("msg: " + name + ": " + err.Error())
		}
	}
	return l
}
