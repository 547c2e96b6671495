package format

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/xmlscan"
)

type modsKey struct{ path, kind string }

// modsTerms turns the writer's table round, and adds what other libraries use. Of two terms in one place it has the broader.
var modsTerms = func() map[modsKey]dc.Term {
	terms := map[modsKey]dc.Term{
		{"classification", ""}:                        dc.Subject,
		{"subject/name", ""}:                          dc.Subject,
		{"subject/titleInfo", ""}:                     dc.Subject,
		{"subject/genre", ""}:                         dc.Subject,
		{"subject/occupation", ""}:                    dc.Subject,
		{"subject/hierarchicalGeographic", ""}:        dc.Spatial,
		{"subject/cartographics/coordinates", ""}:     dc.Spatial,
		{"physicalDescription/internetMediaType", ""}: dc.Format,
		{"physicalDescription/note", ""}:              dc.Description,
		{"location/url", ""}:                          dc.Identifier,
		{"location/shelfLocator", ""}:                 dc.Shelf,
		{"accessCondition", ""}:                       dc.Rights,
		{"note", "provenance"}:                        "dcterms:provenance",
		{modsRelatedTitle, "series"}:                  "dcterms:isPartOf",
	}
	for _, term := range slices.Sorted(maps.Keys(modsPlaces)) {
		key := modsKey{modsPlaces[term].path, schemeKey(modsPlaces[term].kind.value)}
		terms[key] = cmp.Or(terms[key], term)
	}
	return terms
}()

// modsTermOf goes by an element's type, then its label, then its path alone. Failing those, it keeps its own name.
func modsTermOf(path string, node xmlscan.Node) dc.Term {
	return cmp.Or(
		modsTerms[modsKey{path, schemeKey(cmp.Or(node.Attribute("", "type"), node.Attribute("", "displayLabel")))}],
		modsTerms[modsKey{path, ""}],
		dc.NewTerm(modsName, strings.ReplaceAll(path, "/", ".")),
	)
}
