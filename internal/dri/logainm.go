package dri

import (
	"regexp"

	"claru/internal/dc"
)

// logainmAddress finds a place's number in any of the addresses that Logainm has given it.
var logainmAddress = regexp.MustCompile(
	`^(?i:https?://)?(?i:(?:www\.|data\.)?logainm\.ie)/(?:(?:en|ga|place|doc)/){0,2}(\d+)(?:\.aspx)?/?(?:[?#]\S*)?$`)

// mappedLogainm is the one form that DRI looks up.
const mappedLogainm = "http://data.logainm.ie/place/${1}"

// NamesLogainmPlace reports whether a value gives a place by its Logainm address.
// DRI looks that up for a single record, but never in a batch.
func NamesLogainmPlace(v dc.Value) bool {
	return isPlace(v.Term.Plain()) && (logainmAddress.MatchString(v.Text) || logainmAddress.MatchString(v.URI))
}

func checkLogainm(v dc.Value) []dc.Problem {
	if !NamesLogainmPlace(v) {
		return nil
	}
	mapped := v
	mapped.Text = logainmAddress.ReplaceAllString(v.Text, mappedLogainm)
	mapped.URI = logainmAddress.ReplaceAllString(v.URI, mappedLogainm)
	switch {
	case mapped.Text != v.Text:
		return problem("dri-logainm-address", dc.WouldHelp, "", respelling(mapped, mapped.Text))
	case mapped.URI != v.URI:
		return problem("dri-logainm-address", dc.WouldHelp, "", respelling(mapped, mapped.URI))
	}
	return nil
}
