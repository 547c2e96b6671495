package format

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/vocab"
)

// schemeCoded undoes [sourceCode].
func schemeCoded(code string) string {
	code = strings.TrimSuffix(strings.TrimSpace(code), ".")
	if scheme, special := codedSchemes[strings.ToLower(code)]; special {
		return scheme
	}
	return cmp.Or(DCMIScheme(code), strings.ToUpper(code))
}

var codedSchemes = map[string]string{"lctgm": "TGM", "naf": "LCNAF", "dct": "DCMIType", "local": ""}

// roleAbbreviations are those of the older cataloguing rules.
var roleAbbreviations = map[string]string{
	"ed": "edt", "eds": "edt", "tr": "trl", "trans": "trl", "comp": "com", "illus": "ill", "arr": "arr", "joint author": "aut",
}

// rolesOf returns a term for each part that a name is given, in codes or in words. It undoes [roleOf].
func (t *translation) rolesOf(codes, words []string) (terms []dc.Term) {
	if len(codes) >= len(words) {
		words = nil // they say the same
	}
	for i, role := range slices.Concat(codes, words) {
		role, _ = dc.Clean(role)
		if i < len(codes) {
			role = role[strings.LastIndexByte(role, '/')+1:] // a code may be given as its URI
		}
		if !t.ours {
			role = strings.TrimRight(role, " .,;")
			role = cmp.Or(roleAbbreviations[strings.ToLower(role)], role)
		}
		if role == "" {
			continue
		}
		term := vocab.RoleTerm(dc.Excerpt(role, longestName))
		term = cmp.Or(plainRoles[term], term)
		if len(terms) <= dc.MaxValues && !slices.Contains(terms, term) {
			terms = append(terms, term)
		}
	}
	return terms
}

var plainRoles = map[dc.Term]dc.Term{"marcrel:cre": dc.Creator, "marcrel:ctb": dc.Contributor}

// languageCoded turns a library's code into the usual tag. One that is not known stays as it is.
func languageCoded(code string) string {
	code = strings.TrimSpace(code)
	for usual, bibliographic := range bibliographicCodes {
		if code == bibliographic {
			code = usual
		}
	}
	if !vocab.IsLanguageTag(code) || len(code) != len("eng") {
		return code
	}
	return cmp.Or(vocab.LanguageCode(code, false), code)
}
