package format

import (
	"slices"
	"strings"

	"claru/internal/dc"
)

// termPrefixes gives the prefix of the terms in each namespace, which is written without
// its protocol and its final slash because files get those wrong.
var termPrefixes = map[string]string{
	"purl.org/dc/elements/1.1":            dc.ElementPrefix,
	"purl.org/dc/elements/1.0":            dc.ElementPrefix,
	"purl.org/metadata/dublin_core":       dc.ElementPrefix,
	"dublincore.org/documents/dces":       dc.ElementPrefix,
	"purl.org/dc/terms":                   dc.TermsPrefix,
	"dublincore.org/documents/dcmi-terms": dc.TermsPrefix,
	"www.loc.gov/marc.relators":           dc.RelatorPrefix,
	"www.loc.gov/marc/relators":           dc.RelatorPrefix,
	"www.loc.gov/loc.terms/relators":      dc.RelatorPrefix,
	"id.loc.gov/vocabulary/relators":      dc.RelatorPrefix,
}

const (
	elementsNamespace = "http://purl.org/dc/elements/1.1/"
	termsNamespace    = "http://purl.org/dc/terms/"
)

// prefixOf returns the prefix of the terms in a namespace, or "" for a foreign one.
func prefixOf(namespace string) string {
	_, address, _ := strings.Cut(strings.TrimSpace(namespace), "://")
	return termPrefixes[strings.ToLower(strings.TrimRight(address, "/#"))]
}

func isReservedPrefix(prefix string) bool {
	return slices.Contains([]string{dc.ElementPrefix, dc.TermsPrefix, dc.RelatorPrefix, dc.RolePrefix}, prefix)
}

// mixedCaseNames are the DCMI terms that cannot be found by putting a name in lower case.
var mixedCaseNames = func() map[string]string {
	names := map[string]string{}
	for name := range strings.FieldsSeq(`tableOfContents dateAccepted dateCopyrighted dateSubmitted bibliographicCitation
		isVersionOf hasVersion isReplacedBy isRequiredBy isPartOf hasPart isReferencedBy isFormatOf hasFormat conformsTo
		accessRights educationLevel accrualMethod accrualPeriodicity accrualPolicy instructionalMethod rightsHolder`) {
		names[strings.ToLower(name)] = name
	}
	return names
}()

// standardTerm finds an element, or failing that a DCMI term, by its name in any letter case.
func standardTerm(name string) (term dc.Term, found bool) {
	name = strings.ToLower(name)
	if mixed, known := mixedCaseNames[name]; known {
		name = mixed
	}
	term = dc.NewTerm(dc.TermsPrefix, name)
	return term.Plain(), term.IsStandard()
}

// qualifiedAliases are the dotted names whose qualifier is not the name of the term that they mean.
var qualifiedAliases = map[string]dc.Term{
	"date.accepted":       "dcterms:dateAccepted",
	"date.copyright":      "dcterms:dateCopyrighted",
	"date.copyrighted":    "dcterms:dateCopyrighted",
	"date.submitted":      "dcterms:dateSubmitted",
	"identifier.citation": "dcterms:bibliographicCitation",
	"language.iso":        dc.Language,
	"relation.isverionof": "dcterms:isVersionOf", // as IPSMS misprints it
}

// qualifiedTerm reads the older way of naming a refinement, such as Date.created.
// A qualifier that DCMI does not know stays after its dot.
func qualifiedTerm(name string) dc.Term {
	name = strings.ToLower(name)
	if alias, known := qualifiedAliases[name]; known {
		return alias
	}
	element, qualifier, qualified := strings.Cut(name, ".")
	if term, found := standardTerm(element); found && !qualified {
		return term
	}
	if term, found := standardTerm(qualifier); found && term.Refines() == dc.NewTerm(dc.ElementPrefix, element) {
		return term
	}
	return dc.NewTerm(dc.ElementPrefix, name)
}

// termLabels holds a format's name for each term that it can write.
type termLabels map[dc.Term]string

func (l termLabels) holds(term dc.Term) bool { return l[term] != "" }

// byLabel turns the table round, for a reader that ignores letter case.
func (l termLabels) byLabel() map[string]dc.Term {
	terms := make(map[string]dc.Term, len(l))
	for term, label := range l {
		terms[strings.ToLower(label)] = term
	}
	return terms
}

var dcmiSchemes = strings.Fields(`Box DCMIType DDC IMT ISO3166 ISO639-2 ISO639-3 LCC LCSH MESH NLM Period Point
	RFC1766 RFC3066 RFC4646 RFC5646 TGN UDC URI W3CDTF`)

// DCMIScheme returns DCMI's spelling of a scheme, or "" if DCMI does not define it.
func DCMIScheme(scheme string) string {
	key := schemeKey(scheme)
	if i := slices.IndexFunc(dcmiSchemes, func(defined string) bool { return key != "" && schemeKey(defined) == key }); i >= 0 {
		return dcmiSchemes[i]
	}
	return ""
}
