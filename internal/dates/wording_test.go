package dates_test

import (
	"testing"

	"claru/internal/dates"
)

func TestWording(t *testing.T) {
	for text, want := range map[string]string{
		"ca 1847":                               "ca 1847",
		"name=The Famine; start=1845; end=1852": "The Famine",
		"start=1845; end=1852":                  "1845 – 1852",
		"start=1847; end=1847":                  "1847",
	} {
		if got := dates.Wording(text); got != want {
			t.Errorf("Wording(%q) = %q, want %q", text, got, want)
		}
	}
}
