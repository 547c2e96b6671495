package format

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"time"
	"unicode/utf8"

	"claru/internal/dates"
	"claru/internal/dc"
)

// marcLeader describes a new, abbreviated record in Unicode. Whoever turns it into binary MARC fills in the lengths.
func marcLeader(values []dc.Value) string {
	kind, level := byte(0), 'm'
	for _, v := range values {
		if found, known := resourceTypeOf(v); known && schemeKey(v.Text) == "collection" {
			level = 'c'
		} else if known {
			kind = cmp.Or(kind, found.leader)
		}
	}
	if level == 'c' {
		kind = cmp.Or(kind, resourceTypes["collection"].leader)
	}
	return fmt.Sprintf("00000n%c%c a22000003u 4500", cmp.Or(kind, 'a'), level)
}

// marcFixedData returns field 008, with the fill character wherever Dublin Core has nothing to say.
func marcFixedData(values []dc.Value, entered time.Time) string {
	const (
		place    = "xx "
		material = 17
	)
	language := ""
	for _, v := range values {
		if v.Term == dc.Language {
			language = cmp.Or(language, libraryLanguage(v.Text))
		}
	}
	return entered.Format("060102") + marcYears(values) + place + strings.Repeat("|", material) + cmp.Or(language, "|||") + " d"
}

// marcYears returns the type of date and the two years, from the date that best stands for publication.
func marcYears(values []dc.Value) string {
	const lastYear = 9999
	for _, term := range []dc.Term{dc.Issued, dc.Date, dc.Created} {
		for _, v := range values {
			if v.Term != term {
				continue
			}
			reading := dates.Read(v.Text)
			switch first, last := reading.Span.First.Year, reading.Span.Last.Year; {
			case !reading.HasSpan() || !reading.Span.Closed() || last > lastYear:
			case first < 1:
				return "b        "
			case first == last:
				return fmt.Sprintf("s%04d    ", first)
			default:
				return fmt.Sprintf("q%04d%04d", first, last)
			}
		}
	}
	return "nuuuuuuuu"
}

// articles finds the article that begins a title, with the marks round it, by the library's code for its language.
var articles = func() map[string]*regexp.Regexp {
	patterns := map[string]*regexp.Regexp{}
	for language, words := range map[string]string{
		"eng": "the |an |a ",
		"gle": "an t-|na h-|an |na ",
		"gla": "an t-|na h-|an |am |na |a['’] ",
		"wel": "yr |y ",
		"fre": "les |le |la |l['’]|une |un ",
		"ger": "der |die |das |eine |ein ",
		"spa": "el |la |los |las |una |un ",
		"ita": "il |lo |la |gli |le |i |l['’]|una |un ",
	} {
		patterns[language] = regexp.MustCompile(`(?i)^["'“‘(\[]*(?:` + words + `)["'“‘(\[ .]*`)
	}
	return patterns
}()

// nonFiling counts the characters that a catalogue skips in sorting a title. One in no known language is taken to be English.
func nonFiling(title dc.Value) int {
	const most = 9 // an indicator is one digit
	article := articles[cmp.Or(libraryLanguage(title.Lang), "eng")]
	if article == nil {
		return 0
	}
	skipped := article.FindString(title.Text)
	if count := utf8.RuneCountInString(skipped); count <= most && skipped != title.Text {
		return count
	}
	return 0
}
