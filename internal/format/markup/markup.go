// Package markup turns the HTML that editors leave in a value into plain text.
package markup

import (
	"html"
	"regexp"
	"strings"
)

// Only the tags that editors put into text are known, since <illegible> and <nora@example.org> are not markup.
const (
	blockTags  = `p|div|h[1-6]|ul|ol|dl|blockquote|pre|table|hr`
	lineTags   = `br|li|dt|dd|tr`
	cellTags   = `td|th`
	inlineTags = `a|b|i|u|em|strong|span|font|small|big|sub|sup|cite|code|abbr|center|tbody|thead|o:p`
	attributes = `(?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^\s<>"']+))*\s*/?`
)

func tagPattern(names string) string { return `</?(?i:` + names + `)` + attributes + `>` }

var (
	entity     = regexp.MustCompile(`&#?\w+;`)
	inlineTag  = regexp.MustCompile(tagPattern(inlineTags))
	link       = regexp.MustCompile(`(?is)<a\s[^<>]*?\bhref\s*=\s*["']?([^\s"'<>]+)[^<>]*>(.*?)</a>`)
	blockBreak = regexp.MustCompile(tagPattern(blockTags))
	lineBreak  = regexp.MustCompile(tagPattern(lineTags))
	gap        = regexp.MustCompile(`\s*(?:` + tagPattern(blockTags+"|"+lineTags+"|"+cellTags) + `\s*)+`)
)

// decodeEntity leaves "&notes;" alone, in which a browser would find "&not".
func decodeEntity(found string) string {
	decoded := html.UnescapeString(found)
	if strings.HasSuffix(decoded, ";") && decoded != ";" {
		return found
	}
	return strings.ReplaceAll(decoded, "\u00a0", " ")
}

// HasEntity finds "&amp;" and its like, whose semicolon separates nothing. That of "R&D;" does.
func HasEntity(text string) bool { return entity.ReplaceAllStringFunc(text, decodeEntity) != text }

// HasTag reports whether text has a tag that [Remove] knows.
func HasTag(text string) bool { return inlineTag.MatchString(text) || gap.MatchString(text) }

// Remove keeps what the markup said: a link's address, and the breaks between words, lines and paragraphs.
func Remove(text string, manyLines bool) string {
	text = link.ReplaceAllStringFunc(text, func(found string) string {
		match := link.FindStringSubmatch(found)
		if address, words := match[1], match[2]; !strings.Contains(words, address) {
			return words + " (" + address + ")"
		}
		return match[2]
	})
	text = gap.ReplaceAllStringFunc(inlineTag.ReplaceAllString(text, ""), func(tags string) string {
		switch {
		case manyLines && (blockBreak.MatchString(tags) || strings.Count(strings.ToLower(tags), "<br") > 1):
			return "\n\n"
		case manyLines && lineBreak.MatchString(tags):
			return "\n"
		}
		return " "
	})
	return entity.ReplaceAllStringFunc(text, decodeEntity)
}
