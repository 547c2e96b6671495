package dri

import (
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/vocab"
)

const (
	schemePeriod = "Period"
	schemePoint  = "Point"
	schemeBox    = "Box"
	schemeURI    = "URI"
)

// schemaScheme is one of the types that the schema allows.
type schemaScheme struct {
	name string
	// fits tests the text of a scheme that is only a syntax. It is nil for a vocabulary, which takes any text.
	fits func(text string) bool
}

var schemaSchemes = []schemaScheme{
	{"LCSH", nil},
	{"MESH", nil},
	{"DDC", nil},
	{"LCC", nil},
	{"UDC", nil},
	{"TGN", nil},
	{"ISO3166", nil},
	{"IMT", anyText},
	{"ISO639-2", anyText},
	{"ISO639-3", anyText},
	{"RFC1766", schemaLanguage.MatchString},
	{"RFC3066", schemaLanguage.MatchString},
	{"RFC4646", schemaLanguage.MatchString},
	{"DCMIType", isDCMIType},
	{"W3CDTF", isSchemaDate},
	{schemeURI, isURI},
	{schemePeriod, isPeriod},
	{schemePoint, func(text string) bool { return placeScheme(dcsv.Parse(text)) == schemePoint }},
	{schemeBox, func(text string) bool { return placeScheme(dcsv.Parse(text)) == schemeBox }},
}

func xsiType(scheme string) string { return dc.TermsPrefix + ":" + scheme }

// findScheme overlooks letter case and hyphens, since MeSH and W3C-DTF are how people write them.
func findScheme(name string) (schemaScheme, bool) {
	name = strings.ReplaceAll(name, "-", "")
	i := slices.IndexFunc(schemaSchemes, func(s schemaScheme) bool {
		return strings.EqualFold(strings.ReplaceAll(s.name, "-", ""), name)
	})
	if i < 0 {
		return schemaScheme{}, false
	}
	return schemaSchemes[i], true
}

// fittingScheme returns the schema's spelling of the value's scheme, if the value may be typed with it.
func fittingScheme(v dc.Value) (name string, fits bool) {
	scheme, known := findScheme(v.Scheme)
	if scheme.name == schemeURI && isRelation(v.Term) {
		return scheme.name, isTypableAddress(v.Text)
	}
	return scheme.name, known && (scheme.fits == nil || scheme.fits(v.Text))
}

func anyText(string) bool { return true }

func isDCMIType(text string) bool {
	types, _ := vocab.Named(vocab.DCMITypes)
	_, listed := types.Find(text)
	return listed
}

var (
	schemaLanguage = regexp.MustCompile(`^[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*$`)
	zonedTime      = regexp.MustCompile(`^(.*T\d\d:\d\d:\d\d)(?:\.\d{1,9})?(?:Z|[+-](?:0\d|1[0-3]):[0-5]\d)$`)
)

// isSchemaDate reports whether the schema takes text as W3CDTF: it wants seconds, and has no year before 1.
func isSchemaDate(text string) bool {
	moment, valid := firstMoment(zonedTime.ReplaceAllString(text, "${1}Z"))
	return valid && moment.Year() >= 1
}

// uriStart tells an address from words with a colon, such as "Note: lost", which the schema would also take.
var uriStart = regexp.MustCompile(`^[^:]+:(?://|[\pL\d])`)

func isURI(text string) bool { return uriStart.MatchString(text) && dc.IsSchemaURI(text) }
