package dc_test

import (
	"testing"

	"claru/internal/dc"
)

func TestClean(t *testing.T) {
	for _, test := range []struct {
		typed, want string
		repaired    bool
	}{
		{"  Turf boats\u00a0\n", "Turf boats", false},
		{"one\r\n\r\ntwo\rthree", "one\n\ntwo\nthree", false},
		{"Oilea\u0301n", "Oileán", false},
		{"R&amp;D <b> 𠮷 ⛵\tend", "R&amp;D <b> 𠮷 ⛵\tend", false},
		{"turf\vboats", "turf\nboats", true},
		{"turf\x1f\x00boats", "turf boats", true},
		{"turf \x01boats\x03", "turf boats", true},
		{"caf\xe9", "caf\uFFFD", true},
	} {
		if got, repaired := dc.Clean(test.typed); got != test.want || repaired != test.repaired {
			t.Errorf("Clean(%q) = %q, %t; want %q, %t", test.typed, got, repaired, test.want, test.repaired)
		}
	}
}

func FuzzCleanIsSettled(f *testing.F) {
	f.Add("a\v\r\n\x00e\u0301 \xff")
	f.Fuzz(func(t *testing.T, typed string) {
		once, _ := dc.Clean(typed)
		if twice, repaired := dc.Clean(once); twice != once || repaired {
			t.Errorf("%q became %q and then %q", typed, once, twice)
		}
	})
}

func TestElement(t *testing.T) {
	for term, want := range map[dc.Term]dc.Term{
		"dc:title": dc.Title, "dcterms:title": dc.Title, "dcterms:created": dc.Date, "dcterms:license": dc.Rights,
		"marcrel:pht": dc.Contributor, "marcrel:dpc": dc.Subject, "role:Fiddler": dc.Contributor,
		"dcterms:mediator": "", "dc:shelf": "", "title": "",
	} {
		if got := term.Element(); got != want {
			t.Errorf("%s belongs to %q, want %q", term, got, want)
		}
	}
}

func TestIsWebAddress(t *testing.T) {
	for text, want := range map[string]bool{
		"http://example.org/a?b=c": true, "HTTPS://example.org": true,
		"javascript://example.org/%0Aalert(1)": false, "ftp://example.org": false, "http://": false,
		"http://example.org and more": false, "example.org": false,
	} {
		if got := dc.IsWebAddress(text); got != want {
			t.Errorf("IsWebAddress(%q) = %t", text, got)
		}
	}
}
