package msg

import "testing"

func TestTheLanguageFollowsAcceptLanguage(t *testing.T) {
	for header, want := range map[string]string{
		"": "en", "ga": "ga", "GA-ie,en;q=0.8": "ga", "en-IE,ga;q=0.9": "en", "en;q=0.2,ga": "ga",
		"fr,ga;q=0.5": "ga", "ga;q=0": "en", "gd": "en", "*": "en", "und-IE": "en", ";;=": "en",
	} {
		if got := In(Accepted(header)...).Lang(); got != want {
			t.Errorf("%q gives %s, want %s", header, got, want)
		}
	}
}

func TestIrishMutatesAfterNumbers(t *testing.T) {
	for count, want := range map[int]string{
		0: "0 taifead", 1: "1 taifead", 2: "2 thaifead", 6: "6 thaifead", 7: "7 dtaifead", 10: "10 dtaifead", 2000: "2,000 taifead",
	} {
		if got := In("ga").Format("list.count", Args{Count: count}); got != want {
			t.Errorf("%d gives %q, want %q", count, got, want)
		}
	}
}
