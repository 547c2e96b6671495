package vocabularies

// source is where a maker publishes a vocabulary. The site only links to it.
type source struct {
	name, address string
	advice        string // the id of the message that says which file to take
}

// sources are the vocabularies that the standards name.
var sources = []source{
	{"UNESCO Thesaurus", "https://vocabularies.unesco.org/browser/en/about", "vocabularies.source.unesco"},
	{"HASSET", "https://hasset.ukdataservice.ac.uk/", "vocabularies.source.hasset"},
	{"Thesaurus for Graphic Materials (TGM)", "https://www.loc.gov/rr/print/tgm1/downloadtgm1.html", "vocabularies.source.tgm"},
	{"Library of Congress Subject Headings (LCSH)", "https://id.loc.gov/download/", "vocabularies.source.lcsh"},
	{"Art & Architecture Thesaurus (AAT)", "http://aatdownloads.getty.edu/", "vocabularies.source.aat"},
	{"Medical Subject Headings (MeSH)", "https://www.nlm.nih.gov/databases/download/mesh.html", "vocabularies.source.mesh"},
	{"Tailte Éireann (Ordnance Survey Ireland)", "https://data-osi.opendata.arcgis.com/", "vocabularies.source.tailte"},
	{"GeoNames", "https://download.geonames.org/export/dump/", "vocabularies.source.geonames"},
}
