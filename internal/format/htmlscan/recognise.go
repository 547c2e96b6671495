package htmlscan

import (
	"bytes"
	"regexp"

	"golang.org/x/net/html/atom"
)

var (
	// firstTag passes over declarations and comments.
	firstTag  = regexp.MustCompile(`(?s)^(?:\s+|<\?[^>]*>|<!--.*?-->)*<(!\w+\s+\w+|[\w:.-]+)`)
	pageStart = regexp.MustCompile(`^(?:!doctype\s+html|html|head|body|meta|link)$`)
	jsonStart = regexp.MustCompile(`^[\[\s]*\{\s*["}]`)
	dcTag     = regexp.MustCompile(`(?i)<(?:meta|link)\s[^>]*(?:name|property|rel)\s*=\s*["']?\s*(?:dc|dct|dcterms)[.:]`)
)

// IsHTML reports whether a file that starts with head is a web page, or a piece of one with Dublin Core tags in it.
func IsHTML(head []byte) bool {
	match := firstTag.FindSubmatch(head)
	if match == nil {
		return !jsonStart.Match(head) && dcTag.Match(head) // JSON may quote a page
	}
	name := bytes.ToLower(match[1])
	return pageStart.Match(name) || atom.Lookup(name) != 0 && dcTag.Match(head)
}
