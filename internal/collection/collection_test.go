package collection_test

import (
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"claru/internal/catalog"
	"claru/internal/collection"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/revision"
	"claru/internal/search"
	"claru/internal/serial"
	"claru/store"
)

// fixture is a catalogue with one collection, Photos, whose pattern is PH-{0000}.
type fixture struct {
	*catalog.Catalog
	t  *testing.T
	id int64
}

func newFixture(t *testing.T) fixture {
	t.Helper()
	t.Parallel()
	c, err := catalog.Open(t.Context(), t.TempDir())
	s := fixture{Catalog: c, t: t}
	s.must(err)
	t.Cleanup(func() { s.must(c.Close()) })
	s.id, err = c.Store.AddCollection(t.Context(), store.Collection{Name: "Photos", Pattern: serial.Pattern{Before: "PH-", Digits: 4}})
	s.must(err)
	return s
}

func (s fixture) must(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

func photo(token string, more ...dc.Value) revision.Edit {
	values := append([]dc.Value{{Term: dc.Title, Text: "Quay"}}, more...)
	return revision.Edit{FormToken: token, Record: dc.Record{Profile: "dri-qualified", Collection: "Photos", Values: values}}
}

func (s fixture) save(edit revision.Edit) dc.Record {
	s.t.Helper()
	outcome, err := s.Writer.Save(s.t.Context(), msg.English(), edit)
	if err != nil {
		s.t.Error(err)
	}
	return outcome.Record
}

func identifierOf(record dc.Record) string {
	v, _ := record.First(dc.Identifier)
	return v.Text
}

func TestTwentyDoubleClicksGetTwentyIdentifiers(t *testing.T) {
	s := newFixture(t)
	got, want := make([]string, 40), make([]string, 40)
	var saves sync.WaitGroup
	for i := range got {
		want[i] = fmt.Sprintf("PH-%04d", i/2+1)
		saves.Go(func() { got[i] = identifierOf(s.save(photo(fmt.Sprint(i / 2)))) })
	}
	saves.Wait()
	slices.Sort(got)
	if next, _ := s.Collections.NextIdentifier(t.Context(), "Photos"); !slices.Equal(got, want) || next != "PH-0021" {
		t.Errorf("gave %v, and next %s", got, next)
	}
}

func TestIdentifiersInUseArePassedOver(t *testing.T) {
	s := newFixture(t)
	for i, typed := range []string{"PH-0001", "ph-0002", "PH-0003", "PH-0004/a", "PH 0004"} {
		edit := photo(typed, dc.Value{Term: dc.Identifier, Text: typed})
		edit.Record.Collection = []string{"Photos", ""}[i%2]
		if record := s.save(edit); len(record.Values) != 2 {
			t.Errorf("typed %s, stored %v", typed, record.Values)
		}
	}
	s.must(s.Writer.SetBinned(t.Context(), 3, true, "", revision.Consent{}))
	if got := identifierOf(s.save(photo("new"))); got != "PH-0004" {
		t.Errorf("gave %s", got)
	}
}

func TestEveryProfileIsGivenAnIdentifierOnce(t *testing.T) {
	s := newFixture(t)
	for i, p := range s.Setup.Engine().Profiles {
		edit := photo(p.ID)
		edit.Record.Profile = p.ID
		first, again := s.save(edit), s.save(edit)
		given, _ := first.First(dc.Identifier)
		if given.Text != fmt.Sprintf("PH-%04d", i+1) || !p.Knows(given.Term) || again.Number != first.Number {
			t.Errorf("%s: given %v; records %d and %d", p.ID, given, first.Number, again.Number)
		}
	}
}

func TestARefusedSaveUsesNoNumber(t *testing.T) {
	s := newFixture(t)
	full := photo("full", slices.Repeat([]dc.Value{{Term: dc.Subject, Text: "Boats"}}, dc.MaxValues)...)
	if _, err := s.Writer.Save(t.Context(), msg.English(), full); err == nil {
		t.Error("too many values were saved")
	}
	if got := identifierOf(s.save(photo("next"))); got != "PH-0001" {
		t.Errorf("gave %s", got)
	}
}

func TestARenamingWritesNoRevision(t *testing.T) {
	s := newFixture(t)
	s.save(photo("kept"))
	s.save(photo("binned"))
	s.must(s.Writer.SetBinned(t.Context(), 2, true, "", revision.Consent{}))
	s.must(s.Collections.Rename(t.Context(), s.id, "Grianghraif"))
	for number, want := range map[int64]int64{1: 1, 2: 2} {
		saved, _ := s.Records.Record(t.Context(), number)
		if saved.Record.Collection != "Grianghraif" || saved.Revision != want || saved.Binned != (number == 2) {
			t.Errorf("record %d is %+v", number, saved)
		}
	}
	for name, want := range map[string]int{"Grianghraif": 1, "Photos": 0} {
		counts, err := s.Finder.Matching(search.Request{}.With(search.Filter{Kind: search.Collection, Text: name})).Count(t.Context(), search.Collection)
		if headings := counts.Headings[search.Collection]; err != nil || counts.Total != want || len(headings) != want || want > 0 && headings[0].Text != name {
			t.Errorf("a search for %s counts %+v (%v)", name, counts, err)
		}
	}
	if late := s.save(photo("opened before")); late.Collection != "Grianghraif" || identifierOf(late) != "PH-0003" {
		t.Errorf("a form opened before the renaming saved %+v", late)
	}
	if faults, err := s.Rechecker.Verify(t.Context()); err != nil || len(faults) > 0 {
		t.Errorf("verifying finds %v (%v)", faults, err)
	}
}

func TestTheNextIdentifierIsTheFirstThatIsFree(t *testing.T) {
	s := newFixture(t)
	rapid.Check(t, func(r *rapid.T) {
		pattern := serial.Pattern{
			Before: rand.Text() + rapid.SampledFrom([]string{"", "-", "É/19"}).Draw(r, "before"),
			Digits: rapid.IntRange(1, 3).Draw(r, "digits"), After: rapid.SampledFrom([]string{"", "a", "/1"}).Draw(r, "after"),
		}
		counter, run := rapid.Int64Range(0, 110).Draw(r, "counter"), rapid.Int64Range(0, 40).Draw(r, "run")
		record := dc.Record{}
		for _, number := range append(rapid.SliceOfN(rapid.Int64Range(1, 1200), 0, 5).Draw(r, "others"), counter+run+2) {
			if number != counter+run+1 {
				record.Values = append(record.Values, dc.Value{Term: dc.Identifier, Text: pattern.Identifier(number)})
			}
		}
		for number := range run {
			record.Values = append(record.Values, dc.Value{Term: dc.Identifier, Text: strings.ToLower(pattern.Identifier(counter + 1 + number))})
		}
		_, err := s.Store.Save(t.Context(), store.Change{Record: record, Action: store.Imported})
		s.must(err)
		got, err := s.Collections.NextIdentifierOf(t.Context(), store.Collection{Pattern: pattern, Counter: counter})
		if want := pattern.Identifier(counter + run + 1); err != nil || got != want {
			r.Errorf("the next is %q (%v), want %q", got, err, want)
		}
	})
}

func TestCollectionsAreFoundInAnyLetterCase(t *testing.T) {
	s := newFixture(t)
	s.must(s.Collections.Rename(t.Context(), s.id, "Báid Mhóna"))
	if found, err := s.Collections.Named(t.Context(), " BÁID  mho\u0301na"); err != nil || found.ID != s.id {
		t.Errorf("found %+v, %v", found, err)
	}
	if _, err := s.Collections.Named(t.Context(), "Baid Mhona"); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("another spelling gives %v", err)
	}
}

func TestDefaultsFillOnlyEmptyFieldsOfAnyProfile(t *testing.T) {
	e := engine.Default()
	place, rights := dc.Value{Term: "dcterms:spatial", Text: "Galway"}, dc.Value{Term: dc.Rights, Text: "Ours", Private: true}
	defaults := []dc.Value{{Term: dc.Title, Text: "Untitled"}, {Term: dc.Creator, Text: "Walsh"}, place, rights}
	photos := store.Collection{Defaults: dc.Record{Profile: e.DefaultProfile().ID, Values: defaults}}
	for _, p := range e.Profiles {
		record := dc.Record{Profile: p.ID, Values: []dc.Value{{Term: dc.Title, Text: "Oars"}}, Unavailable: []dc.Term{p.FieldOf(dc.Creator).Term}}
		got := collection.WithDefaults(e, record, photos).Values
		if len(got) != 3 || got[0].Text != "Oars" || got[1].Text != place.Text || !p.Knows(got[1].Term) || got[2] != rights {
			t.Errorf("%s has %v", p.ID, got)
		}
	}
}
