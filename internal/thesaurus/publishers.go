package thesaurus

import "strings"

// publisher is a vocabulary that is known by how its concepts' addresses start.
type publisher struct{ address, scheme, title string }

var (
	tgm      = publisher{"id.loc.gov/vocabulary/graphicMaterials/", "TGM", "Thesaurus for Graphic Materials"}
	geoNames = publisher{"sws.geonames.org/", "GeoNames", "GeoNames"}
)

// ordnanceSurvey titles a file by what it holds, since the gazetteer comes as a file for each kind of place.
func ordnanceSurvey(onlyTowns, onlyBaronies bool) publisher {
	title := "Ordnance Survey placenames"
	switch {
	case onlyTowns:
		title = "Ordnance Survey towns"
	case onlyBaronies:
		title = "Ordnance Survey baronies"
	}
	return publisher{scheme: "OSi", title: title}
}

var publishers = []publisher{
	tgm,
	geoNames,
	{"vocabularies.unesco.org/thesaurus/", "UNESCO", "UNESCO Thesaurus"},
	{"skos.um.es/unescothes/", "UNESCO", "UNESCO Thesaurus"},
	{"vocab.getty.edu/aat/", "AAT", "Art & Architecture Thesaurus"},
	{"vocab.getty.edu/tgn/", "TGN", "Getty Thesaurus of Geographic Names"},
	{"id.nlm.nih.gov/mesh/", "MESH", "Medical Subject Headings"},
	{"www.yso.fi/onto/mesh/", "MESH", "Medical Subject Headings"},
	{"hasset.ukdataservice.ac.uk/", "HASSET", "HASSET"},
	{"lod.data-archive.ac.uk/skoshasset/", "HASSET", "HASSET"},
	{"id.loc.gov/authorities/subjects/", "LCSH", "Library of Congress Subject Headings"},
	{"id.loc.gov/authorities/childrensSubjects/", "LCSHAC", "Library of Congress Children's Subject Headings"},
	{"id.loc.gov/authorities/names/", "LCNAF", "Library of Congress Name Authority File"},
	{"id.worldcat.org/fast/", "FAST", "FAST"},
}

// publisherOf returns the zero publisher for an address that is not known.
func publisherOf(uri string) publisher {
	_, address, _ := strings.Cut(uri, "://")
	for _, p := range publishers {
		if strings.HasPrefix(address, p.address) {
			return p
		}
	}
	return publisher{}
}
