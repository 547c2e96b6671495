package catalog

import (
	"slices"

	"claru/internal/dc"
)

// Omitted returns the terms of the values for which the format has no place. Private values
// are not among them, being left out on purpose.
func (x Export) Omitted() []dc.Term {
	if x.Target == nil {
		return nil
	}
	written := map[int]bool{}
	for _, line := range x.Lines() {
		written[line.Position] = true
	}
	var terms []dc.Term
	for position, v := range x.record.Values {
		if !written[position] && !v.Private && !v.Blank() && !slices.Contains(terms, v.Term) {
			terms = append(terms, v.Term)
		}
	}
	return terms
}
