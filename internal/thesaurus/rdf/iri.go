package rdf

import (
	"cmp"
	"regexp"
	"strings"
)

// maxBase bounds a base or a prefix, in bytes, since it is copied into every name that uses it.
const maxBase = 2000

// iriParts is the pattern of RFC 3986, appendix B. Each part keeps its punctuation.
var iriParts = regexp.MustCompile(`(?s)^([A-Za-z][A-Za-z0-9+.-]*:)?(//[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$`)

// resolve follows RFC 3986, section 5.2. Package url would escape letters beyond ASCII, and so change the name.
func resolve(base, reference string) string {
	const scheme, authority, path, query, fragment = 1, 2, 3, 4, 5
	if base == "" || strings.HasPrefix(reference, "http://") || strings.HasPrefix(reference, "https://") {
		return reference
	}
	b, r := iriParts.FindStringSubmatch(base), iriParts.FindStringSubmatch(reference)
	switch {
	case r[scheme] != "":
		return reference
	case r[authority] != "":
		b[authority] = r[authority]
	case r[path] == "":
		return b[scheme] + b[authority] + b[path] + cmp.Or(r[query], b[query]) + r[fragment]
	case r[path][0] == '/':
	case b[authority] != "" && b[path] == "":
		r[path] = "/" + r[path]
	default:
		r[path] = b[path][:strings.LastIndexByte(b[path], '/')+1] + r[path]
	}
	return b[scheme] + b[authority] + withoutDots(r[path]) + r[query] + r[fragment]
}

func withoutDots(path string) string {
	var kept []string
	segments := strings.Split(path, "/")
	for i, segment := range segments {
		if segment != "." && segment != ".." {
			kept = append(kept, segment)
			continue
		}
		if atRoot := len(kept) == 1 && kept[0] == ""; segment == ".." && len(kept) > 0 && !atRoot {
			kept = kept[:len(kept)-1]
		}
		if i == len(segments)-1 {
			kept = append(kept, "")
		}
	}
	return strings.Join(kept, "/")
}
