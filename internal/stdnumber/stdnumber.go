// Package stdnumber checks the standard numbers of publications: ISBN, ISSN, ISMN and DOI.
package stdnumber

import (
	"regexp"
	"strings"
)

// Kind is a standard's abbreviation.
type Kind string

// The kinds.
const (
	ISBN Kind = "ISBN"
	ISSN Kind = "ISSN"
	ISMN Kind = "ISMN"
	DOI  Kind = "DOI"
)

// Fault says what is wrong with a number.
type Fault string

// The faults.
const (
	WrongShape Fault = "shape"
	WrongDigit Fault = "digit"
)

// Named returns the kind that a scheme or qualifier names, in any letter case.
func Named(name string) (Kind, bool) {
	switch kind := Kind(strings.ToUpper(name)); kind {
	case ISBN, ISSN, ISMN, DOI:
		return kind, true
	case "EISSN", "E-ISSN":
		return ISSN, true
	}
	return "", false
}

var label = regexp.MustCompile(`^(?i:(?:urn:)?(ISBN|(?:e-?)?ISSN|ISMN)(?:-1[03][: ]| ?1[03]:)?[: ]*(\d.*|M[\d -].*)|(DOI)[: ]+(.*))$`)

// CutLabel parts "ISBN 0-306-40615-2" into its kind and its number.
func CutLabel(text string) (kind Kind, number string, found bool) {
	match := label.FindStringSubmatch(text)
	if match == nil {
		return "", "", false
	}
	kind, _ = Named(match[1] + match[3])
	return kind, match[2] + match[4], true
}

var (
	doi       = regexp.MustCompile(`^(?i:(?:https?://)?(?:dx\.|www\.)?doi\.org/)?10\.\d{4,9}(?:\.\d+)*/\S+$`)
	qualifier = regexp.MustCompile(`\s*\(.*\)$`) // as in 0306406152 (pbk.)
	modulo11  = regexp.MustCompile(`^\d+X?$`)
	ean       = regexp.MustCompile(`^97[89]\d{10}$`)
)

var separators = strings.NewReplacer("-", "", "\u2010", "", "\u2011", "", "–", "", " ", "", "\u00a0", "")

// Bare returns a number without its hyphens and spaces.
func Bare(number string) string { return separators.Replace(number) }

// Check returns what is wrong with a number of this kind, or "" if nothing is.
func (k Kind) Check(number string) Fault {
	if k == DOI {
		return faultIf(!doi.MatchString(number), WrongShape)
	}
	digits := Bare(strings.ToUpper(qualifier.ReplaceAllString(number, "")))
	if rest, old := strings.CutPrefix(digits, "M"); old && k == ISMN {
		digits = "9790" + rest
	}
	switch {
	case k != ISSN && ean.MatchString(digits) && strings.HasPrefix(digits, "9790") == (k == ISMN):
		return faultIf(weigh(digits, func(i int) int { return 1 + i%2*2 })%10 != 0, WrongDigit)
	case modulo11.MatchString(digits) && (k == ISBN && len(digits) == 10 || k == ISSN && len(digits) == 8):
		return faultIf(weigh(digits, func(i int) int { return len(digits) - i })%11 != 0, WrongDigit)
	}
	return WrongShape
}

func weigh(digits string, weight func(position int) int) (sum int) {
	for i, digit := range digits {
		sum += weight(i) * strings.IndexRune("0123456789X", digit)
	}
	return sum
}

func faultIf(wrong bool, fault Fault) Fault {
	if wrong {
		return fault
	}
	return ""
}
