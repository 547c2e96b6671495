package iiif

import (
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/vocab"
)

func TestRightsAreOneIdentifierInItsHTTPForm(t *testing.T) {
	const by = "http://creativecommons.org/licenses/by/4.0/"
	cases := map[string]string{
		"CC BY 4.0":              by,
		"CC BY 4.0|© Kinvara":    by,
		"CC BY 4.0|" + by:        by,
		"CC BY 4.0|In Copyright": "",
		"CC BY":                  "",
		"Ask the family":         "",
		by + "deed.ga":           by,
		by + "legalcode":         by,
		"https://www.creativecommons.org/licenses/by-sa/3.0/ie":  "http://creativecommons.org/licenses/by-sa/3.0/ie/",
		"https://rightsstatements.org/page/inc/1.0/?language=en": "http://rightsstatements.org/vocab/InC/1.0/",
	}
	listed, _ := vocab.Named("rights")
	for _, entry := range listed {
		cases[entry.Text] = strings.Replace(entry.URI, "https:", "http:", 1)
	}
	for texts, want := range cases {
		var values []dc.Value
		for text := range strings.SplitSeq(texts, "|") {
			values = append(values, dc.Value{Term: dc.Rights, Text: text})
		}
		if got := rightsOf(values); got != want {
			t.Errorf("%s gives %q, want %q", texts, got, want)
		}
	}
}
