package profile

import (
	"regexp"
	"strings"

	"claru/internal/dc"
	"claru/internal/stdnumber"
)

// numberKind returns the kind of standard number that a value claims to be, by its term, its scheme or its first word.
func numberKind(v dc.Value) (kind stdnumber.Kind, number string, claimed bool) {
	if kind, number, labelled := stdnumber.CutLabel(v.Text); labelled {
		return kind, number, true
	}
	qualifier := v.Term.Name()[strings.LastIndexByte(v.Term.Name(), '.')+1:]
	for _, name := range []string{qualifier, v.Scheme} {
		if kind, known := stdnumber.Named(name); known {
			return kind, v.Text, true
		}
	}
	return "", "", false
}

// checkStandardNumber looks at each number of a packed list. A DOI may have a semicolon of its own.
func checkStandardNumber(s ruleInput) []dc.Problem {
	items := splitList(s.value.Text)
	if kind, _, _ := numberKind(s.value); kind == stdnumber.DOI && !strings.Contains(s.value.Text, "; ") {
		items = []string{s.value.Text}
	}
	for _, item := range items {
		s.value.Text = item
		kind, number, claimed := numberKind(s.value)
		if fault := kind.Check(number); claimed && fault != "" && number != "" {
			return []dc.Problem{{Code: "standard-number-" + string(fault), Severity: dc.Check, Detail: string(kind)}}
		}
	}
	return nil
}

// checkBareNumber is for a standard that wants no hyphens or spaces in an ISBN or ISSN.
func checkBareNumber(s ruleInput) []dc.Problem {
	kind, number, claimed := numberKind(s.value)
	if !claimed || kind == stdnumber.DOI || kind.Check(number) != "" || stdnumber.Bare(number) == number || strings.Contains(number, "(") {
		return nil
	}
	bare := strings.TrimSuffix(s.value.Text, number) + stdnumber.Bare(number)
	return []dc.Problem{{Code: "bare-number", Severity: dc.WouldHelp, Fixes: []dc.Fix{s.reword("use", bare)}}}
}

// alreadyUnique finds an identifier that is unique as it is: an address, one with any institution's code, since
// an object may be another's, and a number in a bibliography that opens with its compiler's name, as DeWaalC23655 does.
var alreadyUnique = regexp.MustCompile(`//|^(?i:urn:|ark:|hdl:|info:|oai:|www\.|\(?OCo?LC)|^\p{Lu}\p{Ll}+\p{Lu}\p{Ll}+`)

func checkInstitutionCode(s ruleInput) []dc.Problem {
	code, text := s.options.InstitutionCode, s.value.Text
	_, _, claimed := numberKind(s.value)
	standard := claimed || stdnumber.DOI.Check(text) == "" || stdnumber.ISBN.Check(text) == ""
	if code == "" || len(splitList(text)) != 1 || standard || alreadyUnique.MatchString(text) ||
		strings.HasPrefix(strings.ToLower(text), strings.ToLower(code)) {
		return nil
	}
	return []dc.Problem{{Code: "institution-code", Severity: dc.WouldHelp, Fixes: []dc.Fix{s.reword("use", code+"//"+text)}}}
}
