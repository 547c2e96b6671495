package dctap

import (
	"fmt"
	"hash/crc32"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/vocab"
)

// ownPrefix is given to a term whose own prefix is not known.
const ownPrefix = "local"

// namespaces are written without http or https, which people mix up.
var namespaces = []struct{ prefix, address string }{
	{dc.ElementPrefix, "//purl.org/dc/elements/1.1/"},
	{dc.TermsPrefix, "//purl.org/dc/terms/"},
	{dc.RelatorPrefix, "//id.loc.gov/vocabulary/relators/"},
	{dc.RelatorPrefix, "//www.loc.gov/loc.terms/relators/"},
	{"dcmitype", "//purl.org/dc/dcmitype/"},
	{"bibo", "//purl.org/ontology/bibo/"},
	{"edm", "//www.europeana.eu/schemas/edm/"},
	{"foaf", "//xmlns.com/foaf/0.1/"},
	{"rdf", "//www.w3.org/1999/02/22-rdf-syntax-ns#"},
	{"rdfs", "//www.w3.org/2000/01/rdf-schema#"},
	{"schema", "//schema.org/"},
	{"skos", "//www.w3.org/2004/02/skos/core#"},
}

var otherPrefixes = map[string]string{
	"dce": dc.ElementPrefix, "dc11": dc.ElementPrefix, "dct": dc.TermsPrefix, "dcterm": dc.TermsPrefix,
	"relators": dc.RelatorPrefix, "rel": dc.RelatorPrefix, "mrel": dc.RelatorPrefix, "sdo": "schema",
}

// readTerm reads a full IRI, a prefixed name or a bare one. It returns the IRI too if no prefix stands for it.
func readTerm(cell string) (term dc.Term, iri string) {
	cell = strings.Trim(cell, "<> ")
	if _, address, isIRI := strings.Cut(cell, "://"); isIRI {
		for _, namespace := range namespaces {
			if name, found := strings.CutPrefix("//"+address, namespace.address); found {
				return standardised(namespace.prefix, name), ""
			}
		}
		return dc.NewTerm(ownPrefix, asName(localName(cell))), cell
	}
	prefix, name, prefixed := strings.Cut(cell, ":")
	if !prefixed {
		if name, dotted := strings.CutPrefix(strings.ToLower(cell), dc.ElementPrefix+"."); dotted {
			return standardised(dc.ElementPrefix, name), ""
		}
		prefix, name = "", cell
	}
	prefix = strings.TrimSpace(prefix)
	if prefix == "" {
		if term := standardised(dc.TermsPrefix, name); term.IsStandard() {
			return term, ""
		}
		return dc.NewTerm(ownPrefix, asName(name)), ""
	}
	lower := strings.ToLower(prefix)
	if usual, has := otherPrefixes[lower]; has {
		lower = usual
	}
	return standardised(lower, strings.TrimSpace(name)), ""
}

// standardised corrects stray capitals, and dc: written for dcterms:.
func standardised(prefix, name string) dc.Term {
	if name != "" && (prefix == dc.ElementPrefix || prefix == dc.TermsPrefix) {
		for _, spelling := range []string{strings.ToLower(name[:1]) + name[1:], strings.ToLower(name)} {
			if term := dc.NewTerm(dc.TermsPrefix, spelling); term.IsStandard() {
				return term.Plain()
			}
		}
	}
	if lower := dc.NewTerm(prefix, strings.ToLower(name)); prefix == dc.RelatorPrefix && profile.IsCommonTerm(lower) {
		return lower
	}
	return dc.NewTerm(prefix, name)
}

// expand writes a prefixed name in full, if its prefix is known.
func expand(name string) string {
	name = strings.Trim(name, "<>")
	for _, namespace := range namespaces {
		if rest, found := strings.CutPrefix(name, namespace.prefix+":"); found {
			return "http:" + namespace.address + rest
		}
	}
	return name
}

func localName(name string) string {
	name = strings.TrimRight(name, "/#>")
	return name[strings.LastIndexAny(name, ":/#")+1:]
}

var xmlName = regexp.MustCompile(`^[A-Za-z_][\w.-]*$`)

// asName makes the second part of a term from words such as "Shelf mark".
func asName(text string) string {
	if xmlName.MatchString(text) {
		return text
	}
	text = slug(text)
	if !xmlName.MatchString(text) {
		return "_" + text
	}
	return text
}

var wordBoundary = regexp.MustCompile(`([a-z])([A-Z])`)

func labelOf(term dc.Term) string {
	if term.IsRole() {
		return vocab.RoleName(term)
	}
	words := []rune(strings.ToLower(wordBoundary.ReplaceAllString(term.Name(), "$1 $2")))
	if len(words) == 0 {
		return string(term)
	}
	words[0] = unicode.ToUpper(words[0])
	return string(words)
}

var notIDCharacters = regexp.MustCompile(`[^a-z0-9]+`)

// slug makes an id. Text with letters that an id cannot hold gets a checksum, to keep it apart from other such text.
func slug(text string) string {
	const longest = 48
	plain := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(text))
	id := strings.Trim(notIDCharacters.ReplaceAllString(plain, "-"), "-")
	foreign := strings.ContainsFunc(plain, func(r rune) bool { return r > unicode.MaxASCII && unicode.IsLetter(r) })
	if id == "" || foreign || len(id) > longest {
		id = strings.TrimPrefix(fmt.Sprintf("%.*s-%08x", longest, id, crc32.ChecksumIEEE([]byte(plain))), "-")
	}
	return id
}
