package dri

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/vocab"
)

// detailLength is how many characters of a value a problem quotes.
const detailLength = 80

// Check returns what the cataloguer should know about how DRI would treat one value.
// The caller fills in each problem's Field and Position.
func Check(v dc.Value, widenYears int) []dc.Problem {
	v, _ = v.Clean()
	if v.Private || v.Blank() {
		return nil
	}
	if !Holds(v.Term) {
		return problem("dri-term-left-out", dc.Check, string(v.Term))
	}
	return slices.Concat(
		checkRole(v), checkPerson(v), checkCollection(v), checkDate(v, widenYears), checkDateAddress(v),
		checkPlace(v), checkLogainm(v), checkName(v, widenYears), checkRelation(v), checkScheme(v),
	)
}

func problem(code string, severity dc.Severity, detail string, fixes ...dc.Fix) []dc.Problem {
	return []dc.Problem{{Code: code, Severity: severity, Detail: dc.Excerpt(detail, detailLength), Fixes: fixes}}
}

// plain returns v under the term that the file gives it. A fix is made from v itself, to keep its term.
func plain(v dc.Value) dc.Value {
	v.Term = v.Term.Plain()
	return v
}

func withText(v dc.Value, text string) dc.Value {
	v.Text = text
	return v
}

func checkRole(v dc.Value) []dc.Problem {
	if written := labelText(v); v.Text != "" && written != v.Text {
		return problem("dri-role-as-contributor", dc.WouldHelp, written)
	}
	return nil
}

func checkDate(v dc.Value, widenYears int) []dc.Problem {
	if !slices.Contains(searchedDates, v.Term.Plain()) || isIndexedText(v.Text) {
		return nil
	}
	switch span, read := readSpan(v.Text, widenYears); {
	case !read:
		return nil // the profile says why
	case !hasIndexedYears(span):
		return problem("dri-date-year", dc.Check, "")
	case span.First.IsZero():
		return problem("dri-date-no-start", dc.Check, "")
	case span.Last.IsZero():
		return problem("dri-date-no-end", dc.Check, "")
	}
	return nil
}

// checkDateAddress finds a link that DRI would take for a date, since it is no web address.
func checkDateAddress(v dc.Value) []dc.Problem {
	if slices.Contains(searchedDates, v.Term.Plain()) && v.URI != "" && !addressParts.MatchString(v.URI) {
		return problem("dri-date-address", dc.Check, "")
	}
	return nil
}

// checkName shows the name of a Period, Point or Box when it cannot be written as it was typed.
func checkName(v dc.Value, widenYears int) []dc.Problem {
	parts, scheme := structure(plain(v), widenYears)
	if scheme == "" {
		return nil
	}
	typed := dcsv.Parse(v.Text).Get("name")
	if scheme == schemePeriod && !isPeriod(v.Text) {
		typed = v.Text
	}
	if typed != "" && typed != parts.Get("name") {
		return problem("dri-name-changed", dc.WouldHelp, parts.Get("name"))
	}
	return nil
}

func checkScheme(v dc.Value) []dc.Problem {
	if v.Scheme == "" || isSchemeEvident(v) {
		return nil
	}
	scheme, known := findScheme(v.Scheme)
	if !known && v.Term == dc.Spatial && v.Lang != "" {
		return nil // a gazetteer's name, whose language would take the place of any scheme
	}
	if !known {
		return problem("dri-scheme-unknown", dc.WouldHelp, v.Scheme)
	}
	if _, hasLanguage := vocab.LanguageTag(v.Lang); hasLanguage && scheme.fits == nil {
		v.Lang = ""
		fix := dc.Fix{Code: "dri-remove-language", Detail: v.Scheme, Values: []dc.Value{v}}
		return problem("dri-scheme-with-language", dc.WouldHelp, v.Scheme, fix)
	}
	return nil
}

// isSchemeEvident reports whether the value shows its scheme without being told: by a URI, by naming it
// as in "ISBN 978…", or by being a date or a language code.
func isSchemeEvident(v dc.Value) bool {
	element := v.Term.Element()
	return v.URI != "" || dc.IsWebAddress(v.Text) || element == dc.Date || element == dc.Language ||
		strings.HasPrefix(strings.ToLower(v.Text), strings.ToLower(v.Scheme))
}
