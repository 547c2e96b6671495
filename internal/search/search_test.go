package search

import (
	"fmt"
	"iter"
	"maps"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"claru/internal/dates"
	"claru/internal/dc"
)

func TestHighlight(t *testing.T) {
	for _, c := range []struct{ query, text, want string }{
		{"oilean", "Muintir na nOileán", "Muintir na [nOileán]"},
		{`"turf boat" fish*`, "Turf-boat, turf, boat fishing", "[Turf-boat], [turf, boat] [fishing]"},
		{"Conamara", "Báid Chonamara", "Báid [Chonamara]"},
		{"Conamara", "Boats of Chonamara", "Boats of [Chonamara]"},
		{`"Cill Airne"`, "Stáisiún Chill Airne", "Stáisiún [Chill Airne]"},
		{"tuama", "Baile Thuama", "Baile [Thuama]"},
		{"abhainn", "An Aḃainn", "An [Aḃainn]"},
		{"bád", "Mo ḃád", "Mo [ḃád]"},
		{"Aḃainn", "Abhainn", "[Abhainn]"},
		{"zebbug", "Żebbuġ", "[Żebbuġ]"},
		{"cart sip carter", "Seán charts a Ship Charter Chart", "Seán charts a Ship Charter Chart"},
		{"sip -ship", "A ship", "A ship"},
		{"subject:boat", "Boat", "Boat"},
		{"吉", "𠮷吉田", "𠮷[吉]田"},
	} {
		pieces := Parse(c.query).Highlight(dc.Value{Term: dc.Title, Text: c.text})
		got := ""
		for _, piece := range pieces {
			if piece.Matched {
				piece.Text = "[" + piece.Text + "]"
			}
			got += piece.Text
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q", c.query, got, c.want)
		}
	}
}

func FuzzQuery(f *testing.F) {
	f.Add(`-creator:"Ó Conaola"* bád: x`, "an bhád "+strings.Repeat("é", 90)+" x "+strings.Repeat("é ", 90))
	f.Fuzz(func(t *testing.T, typed, text string) {
		query, v := Parse(typed), dc.Value{Term: dc.Subject, Text: text, Lang: "ga"}
		if slices.Contains(Loosened(typed), typed) {
			t.Error("the search is offered as its own loosening")
		}
		pieces := query.Highlight(v)
		whole := ""
		for _, piece := range pieces {
			whole += piece.Text
		}
		if whole != text {
			t.Errorf("the pieces make %q", whole)
		}
		_, snippet := query.Snippet(dc.Record{Values: []dc.Value{v}})
		for _, piece := range snippet {
			if strings.ToValidUTF8(text, "") == text && strings.ToValidUTF8(piece.Text, "") != piece.Text {
				t.Errorf("the snippet cuts a character: %q", piece.Text)
			}
		}
	})
}

func TestAddressHoldsTheWholeRequest(t *testing.T) {
	query, _ := url.ParseQuery("q=a+%26+b&subject=Boats&subject=Turf&dcterms:spatial=Cork&without=dc:rights&with=dc:type&from=1930s&to=79&sort=title&n=3&page=2")
	request := ReadRequest(query)
	delete(query, "page")
	if diff := cmp.Diff(query, request.Values()); diff != "" {
		t.Error(diff)
	}
	for _, years := range []Range{{1930, 1939}, {-43, 79}, {0, 1}, {-9999, -5000}, {100, 999}} {
		if got := request.Between(years).Years(); got != years {
			t.Errorf("%v reads back as %v", years, got)
		}
	}
}

type modelRecord struct {
	title, subject string
	year           int
	modified       int64
}

func (r modelRecord) card() Card {
	day := dates.Day{Year: r.year, Month: 1, Day: 1}
	return NewCard(r.title, fmt.Sprint("P/", 2000-r.year, "/", r.subject), day, []Tag{{Kind: "dc:subject", Text: r.subject}, YearsTag(dates.Span{First: day, Last: day})})
}

