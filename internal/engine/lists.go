package engine

import (
	"maps"
	"slices"

	"claru/internal/dc"
	"claru/internal/termlist"
)

// Lists holds the institution's own terms for each field. A list is unpacked when it is first wanted, so that no command waits for it.
type Lists map[dc.Term]func() termlist.List

// LocalList returns the institution's own terms for a field, which may be none.
// A role, or a qualified name such as dc:subject.other, shares the list of its element unless it has one itself.
func (e *Engine) LocalList(term dc.Term) termlist.List {
	for term = term.Plain(); term != ""; term = term.Refines() {
		if list, found := e.Lists[term]; found {
			return list()
		}
		if term.IsStandard() {
			break
		}
	}
	return termlist.List{}
}

// ListedTerms returns the terms that have a local list of their own.
func (e *Engine) ListedTerms() []dc.Term { return slices.Sorted(maps.Keys(e.Lists)) }
