package dc

import (
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// IsWebAddress reports whether text is one http or https address and nothing else.
func IsWebAddress(text string) bool {
	if !strings.Contains(text, "://") || strings.ContainsFunc(text, unicode.IsSpace) {
		return false
	}
	address, err := url.Parse(text)
	return err == nil && address.Host != "" && (address.Scheme == "http" || address.Scheme == "https")
}

// IsUnsafeLink reports whether following an address could run a script or open the reader's own files.
// Such an address is only ever shown as text.
func IsUnsafeLink(address string) bool {
	scheme, _, found := strings.Cut(address, ":")
	scheme = strings.ToLower(strings.Join(strings.Fields(scheme), "")) // browsers skip tabs and line breaks
	return found && slices.Contains([]string{"javascript", "vbscript", "data", "blob", "file"}, scheme)
}

// uriSyntax is RFC 3986 as libxml2 applies it, passing over spaces, accents and the like.
// Go's parser would also take a bracket, a second # and a stray %.
var uriSyntax = func() *regexp.Regexp {
	const (
		scheme    = `[a-zA-Z][a-zA-Z0-9+.-]*:`
		plain     = `[^%/?#\[\]@:]|%[0-9a-fA-F]{2}`
		segment   = plain + `|[@:]`
		authority = `(?:(?:` + plain + `|:)*@)?(?:\[[0-9a-fA-F:.]+\]|(?:` + plain + `)*)(?::[0-9]{1,5})?`
		rest      = `(?:` + segment + `|[/?])*`
	)
	return regexp.MustCompile(`^` + scheme + `(?://` + authority + `(?:[/?]` + rest + `)?|/?(?:(?:` + segment + `|\?)` + rest + `)?)(?:#` + rest + `)?$`)
}()

// IsSchemaURI reports whether text is a safe, absolute address that an XML schema takes as an anyURI.
func IsSchemaURI(text string) bool { return uriSyntax.MatchString(text) && !IsUnsafeLink(text) }
