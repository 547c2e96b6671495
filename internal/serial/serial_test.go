package serial_test

import (
	"strings"
	"testing"

	"claru/internal/serial"
)

func TestPatternsGiveTheirIdentifiers(t *testing.T) {
	for text, want := range map[string]string{"PH-{0000}": "PH-0123", "{0}": "123", "%d/{00}/Á": "%d/123/Á", "": ""} {
		pattern, err := serial.Parse(text)
		if got := pattern.Identifier(123); err != nil || got != want {
			t.Errorf("%q gives %q (%v), want %q", text, got, err, want)
		}
	}
	for _, text := range []string{"PH-0000", "{}", "{0001}", "{0}{0}", "{{0}}", "{0000000000000}", "a\n{0}", strings.Repeat("a", 98) + "{0}"} {
		if _, err := serial.Parse(text); err == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("PH-{0000}/a", uint32(7))
	f.Add("1{0}1", uint32(11))
	f.Fuzz(func(t *testing.T, text string, number uint32) {
		pattern, err := serial.Parse(text)
		if err != nil || pattern.IsZero() {
			return
		}
		if given := pattern.Identifier(int64(number)); pattern.String() != text || !pattern.Matches(given) || pattern.Matches("?"+given) {
			t.Errorf("%q is written %q, and gives %q", text, pattern, given)
		}
	})
}
