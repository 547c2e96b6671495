package search

import (
	"iter"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"claru/internal/dates"
)

const creators Kind = "dc:creator"

// addCreators gives each name a record of its own.
func addCreators(tb testing.TB, x *Index, names ...string) {
	tb.Helper()
	err := x.CatchUp(func(change int64) iter.Seq2[Update, error] {
		return func(yield func(Update, error) bool) {
			for _, name := range names {
				change++
				yield(Update{Change: change, Number: change, Card: NewCard("", "", dates.Day{}, []Tag{{Kind: creators, Text: name}})}, nil)
			}
		}
	})
	if err != nil {
		tb.Fatal(err)
	}
}

func madeUpNames(count int) []string {
	random, syllables := rand.New(rand.NewPCG(1, 2)), strings.Fields("ma ó con bre an ly kel gh ty mur phy do nn ri sul va wa sh ed ju pá fi tz")
	word := func() string {
		return syllables[random.IntN(len(syllables))] + syllables[random.IntN(len(syllables))] + syllables[random.IntN(len(syllables))]
	}
	names := make([]string, count)
	for i := range names {
		names[i] = word() + ", " + word()
	}
	return names
}

func TestUsualSpellingFindsWhatIsAlike(t *testing.T) {
	for _, pair := range slices.Concat(respellings, slips, strangers) {
		for _, p := range [][2]string{pair, {pair[1], pair[0]}} {
			x := &Index{}
			addCreators(t, x, p[0])
			if usual, found := x.UsualSpelling(creators, p[1], 0); found != Alike(p[0], p[1]) {
				t.Errorf("%q on file and %q typed: found %q", p[0], p[1], usual.Text)
			}
			if _, found := x.UsualSpelling(creators, p[1], 1); found {
				t.Errorf("the record with %q is compared with itself", p[0])
			}
		}
	}
}

func TestTheCommonerSpellingIsUsual(t *testing.T) {
	x := &Index{}
	addCreators(t, x, "Harbours", "Harbors", "Harbours")
	if usual, _ := x.UsualSpelling(creators, "Harbors", 0); usual.Text != "Harbours" || usual.Count != 2 {
		t.Errorf("got %v, want the two Harbours", usual)
	}
	if usual, found := x.UsualSpelling(creators, "Harbours", 0); found {
		t.Errorf("the rarer %q is offered", usual.Text)
	}
}

func TestSuggestAgreesWithReadingEveryHeadingAsTheIndexGrows(t *testing.T) {
	x := &Index{}
	for names := range slices.Chunk(madeUpNames(900), 300) {
		addCreators(t, x, names...)
		for _, typed := range []string{"", "m", "Ó", "PA", "conb", "mur, k", "zz", "?"} {
			want := slices.DeleteFunc(x.Count(Search{}, 1000, creators).Headings[creators], func(h Heading) bool {
				lacks := func(start string) bool { return !strings.Contains(" "+Fold(h.Text), " "+start) }
				return slices.ContainsFunc(strings.Fields(Fold(typed)), lacks)
			})
			if diff := cmp.Diff(want[:min(len(want), 8)], x.Suggest(creators, typed, 8), cmpopts.EquateEmpty()); diff != "" {
				t.Errorf("%q: %s", typed, diff)
			}
		}
	}
}

func BenchmarkAmong100000Names(b *testing.B) {
	x := &Index{}
	addCreators(b, x, madeUpNames(100_000)...)
	x.Suggest(creators, "m", 8)
	for _, typed := range []string{"", "m", "mur", "murphy ke"} {
		b.Run("Suggest "+typed, func(b *testing.B) {
			for b.Loop() {
				x.Suggest(creators, typed, 8)
			}
		})
	}
	b.Run("UsualSpelling", func(b *testing.B) {
		for b.Loop() {
			x.UsualSpelling(creators, "Conbrean, Kellyma", 0)
		}
	})
}
