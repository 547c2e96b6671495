package msg

import (
	"embed"
	"io/fs"
	"maps"
	"slices"
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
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

// load reads the English files and then the language's own, so that a missing translation falls back to English.
func load(tag language.Tag) *Locale {
	bundle := i18n.NewBundle(language.English)
	bundle.RegisterUnmarshalFunc("yaml", yaml.Unmarshal)
	for _, lang := range slices.Compact([]string{"en", tag.String()}) {
		names, _ := fs.Glob(files, "text/*."+lang+".yaml")
		for _, name := range names {
			if _, err := bundle.LoadMessageFileFS(files, name); err != nil {
				panic("msg: " + name + ": " + err.Error())
			}
		}
	}
	return &Locale{tag: tag, localizer: i18n.NewLocalizer(bundle, tag.String()), numbers: message.NewPrinter(tag)}
}
