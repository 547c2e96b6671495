package format

import (
	"cmp"
	"regexp"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/xmlscan"
)

const (
	dspaceName  = "dspace"
	dspaceRoot  = "dublin_core"
	dspaceField = "dcvalue"
	noQualifier = "none"
)

// dspaceFormat is the dublin_core.xml of DSpace's Simple Archive Format.
var dspaceFormat = Format{
	Name: dspaceName, Extension: ".xml", MediaType: "application/xml",
	holds: dspaceHolds, lines: dspaceLines,
}

// dspaceLabels names the terms that are not an element, with or without a qualifier, as they stand.
var dspaceLabels = termLabels{
	// As the CurateND standard names them.
	"dcterms:alternative":           "title.alternative",
	"dcterms:abstract":              "description.abstract",
	"dcterms:tableOfContents":       "description.tableofcontents",
	dc.Spatial:                      "coverage.spatial",
	dc.Temporal:                     "coverage.temporal",
	dc.Created:                      "date.created",
	dc.Issued:                       "date.issued",
	"dcterms:dateCopyrighted":       "date.copyrighted",
	"dcterms:extent":                "format.extent",
	"dcterms:isPartOf":              "relation.ispartof",
	"dcterms:requires":              "requires",
	"dcterms:isVersionOf":           "isversionof",
	"dc:isversionof.edition":        "isversionof.edition",
	"dcterms:bibliographicCitation": "bibliographiccitation",
	"dc:permissions":                "permissions",

	// Its item forms ask for these roles, and give them no names.
	"marcrel:ths": "contributor.advisor",
	"marcrel:rcp": "contributor.recipient",
	"marcrel:ivr": "contributor.interviewer",
	"marcrel:ive": "contributor.interviewee",

	// These are in every DSpace's registry.
	"dcterms:dateSubmitted":  "date.submitted",
	"dcterms:medium":         "format.medium",
	"dcterms:hasPart":        "relation.haspart",
	"dcterms:hasVersion":     "relation.hasversion",
	"dcterms:isFormatOf":     "relation.isformatof",
	"dcterms:isReferencedBy": "relation.isreferencedby",
	"dcterms:isReplacedBy":   "relation.isreplacedby",
	"dcterms:replaces":       "relation.replaces",
	"dcterms:license":        "rights.license",
}

var (
	dspaceTerms   = dspaceLabels.byLabel()
	qualifiedName = regexp.MustCompile(`^(dc:[a-z]+)(?:\.[a-z0-9_-]+)*$`)
)

func dspaceHolds(term dc.Term) bool {
	match := qualifiedName.FindStringSubmatch(string(term))
	return dspaceLabels.holds(term) || match != nil && dc.Term(match[1]).IsElement()
}

func dspaceLines(record dc.Record, _ Options) []Line {
	var body []Line
	for position, v := range writable(record, dspaceHolds) {
		body = append(body, Line{position, dspaceValue(dc.ElementPrefix, cmp.Or(dspaceLabels[v.Term], v.Term.Name()), v)})
	}
	return withDeclaration(stampLines(record), xmlRoot(dspaceRoot, `schema="dc"`, body))
}

// dspaceValue writes a value under a dotted name, with its own term if that name would be read as another.
func dspaceValue(schema, name string, v dc.Value) []Token {
	element, qualifier, _ := strings.Cut(name, ".")
	// DSpace's importer passes over the attributes after these three.
	attributes := []attribute{
		{"element", element},
		{"qualifier", cmp.Or(qualifier, noQualifier)},
		{"language", v.Lang},
		{"scheme", v.Scheme},
		{"uri", v.URI},
	}
	if dspaceTerm(schema, element, qualifier) != v.Term {
		attributes = append(attributes, attribute{"term", string(v.Term)})
	}
	return xmlElement(dspaceField, v.Text, attributes...)
}

func dspaceTerm(schema, element, qualifier string) dc.Term {
	name := strings.TrimSpace(element)
	qualifier = strings.TrimSpace(qualifier)
	if qualifier != "" && !strings.EqualFold(qualifier, noQualifier) {
		name += "." + qualifier
	}
	if schema != dc.ElementPrefix {
		return dc.NewTerm(schema, name)
	}
	name = strings.ToLower(name)
	if name == "date.available" {
		return "dc:date.available" // when DSpace took it in, which says nothing about the object
	}
	return cmp.Or(dspaceTerms[name], qualifiedTerm(name))
}

// isDSpaceField also knows the dim:field in which DSpace serves the same names to harvesters.
func isDSpaceField(element xmlscan.Element) bool {
	named := element.Attribute("", "element") != ""
	return named && (element.Local == dspaceField || element.Local == "field" && element.Attribute("", "mdschema") != "")
}

func (c *collector) addDSpace(node xmlscan.Node, parent xmlscan.Element) error {
	given := func(name string) string { return node.Attribute("", name) }
	schema := cmp.Or(given("mdschema"), given("schema"), parent.Attribute("", "schema"), dc.ElementPrefix)
	v := dc.Value{
		Term: cmp.Or(dc.Term(strings.TrimSpace(given("term"))), dspaceTerm(schema, given("element"), given("qualifier"))),
		Text: c.plainText(node), Lang: cmp.Or(given("language"), given("lang"), node.Lang),
		Scheme: given("scheme"), URI: given("uri"),
	}
	c.noteAttributes(node.Element, "mdschema", "schema", "element", "qualifier", "language", "lang", "scheme", "uri", "term")
	return c.add(v, string(v.Term), node.Line)
}