// The index is kept up by small steps and by large ones, and must always agree with a plain map.
func TestIndexAgreesWithItsRecords(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var index Index
		var change int64
		records := map[int64]modelRecord{}
		for range 4 {
			var updates []Update
			for range rapid.SampledFrom([]int{1, 5, 300}).Draw(t, "saves") {
				seed := rapid.IntRange(0, 1<<20).Draw(t, "record")
				change++
				r := modelRecord{fmt.Sprint("Plate ", seed%23), fmt.Sprint(seed % 3), 1900 + seed%61, change}
				update := Update{Change: change, Number: int64(1 + seed%130), Modified: change, Card: r.card()}
				if records[update.Number] = r; seed%7 == 0 {
					update.Card = ""
					delete(records, update.Number)
				}
				updates = append(updates, update)
			}
			if err := index.CatchUp(func(int64) iter.Seq2[Update, error] { return feed(updates) }); err != nil {
				t.Fatal(err)
			}
			expectAgreement(t, &index, records)
		}
	})
}

func TestReferencesSortByTheirNumbers(t *testing.T) {
	parts := rapid.SliceOfN(rapid.OneOf(rapid.IntRange(0, 12), rapid.IntMin(0)), 1, 4)
	rapid.Check(t, func(t *rapid.T) {
		separator := rapid.SampledFrom([]string{"/", "-", ".", " ", "_"}).Draw(t, "separator")
		keyOf := func(numbers []int) string {
			reference := "P"
			for _, number := range numbers {
				reference += fmt.Sprintf("%s%0*d", separator, rapid.IntRange(1, 5).Draw(t, "width"), number)
			}
			return sortKey(reference)
		}
		a, b := parts.Draw(t, "a"), parts.Draw(t, "b")
		if got, want := strings.Compare(keyOf(a), keyOf(b)), slices.Compare(a, b); got != want {
			t.Errorf("%v and %v compare as %d, want %d", a, b, got, want)
		}
	})
}

func feed(updates []Update) iter.Seq2[Update, error] {
	return func(yield func(Update, error) bool) {
		for _, update := range updates {
			yield(update, nil)
		}
	}
}

func expectAgreement(t *rapid.T, index *Index, records map[int64]modelRecord) {
	keys := map[string]func(modelRecord) string{
		"changed":    func(r modelRecord) string { return fmt.Sprint(9_000_000 - r.modified) },
		"title":      func(r modelRecord) string { return fmt.Sprintf("%9s", r.title[len("Plate "):]) },
		"identifier": func(r modelRecord) string { return fmt.Sprintf("%3d%s", 2000-r.year, r.subject) },
		"date":       func(r modelRecord) string { return fmt.Sprint(r.year) },
	}
	for sort, key := range keys {
		want := slices.Sorted(maps.Keys(records))
		slices.SortStableFunc(want, func(a, b int64) int { return strings.Compare(key(records[a]), key(records[b])) })
		for _, request := range []Request{{Sort: sort}, {Sort: sort, From: "1920", Filters: []Filter{{Kind: "dc:subject", Text: "1"}}}} {
			if request.Narrows() {
				want = slices.DeleteFunc(want, func(n int64) bool { return records[n].year < 1920 || records[n].subject != "1" })
			}
			got, total := index.Page(Search{Request: request}, 2, 1000)
			if diff := cmp.Diff(want[min(2, len(want)):], got, cmpopts.EquateEmpty()); diff != "" || total != len(want) {
				t.Fatalf("%+v finds %d of %d:\n%s", request, total, len(want), diff)
			}
		}
	}
	counts := index.Count(Search{}, 2, "dc:subject", Years)
	if diff := cmp.Diff(counts.Headings["dc:subject"], index.Suggest("dc:subject", "", 2)); diff != "" {
		t.Fatalf("counts and suggestions differ:\n%s", diff)
	}
	for _, bar := range counts.Histogram {
		if _, total := index.Page(Search{Request: Request{}.Between(bar.Range)}, 0, 0); total != bar.Count {
			t.Fatalf("the bar %+v leads to %d records", bar, total)
		}
	}
}
