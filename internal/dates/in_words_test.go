package dates_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"claru/internal/dates"
	"claru/internal/msg"
)

func TestOnlyDatesBeforeTheEraArePutIntoWords(t *testing.T) {
	for text, want := range map[string]string{
		"-0099": "100 BC", "0000-03": "March 1 BC", "-0043-03-15": "15 March 44 BC", "-0099/0050": "100 BC – AD 50", "-0099 – -0049": "100 BC – 50 BC",
		"1916-04-24": "1916-04-24", "-0099-13": "-0099-13", "-0099 or so": "-0099 or so", "-": "-", "": "",
	} {
		if got := dates.InWords(msg.English(), text); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestADateInWordsMeansWhatItsCodeDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		day := fmt.Sprintf("-%04d-%02d-%02d", 1+random.IntN([]int{40, 9000}[random.IntN(2)]), 1+random.IntN(12), 1+random.IntN(28))
		code := day[:len(day)-3*random.IntN(3)]
		if len(code) == len("-0099") {
			code += []string{"", "/0000", "/0410"}[random.IntN(3)]
		}
		for _, lang := range msg.Languages() {
			words := dates.InWords(msg.In(lang), code)
			if got, want := dates.Read(words).Span, dates.Read(code).Span; got != want || dates.FromWords(words, code) != code {
				t.Fatalf("%s is %q, which means %v, want %v", code, words, got, want)
			}
		}
	}
}
