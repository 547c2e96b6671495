package format

import (
	"slices"
	"strings"

	"claru/internal/dc"
)

const jsonLDContext = `"@context": {
    "dc": "` + elementsNamespace + `", "dcterms": "` + termsNamespace + `",
    "marcrel": "http://id.loc.gov/vocabulary/relators/", "dcam": "http://purl.org/dc/dcam/",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#", "rdfs": "http://www.w3.org/2000/01/rdf-schema#"
  },`

// jsonLDFormat is Dublin Core as DCMI expresses it in RDF. Its context is written out, so a reader fetches nothing.
var jsonLDFormat = Format{
	Name: "jsonld", Extension: ".jsonld", MediaType: "application/ld+json", ManyRecords: true, WriteOnly: true, Addressed: true,
	holds: jsonLDHolds,
	lines: func(record dc.Record, _ Options) []Line {
		return slices.Insert(jsonLDObject(record), 1, fixedLine(Header, "  "+jsonLDContext))
	},
	frame: frame{
		start: "{\n  " + jsonLDContext + "\n  \"@graph\": [\n", between: ",", end: "  ]\n}\n",
		member: func(record dc.Record, _ Options) []Line { return indented(indented(jsonLDObject(record))) },
	},
}

func jsonLDHolds(term dc.Term) bool { return term.IsStandard() || isRelator(term) }

// syntaxSchemes are datatypes in RDF. DCMI's other schemes are vocabularies, of which a value is a member.
var syntaxSchemes = strings.Fields("Box ISO3166 ISO639-2 ISO639-3 Period Point RFC1766 RFC3066 RFC4646 RFC5646 URI W3CDTF")

// jsonLDValue is a literal, or a resource that has one.
type jsonLDValue struct {
	ID       string       `json:"@id,omitempty"`
	Text     string       `json:"@value,omitempty"`
	Lang     string       `json:"@language,omitempty"`
	Type     string       `json:"@type,omitempty"`
	Value    *jsonLDValue `json:"rdf:value,omitempty"`
	MemberOf *jsonLDValue `json:"dcam:memberOf,omitempty"`
	Label    string       `json:"rdfs:label,omitempty"`
}

func jsonLDObject(record dc.Record) []Line {
	var terms []dc.Term
	members := map[dc.Term][]Line{}
	for position, v := range writable(record, jsonLDHolds) {
		if members[v.Term] == nil {
			terms = append(terms, v.Term)
		}
		for _, value := range jsonLDValues(v) {
			members[v.Term] = append(members[v.Term], Line{position, []Token{{Text, "    " + encodeJSON(value)}}})
		}
	}
	lines := []Line{fixedLine(Tag, "{")}
	if address := jsonLDAddress(record); address != "" {
		member := strings.Trim(encodeJSON(jsonLDValue{ID: address}), "{}")
		lines = append(lines, fixedLine(Tag, "  "+member+","))
	}
	for _, term := range terms {
		lines = append(lines, fixedLine(Tag, `  "`+string(term)+`": [`))
		for i, line := range members[term] {
			if i < len(members[term])-1 {
				line.Tokens = append(line.Tokens, Token{Tag, ","})
			}
			lines = append(lines, line)
		}
		lines = append(lines, fixedLine(Tag, "  ],"))
	}
	return append(lines, fixedLine(Tag, `  "@type": "rdfs:Resource"`), fixedLine(Tag, "}"))
}

// jsonLDAddress returns the first of a record's identifiers that is a web address, or "".
func jsonLDAddress(record dc.Record) string {
	for _, v := range writable(record, func(term dc.Term) bool { return term.Plain() == dc.Identifier }) {
		for _, address := range []string{v.URI, v.Text} {
			if dc.IsWebAddress(address) && isAbsoluteURI(address) {
				return address
			}
		}
	}
	return ""
}

func jsonLDValues(v dc.Value) []jsonLDValue {
	if v.URI != "" && !isAbsoluteURI(v.URI) { // it would be resolved against wherever the file happens to be
		literal := jsonLDValue{Text: v.URI}
		v.URI = ""
		if v.Text == "" {
			return []jsonLDValue{literal}
		}
		return append(jsonLDValues(v), literal)
	}
	literal, resource := jsonLDValue{Text: v.Text, Lang: languageTag(v)}, jsonLDValue{ID: v.URI}
	switch defined := DCMIScheme(v.Scheme); {
	case slices.Contains(syntaxSchemes, defined):
		if literal.Lang == "" { // a literal has a language or a type
			literal.Type = dc.TermsPrefix + ":" + defined
		}
	case defined != "":
		resource.MemberOf = &jsonLDValue{ID: dc.TermsPrefix + ":" + defined}
	case dc.IsWebAddress(v.Scheme):
		resource.MemberOf = &jsonLDValue{ID: v.Scheme}
	case v.Scheme != "":
		resource.MemberOf = &jsonLDValue{Label: v.Scheme}
	}
	if resource == (jsonLDValue{}) {
		return []jsonLDValue{literal}
	}
	if v.Text != "" {
		resource.Value = &literal
	}
	return []jsonLDValue{resource}
}
