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

func TestIrishNamesOfLanguages(t *testing.T) {
	for tag, want := range map[string]string{"ga": "Gaeilge", "en": "Béarla", "fr": "Fraincis", "no": "Ioruais", "qq": "qq"} {
		if got := vocab.LanguageNameIn("ga", tag); got != want {
			t.Errorf("%s is named %q, want %q", tag, got, want)
		}
	}
	languages, _ := vocab.Named(vocab.Languages)
	for _, entry := range languages {
		english, _ := vocab.LanguageTag(entry.Label)
		if got, _ := vocab.LanguageTag(entry.LabelIn("ga")); got != english && got != entry.Text {
			t.Errorf("%s is listed as %q, which finds %q", entry.Text, entry.LabelIn("ga"), got)
		}
	}
}

func TestRolesInCommonUseHaveIrishNamesThatFindThem(t *testing.T) {
	const common = 32
	for i, relator := range vocab.Relators() {
		if i < common && relator.Irish == "" {
			t.Errorf("%s has no Irish name", relator.Name)
		}
		if name := vocab.RoleNameIn("ga", relator.Term()); vocab.RoleTerm(name) != relator.Term() {
			t.Errorf("%q is the name of %s, but finds %s", name, relator.Code, vocab.RoleTerm(name))
		}
	}
}

func TestEveryLabelOfAListHasItsIrish(t *testing.T) {
	for _, name := range []string{"dcmi-types", "dri-types", "media-types", "rights"} {
		list, _ := vocab.Named(name)
		for _, entry := range list {
			if (entry.Label == "") != (entry.Irish == "") {
				t.Errorf("%s: %s has the labels %q and %q", name, entry.Text, entry.Label, entry.Irish)
			}
		}
	}
}

func TestALanguageIsFoundByItsOwnName(t *testing.T) {
	for name, want := range map[string]string{"Gaeilge": "ga", "deutsch": "de", "Français": "fr", "Gaelg": "gv", "Latina": "la", "norsk": "no", "日本語": "ja"} {
		if got, _ := vocab.LanguageTag(name); got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
	languages, _ := vocab.Named(vocab.Languages)
	for _, entry := range languages {
		own := vocab.OwnLanguageName(entry.Text)
		if got, _ := vocab.LanguageTag(own); own != "" && got != entry.Text {
			t.Errorf("%s calls itself %s, which finds %q", entry.Label, own, got)
		}
	}
}
