package vocab

import (
	"cmp"
	"regexp"
	"strings"
	"sync"

	"claru/internal/dc"
)

// Reuse is a standard licence or statement of rights, whose meaning can be put into plain words.
type Reuse struct {
	Code string // as in its address, in lower case: by-nc, zero, inc-edu
	URI  string // of its full text; empty if the value names no version
}

// PublicDomain is the code of a plain statement that a work is in the public domain.
const PublicDomain = "public-domain"

const licenceCodes = `(by(?:-nc)?(?:-nd|-sa)?)`

var (
	rightsAddress = regexp.MustCompile(`(?i)^https?://(?:www\.)?(?:` +
		`creativecommons\.org/licenses/` + licenceCodes + `/\d\.\d(?:/[\w./-]*)?|` +
		`creativecommons\.org/publicdomain/(zero|mark)/1\.0(?:/[\w./-]*)?|` +
		`rightsstatements\.org/(?:vocab|page)/([a-z-]+)/1\.0/?(?:\?language=[\w-]+)?)$`)
	// licensedUnder is the usual sentence around a licence's name, after any notice of copyright.
	licensedUnder  = regexp.MustCompile(`(?i)^(?:(?:©|copyright ).*[.,] )?(?:this \w+ is )?(?:licen[sc]ed|released|available) under (?:an? |the )?(.+?)(?: licen[sc]e)?$`)
	reservation    = regexp.MustCompile(`(?i)\b(?:except|excluding|only|not|but|unless|reserved|metadata|permission)\b`)
	licenceInShort = regexp.MustCompile(`^cc-` + licenceCodes + `(?:-(\d\.\d)(?:-international)?)?$`)
)

var reuseByName = map[string]Reuse{
	"public-domain": {Code: PublicDomain}, "fearann-poiblí": {Code: PublicDomain},
	"cc0": {Code: "zero"}, "cc0-1.0": {Code: "zero"},
}

// ReuseOf recognises a standard statement by a value's address or else by its whole text.
// A text that says more than whose copyright it is may qualify the statement, and so is not recognised.
func ReuseOf(v dc.Value) (reuse Reuse, known bool) {
	if v.URI != "" {
		return reuseAt(v.URI)
	}
	text := strings.TrimSuffix(v.Text, ".")
	if parts := licensedUnder.FindStringSubmatch(text); parts != nil && !reservation.MatchString(text) {
		text = parts[1]
	}
	if entry, listed := rights.Resembling(text); listed {
		return reuseAt(entry.URI)
	}
	name := strings.Join(strings.Fields(strings.ToLower(text)), "-")
	if reuse, known = reuseByName[name]; known {
		return reuse, true
	}
	switch parts := licenceInShort.FindStringSubmatch(name); {
	case parts == nil:
		return reuseAt(text)
	case parts[2] == "":
		return Reuse{Code: parts[1]}, true
	default:
		return Reuse{Code: parts[1], URI: "https://creativecommons.org/licenses/" + parts[1] + "/" + parts[2] + "/"}, true
	}
}

func reuseAt(address string) (Reuse, bool) {
	code := codeIn(address)
	if !listedCodes()[code] {
		return Reuse{}, false
	}
	return Reuse{Code: code, URI: address}, true
}

var listedCodes = sync.OnceValue(func() map[string]bool {
	codes := map[string]bool{}
	for _, entry := range rights {
		codes[codeIn(entry.URI)] = true
	}
	return codes
})

func codeIn(address string) string {
	parts := rightsAddress.FindStringSubmatch(address)
	if parts == nil {
		return ""
	}
	return strings.ToLower(cmp.Or(parts[1:]...))
}
