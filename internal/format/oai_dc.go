package format

import (
	"slices"

	"claru/internal/dc"
)

const (
	oaiDCName      = "oai_dc"
	oaiDCNamespace = "http://www.openarchives.org/OAI/2.0/oai_dc/"

	oaiDCHeader = `xmlns:oai_dc="` + oaiDCNamespace + `"
  xmlns:dc="` + elementsNamespace + `" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="` + oaiDCNamespace + ` http://www.openarchives.org/OAI/2.0/oai_dc.xsd"`
)

// oaiDCFormat is the fifteen elements, as every harvester takes them.
var oaiDCFormat = Format{
	Name: oaiDCName, Extension: ".xml", MediaType: "application/xml",
	holds: dc.Term.IsElement, lines: oaiDCLines,
}

func oaiDCLines(record dc.Record, _ Options) []Line {
	var body []Line
	for position, v := range writable(record, dc.Term.IsElement) {
		lang := languageTag(v)
		for _, text := range slices.Compact([]string{v.Text, v.URI}) {
			if text != "" {
				body = append(body, Line{position, xmlElement(string(v.Term), text, attribute{"xml:lang", lang})})
			}
			lang = "" // a URI has none
		}
	}
	return xmlDocument("oai_dc:dc", oaiDCHeader, body)
}
