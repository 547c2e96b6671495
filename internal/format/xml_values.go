package format

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
	"claru/internal/vocab"
)

// termPrefixes gives the prefix of the terms in each namespace, which is written without
// its protocol and its final slash because files get those wrong.
var termPrefixes = map[string]string{
	"purl.org/dc/elements/1.1":       dc.ElementPrefix,
	"purl.org/dc/elements/1.0":       dc.ElementPrefix,
	"purl.org/dc/terms":              dc.TermsPrefix,
	"www.loc.gov/marc.relators":      dc.RelatorPrefix,
	"www.loc.gov/marc/relators":      dc.RelatorPrefix,
	"www.loc.gov/loc.terms/relators": dc.RelatorPrefix,
	"id.loc.gov/vocabulary/relators": dc.RelatorPrefix,
}

func isReservedPrefix(prefix string) bool {
	return slices.Contains([]string{dc.ElementPrefix, dc.TermsPrefix, dc.RelatorPrefix, dc.RolePrefix}, prefix)
}

// readValues reads each child of the element that was just opened as a value.
func readValues(scanner *xmlscan.Scanner, parent xmlscan.Element) ([]dc.Value, error) {
	noteAttributes(scanner, parent, "schemaLocation", "noNamespaceSchemaLocation")
	var values []dc.Value
	for element, err := range scanner.Children() {
		if err != nil {
			return nil, err
		}
		text, err := scanner.Content()
		if err != nil {
			return nil, err
		}
		noteAttributes(scanner, element, "type")
		if cleaned, _ := dc.Clean(text); cleaned == "" {
			scanner.Note("read-note.empty", msg.Args{Field: element.String(), Line: element.Line})
			continue
		}
		v := dc.Value{Term: termOf(scanner, element), Text: text, Lang: langOf(scanner, element), Scheme: schemeOf(element)}
		if values, err = appendValue(scanner.Text, values, v, element.Line); err != nil {
			return nil, err
		}
	}
	return values, nil
}

// termOf goes by an element's namespace. A foreign element keeps its own prefix, unless it would pass for ours.
func termOf(scanner *xmlscan.Scanner, element xmlscan.Element) dc.Term {
	_, address, _ := strings.Cut(element.Space, "://")
	if prefix, known := termPrefixes[strings.TrimRight(address, "/#")]; known {
		return dc.NewTerm(prefix, element.Local)
	}
	written := element.String()
	if !isReservedPrefix(element.Prefix) {
		return dc.Term(written)
	}
	kept := "other-" + written
	scanner.Note("read-note.namespace", msg.Args{From: written, To: kept, Line: element.Line})
	return dc.Term(kept)
}

// langOf mends the two ways in which repository software misspells a tag, and keeps any other as it came.
func langOf(scanner *xmlscan.Scanner, element xmlscan.Element) string {
	lang := strings.TrimSpace(element.Lang)
	if lang == "*" {
		scanner.Note("read-note.language-any", msg.Args{Line: element.Line})
		return ""
	}
	if !strings.Contains(lang, "_") {
		return lang
	}
	tag, usable := vocab.LanguageTag(lang)
	if !usable {
		return lang
	}
	scanner.Note("read-note.language", msg.Args{From: lang, To: tag, Line: element.Line})
	return tag
}

func schemeOf(element xmlscan.Element) string {
	xsiType := element.Attribute(xmlscan.SchemaInstance, "type")
	if dc.IsWebAddress(xsiType) {
		return xsiType
	}
	return dc.Term(xsiType).Name()
}

// noteAttributes reports each attribute that a record cannot hold: all but the named ones of xsi.
func noteAttributes(scanner *xmlscan.Scanner, element xmlscan.Element, understood ...string) {
	for _, a := range element.Attributes {
		if a.Space != xmlscan.SchemaInstance || !slices.Contains(understood, a.Local) {
			text := a.String() + `="` + a.Value + `"`
			scanner.Note("read-note.attribute", msg.Args{Field: element.String(), Text: text, Line: element.Line})
		}
	}
}
