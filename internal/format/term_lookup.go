package format

import (
	"strings"

	"claru/internal/dc"
)

// DottedTerm reads a name as DSpace writes it after its schema, such as date.issued.
func DottedTerm(name string) dc.Term { return dspaceTerm(dc.ElementPrefix, name, "") }

// TermLabelled returns the term that a label in lower case names, such as title, ispartof or date.original, or "".
func TermLabelled(label string) dc.Term {
	if term := qualifiedTerm(label); term.IsStandard() {
		return term
	}
	return westernStatesTerms[strings.ToLower(label)]
}
