package format

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
)

// dspaceSAFFormat is DSpace's Simple Archive Format. One field that is not in DSpace's registry stops a whole import,
// so it uses only those that a new DSpace has.
var dspaceSAFFormat = Format{
	Name: DSpaceSAF, Extension: ".zip", MediaType: ZipType, Packing: Batch, ManyRecords: true, Undated: true,
	holds: func(term dc.Term) bool { return stockFieldOf(term) != stockField{} },
}

// stockNames is the dc schema of DSpace's dublin-core-types.xml, without the identifiers that only later releases have.
var stockNames = strings.Fields(`
	contributor contributor.advisor contributor.author contributor.editor contributor.illustrator contributor.other
	coverage.spatial coverage.temporal creator
	date date.accessioned date.available date.copyright date.created date.issued date.submitted
	description description.abstract description.provenance description.sponsorship
	description.statementofresponsibility description.tableofcontents description.uri
	format format.extent format.medium format.mimetype
	identifier identifier.citation identifier.govdoc identifier.isbn identifier.ismn identifier.issn identifier.other
	identifier.sici identifier.uri language language.iso publisher
	relation relation.haspart relation.hasversion relation.isbasedon relation.isformatof relation.ispartof
	relation.ispartofseries relation.isreferencedby relation.isreplacedby relation.isversionof relation.replaces
	relation.requires relation.uri rights rights.uri source source.uri
	subject subject.classification subject.ddc subject.lcc subject.lcsh subject.mesh subject.other
	title title.alternative type`)

// stockTermNames are the terms of DSpace's dcterms-types.xml that its dc schema has no name for.
var stockTermNames = strings.Fields(`accessRights accrualMethod accrualPeriodicity accrualPolicy audience available
	conformsTo coverage dateAccepted educationLevel hasFormat instructionalMethod isRequiredBy license mediator modified
	provenance references rightsHolder valid`)

// stockLabels holds the terms that the dc schema names otherwise than they are spelt.
var stockLabels = termLabels{
	dc.Creator:    "contributor.author", // the registry keeps creator for what was harvested
	"marcrel:aut": "contributor.author",
	"marcrel:edt": "contributor.editor",
	"marcrel:ill": "contributor.illustrator",
	"marcrel:ths": "contributor.advisor",

	"dcterms:alternative":           "title.alternative",
	"dcterms:abstract":              "description.abstract",
	"dcterms:tableOfContents":       "description.tableofcontents",
	dc.Spatial:                      "coverage.spatial",
	dc.Temporal:                     "coverage.temporal",
	dc.Created:                      "date.created",
	dc.Issued:                       "date.issued",
	"dcterms:dateCopyrighted":       "date.copyright",
	"dcterms:dateSubmitted":         "date.submitted",
	"dcterms:extent":                "format.extent",
	"dcterms:medium":                "format.medium",
	"dcterms:bibliographicCitation": "identifier.citation",
	"dcterms:hasPart":               "relation.haspart",
	"dcterms:hasVersion":            "relation.hasversion",
	"dcterms:isFormatOf":            "relation.isformatof",
	"dcterms:isPartOf":              "relation.ispartof",
	"dcterms:isReferencedBy":        "relation.isreferencedby",
	"dcterms:isReplacedBy":          "relation.isreplacedby",
	"dcterms:isVersionOf":           "relation.isversionof",
	"dcterms:replaces":              "relation.replaces",
	"dcterms:requires":              "relation.requires",
}

// stockField is a field of DSpace's registry. Its name is an element, and perhaps a qualifier after a dot.
type stockField struct{ schema, name string }

// stockFieldOf returns the zero field for a term that the registry lacks.
func stockFieldOf(term dc.Term) stockField {
	switch term = term.Plain(); {
	case stockLabels.holds(term):
		return stockField{dc.ElementPrefix, stockLabels[term]}
	case term.Prefix() == dc.ElementPrefix && slices.Contains(stockNames, term.Name()):
		return stockField{dc.ElementPrefix, term.Name()}
	case term.IsStandard() && slices.Contains(stockTermNames, term.Name()):
		return stockField{dc.TermsPrefix, term.Name()}
	}
	return stockField{}
}

var isoLanguage = regexp.MustCompile(`^[a-z]{2,3}([-_][A-Z]{2})?$`)

// stockFieldFor also looks at the value, since DSpace has no place for a scheme but the qualifier.
func stockFieldFor(v dc.Value) stockField {
	field := stockFieldOf(v.Term)
	switch qualified := field.name + "." + strings.ToLower(v.Scheme); qualified {
	case "subject.ddc", "subject.lcc", "subject.lcsh", "subject.mesh", "identifier.isbn", "identifier.ismn", "identifier.issn":
		field.name = qualified
	case "format.imt":
		field.name = "format.mimetype"
	}
	if field.name == "language" && isoLanguage.MatchString(v.Text) {
		field.name = "language.iso"
	}
	return field
}

// Document is one of several files that describe a record.
type Document struct{ Name, Text string }

// DSpaceItem returns the files that describe a record in its folder of a Simple Archive, one for each schema in use.
func DSpaceItem(record dc.Record) []Document {
	bodies := map[string][]Line{}
	for position, v := range writable(withRightsAddresses(record), dspaceSAFFormat.holds) {
		v.Text = cmp.Or(v.Text, v.URI) // DSpace drops a value that has no text
		field := stockFieldFor(v)
		bodies[field.schema] = append(bodies[field.schema], Line{position, dspaceValue(field.schema, field.name, v)})
	}
	document := func(name, schema string, head []Line) Document {
		return Document{name, joinLines(withDeclaration(head, xmlRoot(dspaceRoot, `schema="`+schema+`"`, bodies[schema])))}
	}
	documents := []Document{document("dublin_core.xml", dc.ElementPrefix, stampLines(record))}
	if len(bodies[dc.TermsPrefix]) > 0 {
		documents = append(documents, document("metadata_dcterms.xml", dc.TermsPrefix, nil))
	}
	return documents
}

// withRightsAddresses repeats the address of a licence or a rights statement in the field where DSpace looks for it.
func withRightsAddresses(record dc.Record) dc.Record {
	const rightsURI dc.Term = "dc:rights.uri"
	extended := record.Clone()
	for _, v := range writable(record, func(term dc.Term) bool { return term.Plain() == dc.Rights || term == "dcterms:license" }) {
		given := slices.ContainsFunc(extended.Values, func(other dc.Value) bool { return other.Text == v.URI })
		if v.Text != "" && dc.IsWebAddress(v.URI) && !given {
			extended.Values = append(extended.Values, dc.Value{Term: rightsURI, Text: v.URI})
		}
	}
	return extended
}
