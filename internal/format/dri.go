package format

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/dri"
)

const (
	driName     = "dri"
	dri2015Name = "dri-2015"

	qualifiedRoot = "qualifieddc"
	simpleRoot    = "metadata"
)

// driFormat is what DRI's software accepts. Its reader takes the printed headers too.
var driFormat = Format{
	Name: driName, Extension: ".xml", MediaType: "application/xml",
	holds: dri.Holds, lines: driLines,
}

// dri2015Format is what DRI's guidelines print, and its software refuses.
var dri2015Format = Format{
	Name: dri2015Name, Extension: ".xml", MediaType: "application/xml",
	holds: dri.Holds, lines: dri2015Lines,
}

const (
	driHeader = `xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
  xmlns:marcrel="http://www.loc.gov/marc.relators/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.loc.gov/marc.relators/ http://imlsdcc2.grainger.illinois.edu/registry/marcrel.xsd"
  xsi:noNamespaceSchemaLocation="http://dublincore.org/schemas/xmls/qdc/2008/02/11/qualifieddc.xsd"`

	printedQualifiedHeader = `xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:marcrel="` + printedRelators + `"
  xmlns:dcterms="http://purl.org/dc/terms/"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="` + printedRelators + ` marcrel.xsd"
  xsi:noNamespaceSchemaLocation="http://dublincore.org/schemas/xmls/qdc/2008/02/11/qualifieddc.xsd"`

	printedSimpleHeader = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:dc="http://purl.org/dc/elements/1.1/"`

	printedRelators = "http://www.loc.gov/marc/relators/"
)

func driLines(record dc.Record, options Options) []Line {
	return xmlDocument(qualifiedRoot, driHeader, driBody(dri.Elements(record, options.WidenYears)))
}

func dri2015Lines(record dc.Record, options Options) []Line {
	elements := dri.Elements(record, options.WidenYears)
	if !options.Simple || slices.ContainsFunc(elements, func(e dri.Element) bool { return !e.Term.IsElement() }) {
		return xmlDocument(qualifiedRoot, printedQualifiedHeader, driBody(elements))
	}
	for i := range elements {
		elements[i].Type = "" // the simple header does not declare dcterms
	}
	return xmlDocument(simpleRoot, printedSimpleHeader, driBody(elements))
}

func driBody(elements []dri.Element) []Line {
	lines := make([]Line, len(elements))
	for i, e := range elements {
		tokens := xmlElement(string(e.Term), e.Text, attribute{"xml:lang", e.Lang}, attribute{"xsi:type", e.Type})
		lines[i] = Line{e.Position, tokens}
	}
	return lines
}
