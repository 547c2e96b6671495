package vocab_test

import (
	"testing"

	"claru/internal/dc"
	"claru/internal/vocab"
)

func TestLanguageTag(t *testing.T) {
	for typed, want := range map[string]string{
		"en": "en", "EN": "en", "en_us": "en-US", "gle": "gle", "ger": "ger", "sr-latn-rs": "sr-Latn-RS",
		"Irish": "ga", "gaeilge": "ga", "old irish": "sga", "Norwegian": "no", "Hawaiian": "haw",
		"": "", "*": "", "Elvish": "", "en IE": "", "qq": "", "en-": "",
	} {
		if got, ok := vocab.LanguageTag(typed); got != want || ok != (want != "") {
			t.Errorf("LanguageTag(%q) = %q, %t; want %q", typed, got, ok, want)
		}
	}
}

func TestEveryListedLanguageIsFoundByItsName(t *testing.T) {
	languages, _ := vocab.Named(vocab.Languages)
	for _, entry := range languages {
		if got, _ := vocab.LanguageTag(entry.Label); vocab.LanguageName(got) != entry.Label || entry.Label == entry.Text {
			t.Errorf("%s is listed as %q, which finds %q", entry.Text, entry.Label, got)
		}
	}
}

func TestRoles(t *testing.T) {
	for _, test := range []struct {
		typed string
		term  dc.Term
		name  string
	}{
		{"pht", "marcrel:pht", "Photographer"},
		{"photographer", "marcrel:pht", "Photographer"},
		{"Fiddler", "role:Fiddler", "Fiddler"},
	} {
		if term := vocab.RoleTerm(test.typed); term != test.term || vocab.RoleName(term) != test.name {
			t.Errorf("%q is %s, named %q; want %s, %q", test.typed, term, vocab.RoleName(term), test.term, test.name)
		}
	}
}

func TestRelatorCounts(t *testing.T) {
	inSchema := 0
	for _, relator := range vocab.Relators() {
		if relator.InDRISchema {
			inSchema++
		}
		if got := vocab.RoleTerm(relator.Name); got != relator.Term() {
			t.Errorf("the name of %s finds %s", relator.Code, got)
		}
	}
	if all := len(vocab.Relators()); all != 307 || inSchema != 193 {
		t.Errorf("%d relators, %d in DRI's schema; want 307 and 193", all, inSchema)
	}
}
