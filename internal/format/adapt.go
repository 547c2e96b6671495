package format

import (
	"cmp"
	"net/url"
	"regexp"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/vocab"
)

// languageTag returns a value's language for a target that takes only true tags.
func languageTag(v dc.Value) string {
	if tag, usable := vocab.LanguageTag(v.Lang); usable {
		return tag
	}
	return ""
}

// bibliographicCodes are the codes of ISO 639-2 that libraries use in place of the usual ones.
var bibliographicCodes = map[string]string{
	"sqi": "alb", "hye": "arm", "eus": "baq", "mya": "bur", "zho": "chi", "ces": "cze", "nld": "dut",
	"fra": "fre", "kat": "geo", "deu": "ger", "ell": "gre", "isl": "ice", "mkd": "mac", "mri": "mao",
	"msa": "may", "fas": "per", "ron": "rum", "slk": "slo", "bod": "tib", "cym": "wel",
}

// libraryLanguage returns the ISO 639-2/B code of the language that text names, or "".
func libraryLanguage(text string) string {
	tag, known := vocab.LanguageTag(text)
	code := vocab.LanguageCode(tag, true)
	if !known || len(code) != len("eng") {
		return ""
	}
	return cmp.Or(bibliographicCodes[code], code)
}

// InWords returns a value as a catalogue or a finding aid shows it: never without text, and with a Period in words.
func InWords(v dc.Value) dc.Value {
	if v.Text == "" || v.Text == v.URI {
		v.Text, v.URI = v.URI, ""
	}
	period, isPeriod := dates.ParsePeriod(v.Text)
	if element := v.Term.Element(); !isPeriod || element != dc.Date && element != dc.Coverage {
		return v
	}
	span := period.Start + "/" + period.End
	if period.Start == period.End {
		span = period.Start
	}
	switch named := dates.Read(period.Name); {
	case period.Name == "":
		v.Text = cmp.Or(span, v.Text)
	case span == "" || named.HasSpan() && named.Span == dates.Read(v.Text).Span:
		v.Text = period.Name
	default:
		v.Text = period.Name + " (" + span + ")"
	}
	v.Scheme = ""
	return v
}

var schemePunctuation = strings.NewReplacer("-", "", " ", "", "\u00a0", "")

// schemeKey overlooks letter case, spaces and hyphens, as people do in writing MeSH or ISO 639-2.
func schemeKey(scheme string) string { return strings.ToLower(schemePunctuation.Replace(scheme)) }

// sourceCodes gives the Library of Congress's code for a scheme whose key is not that code already.
var sourceCodes = map[string]string{
	"tgm": "lctgm", "lcaf": "naf", "lcnaf": "naf", "dcmitype": "dct", "eissn": "issn", "url": "uri",
}

func sourceCode(scheme string) string {
	return cmp.Or(sourceCodes[schemeKey(scheme)], schemeKey(scheme))
}

// resourceType is how MARC 21 and MODS say a DCMI type.
type resourceType struct {
	leader byte // position 06
	mods   string
}

var resourceTypes = map[string]resourceType{
	"collection":          {'p', "mixed material"},
	"dataset":             {'m', "software, multimedia"},
	"event":               {'r', ""},
	"image":               {'k', "still image"},
	"interactiveresource": {'m', "software, multimedia"},
	"movingimage":         {'g', "moving image"},
	"physicalobject":      {'r', "three dimensional object"},
	"service":             {'m', "software, multimedia"},
	"software":            {'m', "software, multimedia"},
	"sound":               {'i', "sound recording"},
	"stillimage":          {'k', "still image"},
	"text":                {'a', "text"},
}

func resourceTypeOf(v dc.Value) (found resourceType, known bool) {
	found, known = resourceTypes[schemeKey(v.Text)]
	return found, known && v.Term == dc.Type
}

// roleOf returns the part that a creator or contributor had, in words, and its MARC code if it has one.
func roleOf(term dc.Term) (name, code string) {
	switch term {
	case dc.Creator:
		return "creator", "cre"
	case dc.Contributor:
		return "contributor", "ctb"
	}
	if isRelator(term) {
		return strings.ToLower(vocab.RoleName(term)), term.Name()
	}
	return vocab.RoleName(term), ""
}

func isRelator(term dc.Term) bool {
	_, known := vocab.RelatorByCode(term.Name())
	return known && term.Prefix() == dc.RelatorPrefix
}

var absoluteURI = regexp.MustCompile(`^[a-zA-Z][a-zA-Z0-9+.-]*:[^\s<>"{}|\\^` + "`" + `]+$`)

// isAbsoluteURI reports whether text can stand where a schema or a linked-data tool wants a URI.
func isAbsoluteURI(text string) bool {
	_, err := url.Parse(text)
	return err == nil && absoluteURI.MatchString(text) && !dc.IsUnsafeLink(text)
}

// fitsLinkAttribute reports whether a URI can go where MODS or EAD wants a link.
func fitsLinkAttribute(uri string) bool { return isAbsoluteURI(uri) && dc.IsSchemaURI(uri) }
