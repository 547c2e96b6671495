package publicity

import (
	"testing"

	"claru/internal/dc"
	"claru/internal/engine"
)

func TestALanguageHasOneHeadingHoweverItIsWritten(t *testing.T) {
	p := engine.Default().DefaultProfile()
	for want, spellings := range map[string][]string{
		"en":             {"en", "eng", "EN", "en-IE", "English", "English (eng)"},
		"ga":             {"ga", "gle", "Gaeilge", "Irish (gle)"},
		"de":             {"ger", "deu", "German (ger/deu)"},
		"sga":            {"sga"},
		"Mostly English": {"Mostly English"},
	} {
		for _, text := range spellings {
			if filter, exists := FilterFor(p, dc.Value{Term: dc.Language, Text: text}); !exists || filter.Text != want {
				t.Errorf("%q is filed under %q, want %q", text, filter.Text, want)
			}
			if got := IsIn("ga", dc.Value{Lang: text}); got != (want == "ga") {
				t.Errorf("a value marked %q is in Irish: %t", text, got)
			}
		}
	}
}

func TestAPeriodIsNotFiledAsAPlace(t *testing.T) {
	p := engine.Default().DefaultProfile()
	for term, want := range map[dc.Term]bool{dc.Coverage: true, dc.Spatial: true, dc.Temporal: false, "dc:coverage.temporal": false} {
		if _, got := FilterFor(p, dc.Value{Term: term, Text: "Bronze Age"}); got != want {
			t.Errorf("%s has a heading: %t, want %t", term, got, want)
		}
	}
}
