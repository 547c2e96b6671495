package natural

import (
	"bytes"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestShorteningKeepsTheOrderOfKeys(t *testing.T) {
	text := rapid.OneOf(rapid.String(), rapid.StringMatching(`[a-cáÞŋz 0-2,/я中]{0,5}`))
	rapid.Check(t, func(t *rapid.T) {
		start := text.Draw(t, "start")
		a, b := collated(start+text.Draw(t, "a")), collated(start+text.Draw(t, "b"))
		if got, want := strings.Compare(shorten(a), shorten(b)), bytes.Compare(a, b); got != want {
			t.Fatalf("%x against %x gives %d, want %d", a, b, got, want)
		}
	})
}
