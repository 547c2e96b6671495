package batch

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/search"
)

func headingsOf(texts []string) (headings []search.Heading) {
	for _, text := range texts {
		headings = append(headings, search.Heading{Tag: search.Tag{Text: text}})
	}
	return headings
}

func TestVariants(t *testing.T) {
	texts := "Fishing boats|Murphy|Murphy, J.|Kerry|Murphy, P.|Derry|fishing-boats|Fishnig boats|Fishing boat|J. Murphy|Room 12|Room 13|Dún Laoghaire|Dun Laoghaire|?|!"
	var got []string
	for _, group := range Variants(headingsOf(strings.Split(texts, "|"))) {
		var members []string
		for _, h := range group {
			members = append(members, h.Text)
		}
		got = append(got, strings.Join(members, "|"))
	}
	want := []string{"Fishing boats|Fishnig boats|Fishing boat|fishing-boats", "Murphy|Murphy, J.|J. Murphy", "Dún Laoghaire|Dun Laoghaire"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func TestTheMostUsedVariantLeadsAndThenTheMostCareful(t *testing.T) {
	headings := headingsOf([]string{"cobh", "Cóbh", "DUN LAOGHAIRE", "Dun Laoghaire", "Dún Laoghaire"})
	headings[0].Count = 2
	groups := Variants(headings)
	if len(groups) != 2 || groups[0][0].Text != "cobh" || groups[1][0].Text != "Dún Laoghaire" || groups[1][1].Text != "Dun Laoghaire" {
		t.Errorf("the groups are %v", groups)
	}
}

func BenchmarkVariantsOf50000Names(b *testing.B) {
	random, syllables := rand.New(rand.NewPCG(1, 2)), strings.Fields("an bar cé der el fin gal hy is kel lor mur nó o phy quin ry sul ton")
	word := func() (text string) {
		for range 2 + random.IntN(2) {
			text += syllables[random.IntN(len(syllables))]
		}
		return text
	}
	texts := make([]string, 50_000)
	for i := range texts {
		texts[i] = word() + ", " + word()
	}
	headings := headingsOf(texts)
	b.ReportAllocs()
	for b.Loop() {
		Variants(headings)
	}
}
