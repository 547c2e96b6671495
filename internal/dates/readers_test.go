package dates_test

import (
	"testing"

	"claru/internal/dates"
	"claru/internal/msg"
)

func TestForReadersWordsOnlyRealISODates(t *testing.T) {
	for text, want := range map[string]string{
		"1890-02-11": "11 February 1890", "1890/1975": "1890 – 1975", "1916-04/1916-05-12": "April 1916 – 12 May 1916",
		"1890": "1890", "-0099": "100 BC", "1890-02-31": "1890-02-31", "1890/91": "1890/91", "c. 1900": "c. 1900", "": "",
	} {
		if got := dates.ForReaders(msg.English(), text); got != want {
			t.Errorf("%q is worded %q, want %q", text, got, want)
		}
	}
}
