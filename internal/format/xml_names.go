package format

import (
	"slices"
	"strings"

	"claru/internal/format/xmlscan"
)

const pastPerfectRecord = "dc-record"

// isField reports whether a child is a metadata field, which shows that its parent is a record.
func isField(child, parent xmlscan.Element) bool {
	if prefixOf(child.Space) == "" {
		return isDSpaceField(child) || isWesternStatesField(child, parent)
	}
	if parent.Local == "" { // a root is a field only in a fragment that has lost its own
		_, standard := standardTerm(child.Local)
		return standard
	}
	return !isRecordName(child.Local) && child.Local != "BibliographicResource" && child.Local != "PhysicalResource"
}

// isRecordName reports whether files commonly give the name to the element that holds a record's fields.
func isRecordName(local string) bool {
	names := []string{"dc", "oai_dc", "qdc", "simpledc", qualifiedRoot, "dublincore", dspaceRoot, simpleRoot, "record", pastPerfectRecord}
	return slices.Contains(names, strings.ToLower(local))
}

// isRecordRoot reports whether an element is a record even when it is empty.
func isRecordRoot(element xmlscan.Element, isRoot bool) bool {
	ours := []string{qualifiedRoot, simpleRoot, dspaceRoot, westernStatesRoot}
	return isRoot && (slices.Contains(ours, element.Local) || element.Space == oaiDCNamespace)
}

// isBare reports whether an element has no namespace but the one that it inherits from a harvest.
func isBare(element xmlscan.Element) bool {
	return element.Prefix == "" && (element.Space == "" || strings.HasPrefix(element.Space, oaiNamespace))
}
