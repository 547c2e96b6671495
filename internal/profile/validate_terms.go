package profile

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/vocab"
)

// wellFormedTerm holds for terms whose two parts can be names in XML.
var wellFormedTerm = regexp.MustCompile(`^[A-Za-z][\w-]{0,39}:[A-Za-z_][\w.-]{0,99}$`)

func (p *Profile) validateTerms(f *Field) error {
	held := []dc.Term{f.Term}
	for _, refinement := range f.Refinements {
		held = append(held, refinement.Term)
		if role := refinement.Role; role != "" && !role.IsRole() {
			return fault(f.lines.of("refinements"), "term", string(role))
		}
	}
	for i, term := range held {
		line := f.lines.of("term")
		if i > 0 {
			line = f.lines.of("refinements")
		}
		if err := p.validateTerm(line, term); err != nil {
			return err
		}
	}
	for _, term := range slices.Concat(f.MetBy, f.StandIns, []dc.Term{cmp.Or(f.Supply.As, f.Term)}) {
		if !wellFormedTerm.MatchString(string(term)) {
			return fault(f.lines.of("id"), "term", string(term))
		}
	}
	entered := []dc.Term{f.Start}
	for _, fill := range f.FromFile {
		entered = append(entered, fill.Term)
	}
	for _, term := range entered {
		if term != "" && !p.Knows(term) {
			return fault(f.lines.of("start"), "foreign-term", string(term))
		}
	}
	return nil
}

// validateTerm follows a term upwards until it meets one that every crosswalk knows.
func (p *Profile) validateTerm(line int, term dc.Term) error {
	const deepest = 8
	if !wellFormedTerm.MatchString(string(term)) {
		return fault(line, "term", string(term))
	}
	if parent := p.own[term].Refines; term.IsStandard() && parent != "" && parent != term.Refines() && p.uploaded {
		return fault(line, "standard-refines", string(term))
	}
	for above, step := term, 0; step < deepest; step++ {
		parent := p.own[above].Refines
		switch {
		case parent == refinesNothing, parent == "" && IsCommonTerm(above):
			return nil
		case parent == "" && step == 0:
			return fault(line, "no-refines", string(term))
		case parent == "":
			return fault(line, "unknown-refines", string(above))
		}
		above = parent
	}
	return fault(line, "refines-itself", string(term))
}

// IsCommonTerm reports whether a term needs no profile to say what it refines:
// it is DCMI's, a role, or a qualified element such as dc:identifier.isbn.
func IsCommonTerm(term dc.Term) bool {
	if term.Prefix() == dc.RelatorPrefix {
		_, known := vocab.RelatorByCode(term.Name())
		return known
	}
	element, _, _ := strings.Cut(string(term), ".")
	return term.IsStandard() || term.IsRole() || dc.Term(element).IsElement()
}
