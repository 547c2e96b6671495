package dri

import (
	"cmp"
	"regexp"
	"strings"

	"claru/internal/dc"
)

var (
	orcidAddress = regexp.MustCompile(`^(?i)(?:https?://)?(?:www\.)?orcid\.org/((?:\d{4}-){3}\d{3}[\dX])/?$`)
	orcidElement = regexp.MustCompile(`^name=([^;=]+); authority=ORCID; identifier=(https://orcid\.org/[\dX-]{19})$`)
)

// isPerson reports whether DRI takes each element of the term for one person or body.
func isPerson(t dc.Term) bool {
	return t.IsRole() || t.Plain() == dc.Creator || t.Plain() == dc.Contributor
}

// orcidOf returns the ORCID address that can be written with a person's name, or "".
func orcidOf(v dc.Value) string {
	match := orcidAddress.FindStringSubmatch(v.URI)
	if match == nil || v.Text == "" || v.Text == dc.Null || isAddress(v) || strings.Contains(v.Text, "authority=") {
		return ""
	}
	return "https://orcid.org/" + strings.ToUpper(match[1])
}

// personText is the one element of a person. DRI would take an address beside it for somebody else.
func personText(v dc.Value) string {
	if orcid := orcidOf(v); orcid != "" {
		return "name=" + withoutSeparators(labelText(v)) + "; authority=ORCID; identifier=" + orcid
	}
	return labelText(v)
}

// ReadPerson parts the name and the ORCID address that DRI keeps in one element. It returns any other value as it is.
func ReadPerson(v dc.Value) dc.Value {
	match := orcidElement.FindStringSubmatch(strings.TrimSpace(v.Text))
	if match == nil || !isPerson(v.Term) || v.URI != "" {
		return v
	}
	parted := v
	parted.Text, parted.URI = match[1], match[2]
	if orcidOf(parted) == "" {
		return v
	}
	return parted
}

func checkPerson(v dc.Value) []dc.Problem {
	if !isPerson(v.Term) {
		return nil
	}
	switch name := labelText(v); {
	case isAddress(withText(v, cmp.Or(v.Text, v.URI))):
		return problem("dri-address-as-name", dc.Check, "")
	case orcidOf(v) == "" && v.Text != "" && !strings.Contains(v.Text, v.URI):
		return problem("dri-person-address", dc.WouldHelp, "")
	case orcidOf(v) != "" && withoutSeparators(name) != name:
		return problem("dri-name-changed", dc.WouldHelp, withoutSeparators(name))
	}
	return nil
}
