package main

import (
	"strings"
	"testing"
)

func TestTheLanguageComesFromTheLocale(t *testing.T) {
	for _, test := range []struct{ all, lang, want string }{
		{"", "ga_IE.UTF-8", "ga"}, {"ga", "en_IE", "ga"}, {"C.UTF-8", "ga_IE", "C"}, {"", "gaa_GH", "gaa"}, {"", "", ""},
	} {
		environment := map[string]string{"LC_ALL": test.all, "LANG": test.lang}
		if got := languageOf(func(name string) string { return environment[name] }); got != test.want {
			t.Errorf("%v gives %q, want %q", environment, got, test.want)
		}
	}
}

func TestMessagesAreInIrishAndResultsStayTheSame(t *testing.T) {
	t.Setenv("CLARU_DATA", t.TempDir())
	runIn := func(language, line string) (results, messages string) {
		var out, told strings.Builder
		in := strings.NewReader(`{"values":[{"term":"dc:title","text":"Móin"},{"term":"marcrel:pht","text":"Lee, Ann"}]}`)
		run(&console{ctx: t.Context(), in: in, out: &out, messages: &told, language: language}, strings.Fields(line))
		return out.String(), told.String()
	}
	for _, line := range []string{"profiles", "convert - --to csv", "convert - --to mods --force", "import - --dry-run"} {
		english, _ := runIn("en", line)
		if irish, _ := runIn("ga", line); irish == "" || irish != english {
			t.Errorf("%s gives %q in Irish and %q in English", line, irish, english)
		}
	}
	if results, _ := runIn("ga", "check -"); !strings.Contains(results, ": needed: Cearta (dc:rights): abair") {
		t.Errorf("check gives %q", results)
	}
	if _, messages := runIn("ga", "convert - --to nothing"); !strings.Contains(messages, "níl aon fhormáid “nothing” ann") {
		t.Errorf("the complaint is %q", messages)
	}
}
