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

func checkStandardNumber(s subject) []dc.Problem {
	kind, number, claimed := numberKind(s.value)
	if !claimed || len(splitList(s.value.Text)) > 1 && kind != stdnumber.DOI {
		return nil
	}
	if fault := kind.Check(number); fault != "" {
		return []dc.Problem{{Code: "number-" + string(fault), Severity: dc.Check, Detail: string(kind)}}
	}
	return nil
}

// checkBareNumber is for a standard that wants no hyphens or spaces in an ISBN or ISSN.
func checkBareNumber(s subject) []dc.Problem {
	kind, number, claimed := numberKind(s.value)
	if !claimed || kind == stdnumber.DOI || kind.Check(number) != "" || !strings.ContainsAny(number, "- ") || strings.Contains(number, "(") {
		return nil
	}
	bare := strings.TrimSuffix(s.value.Text, number) + strings.NewReplacer("-", "", " ", "").Replace(number)
	return []dc.Problem{{Code: "bare-number", Severity: dc.WouldHelp, Fixes: []dc.Fix{s.reword("use", bare)}}}
}

var uriScheme = regexp.MustCompile(`^(?i:[a-z][a-z0-9+.-]*://|urn:|ark:|hdl:|info:)`)

// checkInstitutionCode passes an identifier that has any code, since an object may be another institution's.
func checkInstitutionCode(s subject) []dc.Problem {
	code, text := s.options.InstitutionCode, s.value.Text
	_, _, standard := numberKind(s.value)
	if code == "" || text == "" || standard || uriScheme.MatchString(text) || strings.Contains(text, "//") || strings.HasPrefix(text, code) {
		return nil
	}
	return []dc.Problem{{Code: "institution-code", Severity: dc.WouldHelp, Fixes: []dc.Fix{s.reword("use", code+"//"+text)}}}
}
