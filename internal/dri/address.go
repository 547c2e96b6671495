package dri

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/net/idna"

	"claru/internal/dc"
)

var (
	addressParts = regexp.MustCompile(`(?s)^((?i:https?)://)([^\s/?#][^/?#]*)([^#]*)(?:#(.*))?$`)
	// unsafeInAddress finds what DRI's parser or the schema refuses, and the escapes that are there already.
	unsafeInAddress = regexp.MustCompile(`%[0-9a-fA-F]{2}|[^A-Za-z0-9._~:/?@!$&'()*+,;=-]`)
	parsedAddress   = regexp.MustCompile(`^https?://[A-Za-z0-9._~:/?#\[\]@!$&'()*+,;=%-]+$`)
)

// isAddress reports whether a value's text is one web address. With a space in it, it may be an address and
// some words, unless its scheme says otherwise.
func isAddress(v dc.Value) bool {
	declared := strings.EqualFold(v.Scheme, schemeURI)
	return addressParts.MatchString(v.Text) && (declared || !strings.ContainsFunc(v.Text, unicode.IsSpace))
}

// encodeAddress writes a web address in the characters that DRI's parser takes. Any other text is left as it is.
func encodeAddress(text string) string {
	match := addressParts.FindStringSubmatch(text)
	if match == nil {
		return text
	}
	address := strings.ToLower(match[1]) + encodeHost(match[2]) + percentEncode(match[3])
	if strings.Contains(text, "#") {
		address += "#" + percentEncode(match[4])
	}
	return address
}

func encodeHost(authority string) string {
	if strings.HasPrefix(authority, "[") { // an IPv6 number
		return authority
	}
	host, _, _ := strings.Cut(authority, ":")
	if ascii, err := idna.Lookup.ToASCII(host); err == nil && percentEncode(host) != host && ascii != "" {
		authority = ascii + authority[len(host):]
	}
	return percentEncode(authority)
}

func percentEncode(text string) string {
	return unsafeInAddress.ReplaceAllStringFunc(text, func(found string) string {
		if len(found) > 1 && found[0] == '%' {
			return found
		}
		var escaped strings.Builder
		for _, octet := range []byte(found) {
			fmt.Fprintf(&escaped, "%%%02X", octet)
		}
		return escaped.String()
	})
}

// isTypableAddress reports whether both DRI and the schema take text for a web address.
func isTypableAddress(text string) bool {
	return parsedAddress.MatchString(text) && addressParts.MatchString(text) && dc.IsSchemaURI(text)
}

// spacedPath is an address whose last word is still part of its path, as in /Annual Report.pdf.
var spacedPath = regexp.MustCompile(`^\S+://\S+/\S+(?: [\pL\d_-]+)* [\pL\d_-]+(?:/\S*|\.\w{2,5})$`)

// checkRelation finds a web address that cannot be typed as one.
func checkRelation(v dc.Value) []dc.Problem {
	if !isRelation(v.Term) || !addressParts.MatchString(v.Text) {
		return nil
	}
	encoded := encodeAddress(v.Text)
	switch typable := isTypableAddress(encoded); {
	case typable && isAddress(v):
		return nil
	case typable && spacedPath.MatchString(v.Text):
		return problem("dri-address-malformed", dc.Check, "", respelling(withText(v, encoded), encoded))
	}
	return problem("dri-address-malformed", dc.Check, "")
}

func respelling(v dc.Value, address string) dc.Fix {
	return dc.Fix{Code: "dri-respell-address", Detail: dc.Excerpt(address, detailLength), Values: []dc.Value{v}}
}
