package dcsv_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dcsv"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]dcsv.Parts{
		"":                         nil,
		" ; ;":                     nil,
		"start=2011; end=2011":     {{"start", "2011"}, {"end", "2011"}},
		" East = 0 ;north=53.27;":  {{"east", "0"}, {"north", "53.27"}},
		`name=a\;b\=c=d; start=`:   {{"name", "a;b=c=d"}, {"start", ""}},
		`name=C:\boats\\; end=1`:   {{"name", `C:\boats\`}, {"end", "1"}},
		"Boats; Turf":              {{"", "Boats"}, {"", "Turf"}},
		"name=The\n1960s;\nend=69": {{"name", "The\n1960s"}, {"end", "69"}},
	} {
		if diff := cmp.Diff(want, dcsv.Parse(text)); diff != "" {
			t.Errorf("Parse(%q) (-want +got):\n%s", text, diff)
		}
	}
}

func TestWithKeepsOrderAndLeavesTheOriginal(t *testing.T) {
	original := dcsv.Parse("name=Quay; east=1; datum=local")
	changed := original.With("east", "2").With("name", "").With("north", "a;b").With("units", "")
	if got, want := changed.String(), `east=2; datum=local; north=a\;b;`; got != want {
		t.Errorf("changed = %q, want %q", got, want)
	}
	if got := original.Get("east"); got != "1" {
		t.Errorf("the original's east became %q", got)
	}
}

func FuzzRoundTrip(f *testing.F) {
	for _, seed := range []string{"name=ca 1935; start=1930", `a\;b=\\;=`, `=x;\`, "k=; =;v"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		parts := dcsv.Parse(text)
		if diff := cmp.Diff(parts, dcsv.Parse(parts.String())); diff != "" {
			t.Errorf("%q written as %q reads back differently:\n%s", text, parts, diff)
		}
	})
}
