package catalog_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"testing"
	"time"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/serial"
	"claru/store"
)

// shelf is a catalogue with one collection, Photos, whose pattern is PH-{0000}.
type shelf struct {
	*catalog.Catalog
	t  *testing.T
	id int64
}

func newShelf(t *testing.T) shelf {
	t.Helper()
	t.Parallel()
	c, err := catalog.Open(t.Context(), t.TempDir())
	s := shelf{Catalog: c, t: t}
	s.must(err)
	t.Cleanup(func() { s.must(c.Close()) })
	s.id, err = c.Store.AddCollection(t.Context(), store.Collection{Name: "Photos", Pattern: serial.Pattern{Before: "PH-", Digits: 4}})
	s.must(err)
	return s
}

func (s shelf) must(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

func photo(token string, more ...dc.Value) catalog.Edit {
	values := append([]dc.Value{{Term: dc.Title, Text: "Quay"}}, more...)
	return catalog.Edit{FormToken: token, Record: dc.Record{Profile: "dri-qualified", Collection: "Photos", Values: values}}
}

func (s shelf) save(edit catalog.Edit) dc.Record {
	s.t.Helper()
	outcome, err := s.Save(s.t.Context(), msg.English(), edit)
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
	s := newShelf(t)
	got, want := make([]string, 40), make([]string, 40)
	var saves sync.WaitGroup
	for i := range got {
		want[i] = fmt.Sprintf("PH-%04d", i/2+1)
		saves.Go(func() { got[i] = identifierOf(s.save(photo(fmt.Sprint(i / 2)))) })
	}
	saves.Wait()
	slices.Sort(got)
	if next, _ := s.NextIdentifier(t.Context(), "Photos"); !slices.Equal(got, want) || next != "PH-0021" {
		t.Errorf("gave %v, and next %s", got, next)
	}
}

func TestIdentifiersInUseArePassedOver(t *testing.T) {
	s := newShelf(t)
	for i, typed := range []string{"PH-0001", "ph-0002", "PH-0003", "PH-0004/a", "PH 0004"} {
		edit := photo(typed, dc.Value{Term: dc.Identifier, Text: typed})
		edit.Record.Collection = []string{"Photos", ""}[i%2]
		if record := s.save(edit); len(record.Values) != 2 {
			t.Errorf("typed %s, stored %v", typed, record.Values)
		}
	}
	s.must(s.SetBinned(t.Context(), 3, true, ""))
	if got := identifierOf(s.save(photo("new"))); got != "PH-0004" {
		t.Errorf("gave %s", got)
	}
}

func TestEveryProfileIsGivenAnIdentifierOnce(t *testing.T) {
	s := newShelf(t)
	for i, p := range s.Engine().Profiles {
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
	s := newShelf(t)
	full := photo("full", slices.Repeat([]dc.Value{{Term: dc.Subject, Text: "Boats"}}, dc.MaxValues)...)
	if _, err := s.Save(t.Context(), msg.English(), full); err == nil {
		t.Error("too many values were saved")
	}
	if got := identifierOf(s.save(photo("next"))); got != "PH-0001" {
		t.Errorf("gave %s", got)
	}
}

func TestAnInterruptedRenamingIsFinishedByTheNext(t *testing.T) {
	s := newShelf(t)
	const records = 250
	_, err := s.Store.Save(t.Context(), slices.Repeat([]store.Change{{Record: photo("").Record, Action: store.Imported}}, records)...)
	s.must(err)
	ctx, interrupt := context.WithCancel(t.Context())
	steps := 0
	s.Store.Now = func() time.Time {
		if steps++; steps == 2 {
			interrupt()
		}
		return time.Now()
	}
	if err := s.RenameCollection(ctx, s.id, "Grianghraif", "Nóra"); err == nil {
		t.Fatal("it was not interrupted")
	}
	s.must(s.SetBinned(t.Context(), records, true, ""))
	s.must(s.RenameCollection(t.Context(), s.id, "Grianghraif", "Nóra"))

	all, err := s.Store.Collections(t.Context())
	if err != nil || len(all) != 1 || all[0].ID != s.id || all[0].Name != "Grianghraif" || all[0].MovingFrom != "" {
		t.Fatalf("collections: %+v, %v", all, err)
	}
	for number, revision := range map[int64]int64{1: 2, records - 1: 2, records: 3} {
		saved, _ := s.Store.Record(t.Context(), number)
		if saved.Record.Collection != "Grianghraif" || saved.Revision != revision || saved.Binned != (number == records) || saved.Author != "Nóra" {
			t.Errorf("record %d is %+v", number, saved)
		}
	}
	if late := s.save(photo("opened before")); late.Collection != "Grianghraif" || identifierOf(late) != "PH-0001" {
		t.Errorf("a form opened before the renaming saved %+v", late)
	}
}

func TestCollectionsAreFoundInAnyLetterCase(t *testing.T) {
	s := newShelf(t)
	s.must(s.RenameCollection(t.Context(), s.id, "Báid Mhóna", ""))
	if found, err := s.CollectionNamed(t.Context(), " BÁID  mho\u0301na"); err != nil || found.ID != s.id {
		t.Errorf("found %+v, %v", found, err)
	}
	if _, err := s.CollectionNamed(t.Context(), "Baid Mhona"); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("another spelling gives %v", err)
	}
}
