package profile_test

import (
	"claru/internal/profile"
)

// element is a line of a standard's field table: terms that share an obligation, qualifiers included.
type element struct {
	terms      string
	obligation profile.Obligation
	repeatable bool
}

const once, many = false, true

const relations = `dc:relation dcterms:isVersionOf dcterms:hasVersion dcterms:isPartOf dcterms:hasPart
	dcterms:isReferencedBy dcterms:references dcterms:isFormatOf dcterms:hasFormat `

const laterRelations = "dcterms:isReplacedBy dcterms:replaces dcterms:isRequiredBy dcterms:requires "

// The tables are written from the standards, and not from the profile files.
var fieldTables = map[string][]element{
	"dri-simple": {
		{"dc:title dc:creator dc:date dc:description dc:rights dc:type", profile.Required, many},
		{"dc:language dc:contributor dc:relation dc:source dc:coverage dc:subject", profile.Recommended, many},
		{"dc:identifier dc:format dc:publisher", profile.Optional, many},
	},
	"dri-qualified": {
		{"dc:title dc:creator dc:description dc:rights dc:type", profile.Required, many},
		{"dc:date dcterms:created dcterms:issued", profile.OneOfGroup, many},
		{relations + `dcterms:alternative dc:language dc:contributor marcrel:aut marcrel:cmm dc:source
			dc:coverage dcterms:spatial dcterms:temporal dc:subject marcrel:dpc`, profile.Recommended, many},
		{`dc:identifier dc:format dc:publisher dcterms:audience dcterms:provenance dcterms:rightsHolder
			dcterms:extent dcterms:accessRights`, profile.Optional, many},
	},
	"western-states": {
		{`dc:title dc:subject dc:description dcterms:abstract dcterms:tableOfContents dc:format ws:formatCreation
			dc:date.digitized dc:date.digitized.created dc:date.digitized.modified dc:date.digitized.valid
			dc:date.digitized.issued dc:identifier ws:holdingInstitution`, profile.Required, many},
		{
			`dc:creator dc:rights dc:date dcterms:created dcterms:valid dcterms:available dcterms:issued dcterms:modified`,
			profile.IfAvailable, many,
		},
		{"dc:language", profile.Recommended, many},
		{relations + laterRelations + `ws:isBasedOn dc:publisher dc:contributor dc:type dc:source
			dc:coverage dcterms:spatial dcterms:temporal dcterms:alternative ws:holdingLocation`, profile.Optional, many},
	},
	"ipsms": {
		{"dc:title dc:creator dc:subject dc:publisher dcterms:created dcterms:modified dc:identifier", profile.Required, many},
		{"dc:type", profile.IfAvailable, many},
		{relations + laterRelations + `dcterms:alternative dc:description dc:contributor dc:format dc:source dc:language
			dc:coverage dc:rights dcterms:valid dcterms:issued dcterms:available`, profile.Recommended, many},
	},
	"curatend": curateCore,
}

const (
	creators     = "dc:creator dc:creator.author dc:creator.photographer dc:creator.illustrator dc:creator.artist dc:creator.organization "
	contributors = `dc:contributor dc:contributor.author dc:contributor.photographer dc:contributor.illustrator
		dc:contributor.artist dc:contributor.organization `
	systemDates  = "dcterms:issued dc:date.issued dc:date.accessioned dc:date.available "
	descriptions = "dc:description dcterms:abstract dcterms:tableOfContents "
	identifiers  = `dc:identifier dc:identifier.other dc:identifier.ismn dc:identifier.govdoc dc:identifier.isbn
		dc:identifier.issn dc:identifier.eissn dc:identifier.doi dc:identifier.patent dc:identifier.former `
)

var curateCore = []element{
	{"dc:title", profile.Required, once},
	{creators, profile.Required, many},
	{contributors + descriptions + `dcterms:created dc:subject dc:subject.lcsh dc:subject.mesh dc:subject.tgm
		dc:language dc:type dc:date.digitized dcterms:dateCopyrighted`, profile.IfAvailable, many},
	{"dc:contributor.institution dc:permissions", profile.IfAvailable, once},
	{identifiers + `dcterms:alternative dcterms:spatial dcterms:temporal dc:contributor.repository dc:publisher dc:source
		dc:publisher.digital dc:description.technical dc:rights dcterms:isPartOf dcterms:extent dc:format.extent.file
		dc:format.extent.dimensions dc:format.extent.duration dcterms:requires dcterms:isVersionOf dc:isversionof.edition
		dcterms:bibliographicCitation`, profile.Optional, many},
	{"dc:identifier.uri dc:format.mimetype", profile.System, many},
	{systemDates, profile.System, once},
}

// everyItem is what all nine item forms list.
const everyItem = `dc:title dc:identifier.doi dc:subject dc:publisher dc:rights dcterms:created dc:type dc:format.mimetype
	dc:date.digitized dcterms:bibliographicCitation dc:contributor.repository dcterms:isPartOf dcterms:temporal dcterms:spatial
	dc:description.technical dc:identifier dc:language dc:permissions dcterms:extent dcterms:requires dc:contributor.institution `

var itemForms = map[string]string{
	"curatend-book": `dcterms:alternative dc:creator.author dc:contributor.author dc:identifier.isbn dcterms:abstract dc:source
		dc:isversionof.edition dcterms:dateCopyrighted dcterms:isVersionOf dcterms:tableOfContents`,
	"curatend-corporate":      "dc:creator dc:contributor.author dc:description dc:source",
	"curatend-correspondence": "dc:creator.author marcrel:rcp dc:contributor.author dc:description dc:source",
	"curatend-image":          "dcterms:alternative dc:creator dc:contributor dc:description dc:source",
	"curatend-article":        "dcterms:alternative dc:creator.author dc:contributor.author dc:identifier.issn dcterms:abstract dc:source",
	"curatend-newsletter":     "dcterms:alternative dc:creator dc:contributor dc:identifier.issn dc:description dc:source",
	"curatend-oral-history":   "marcrel:ivr marcrel:ive dc:description dc:source",
	"curatend-presentation":   "dcterms:alternative dc:creator dc:contributor dcterms:abstract dc:source",
	"curatend-thesis":         "dc:creator.author dc:contributor.author marcrel:ths dcterms:abstract",
}
