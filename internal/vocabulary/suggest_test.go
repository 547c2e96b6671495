package vocabulary_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/vocabulary"
)

func TestSuggest(t *testing.T) {
	s := stocked(t)
	for query, want := range map[vocabulary.Query]string{
		{Text: "boat"}:                        "Boats; Boathouses; Fishing boats",
		{Text: "b", Limit: 2}:                 "Boats; Boathouses",
		{Text: "b", Lang: "ga-IE", Limit: 2}:  "Báid; Báid iascaigh",
		{Text: "BAID IASC"}:                   "Fishing boats for Báid iascaigh",
		{Text: "vess fish"}:                   "Fishing boats for Fishing vessels",
		{Text: "nets", Lang: "ga"}:            "Nets",
		{Text: "curraghs"}:                    "Currachs for Curraghs",
		{Text: "ne", Field: dc.Subject}:       "Nets",
		{Text: "ne", Only: 1}:                 "Nets",
		{Text: "newtown", Field: dc.Temporal}: "",
		{Text: "newtown"}:                     "Newtown in Kildare; Newtown in Galway; Newtown in Clare; Newtownforbes in Longford",
		{Text: "Newtown Galway"}:              "Newtown in Galway",
		{Text: "Newtown, Co. Clare"}:          "Newtown in Clare",
		{Text: "Galway"}:                      "",
		{Text: "Kinvara"}:                     "Kinvarra in Galway",
		{Text: "Kinvara, County Galway"}:      "Kinvarra in Galway",
		{Text: "Kinvara Clare"}:               "",
		{Text: `"nets* ^(:`}:                  "Nets",
		{Text: "nets OR oars"}:                "",
		{Text: "folded: NEAR(nets)"}:          "",
		{Text: "*\x00\xff"}:                   "",
	} {
		if got := described(s.suggest(query)...); got != want {
			t.Errorf("%+v gives %q, want %q", query, got, want)
		}
	}
}

// A short list is made from a few labels, and a long one from all that match.
func TestAShortListIsTheTopOfTheWholeOne(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	phrase := func() string {
		words := make([]string, 1+random.IntN(3))
		for i := range words {
			for range 1 + random.IntN(6) {
				words[i] += string("abc"[random.IntN(3)])
			}
		}
		return strings.Join(words, " ")
	}
	const concepts = 600
	var file strings.Builder
	for n := range concepts {
		fmt.Fprintf(&file, ":c%d a s:Concept; s:prefLabel %q@en, %q@fr; s:altLabel %q@en, %q@fr .\n", n, phrase(), phrase(), phrase(), phrase())
	}
	s := openShelf(t, t.TempDir())
	s.load(vocabulary.Loading{FileName: "abc.ttl", Fields: []dc.Term{dc.Subject}}, prefixes+file.String())
	for i := range 150 {
		query := vocabulary.Query{Text: phrase(), Lang: []string{"en", "fr", "ga"}[i%3], Limit: concepts}
		whole := s.suggest(query)
		query.Limit = 5
		if got, want := described(s.suggest(query)...), described(whole[:min(len(whole), query.Limit)]...); got != want {
			t.Errorf("%+v gives\n%s, want\n%s", query, got, want)
		}
	}
}
