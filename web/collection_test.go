package web_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/testkit/site"
	"claru/store"
)

const saveCollection = "Save the collection"

func startWithCollection(t *testing.T, typed url.Values) (*site.Site, *site.Client) {
	t.Helper()
	t.Parallel()
	s := site.Start(t)
	client := s.SignIn("Nóra", store.Cataloguer)
	expectAnswer(t, client.Submit(client.Get("/collections/new"), saveCollection, typed), http.StatusOK, "has been saved")
	return s, client
}

func titledIn(collection, token, title string) catalog.Edit {
	return catalog.Edit{FormToken: token, Record: dc.Record{Profile: "dri-qualified", Collection: collection, Values: []dc.Value{{Term: dc.Title, Text: title}}}}
}

func saveEdit(t *testing.T, s *site.Site, edit catalog.Edit) dc.Record {
	t.Helper()
	outcome, err := s.Catalog.Save(t.Context(), msg.English(), edit)
	if err != nil {
		t.Fatal(err)
	}
	return outcome.Record
}

func TestACollectionGivesItsDefaults(t *testing.T) {
	s, client := startWithCollection(t, url.Values{"name": {" R&D  <photos> "}, "d0-text": {"In Copyright"}, "d2-text": {"irish"}})
	page := client.Submit(client.Get("/collections/1"), "Add a box", url.Values{"further-field": {"dc:subject"}})
	client.Submit(page, saveCollection, url.Values{"d3-text": {"Báid"}, "d3-lang": {"ga"}})
	client.Submit(client.Get("/collections/1"), saveCollection, url.Values{"profile": {"dri-simple"}})

	got, err := s.Catalog.NewRecordIn(t.Context(), "R&D <photos>")
	if err != nil || got.Profile != "dri-simple" || len(got.Values) != 3 {
		t.Fatalf("a new record is %+v, %v", got, err)
	}
	rights, _ := got.First(dc.Rights)
	language, _ := got.First(dc.Language)
	subject, _ := got.First(dc.Subject)
	want := []string{"http://rightsstatements.org/vocab/InC/1.0/", "ga", "Báid", "ga"}
	if diff := cmp.Diff(want, []string{rights.URI, language.Text, subject.Text, subject.Lang}); diff != "" {
		t.Error(diff)
	}
}

func TestADefaultReturnsToItsFieldWithItsProfile(t *testing.T) {
	s, client := startWithCollection(t, url.Values{"name": {"Theses"}, "profile": {"curatend"}})
	page := client.Submit(client.Get("/collections/1"), "Add a box", url.Values{"further-field": {"dc:permissions"}})
	page = client.Submit(page, "Show its fields", url.Values{"d3-text": {"Campus"}, "profile": {"dri-qualified"}})
	client.Submit(page, saveCollection, nil)
	client.Submit(client.Get("/collections/1"), saveCollection, url.Values{"profile": {"curatend"}})

	got, err := s.Catalog.NewRecordIn(t.Context(), "Theses")
	if diff := cmp.Diff([]dc.Value{{Term: "dc:permissions", Text: "Campus"}}, got.Values); diff != "" || err != nil {
		t.Error(diff, err)
	}
}

func TestARefusedCollectionStaysAsTyped(t *testing.T) {
	_, client := startWithCollection(t, url.Values{"name": {"Báid"}})
	for _, c := range []struct{ field, typed, problem string }{
		{"name", "BÁID", "already a collection"},
		{"name", " ", "Give the collection a name"},
		{"pattern", "PH-0000", "curly brackets"},
		{"next", "0", "1 or more"},
		{"next", "ten", "whole number"},
	} {
		typed := url.Values{"name": {"Maps"}, "d1-text": {"The Museum"}}
		typed.Set(c.field, c.typed)
		page := client.Submit(client.Get("/collections/new"), saveCollection, typed)
		expectAnswer(t, page, http.StatusUnprocessableEntity, c.problem)
		if shown := page.Fields("form.collection"); shown.Get(c.field) != c.typed || shown.Get("d1-text") != "The Museum" {
			t.Errorf("typed %v, shown %v", typed, shown)
		}
	}
}

func TestOnlySavesAndATypedNumberMoveTheCounter(t *testing.T) {
	s, client := startWithCollection(t, url.Values{"name": {"Photos"}, "pattern": {"PH-{000}"}, "next": {"41"}})
	opened := client.Get("/collections/1")
	draft := titledIn("Photos", "draft", "Unsaved")
	draft.UserID = s.AddUser("Nóra", store.Cataloguer).ID
	if _, err := s.Catalog.KeepDraft(t.Context(), draft); err != nil {
		t.Fatal(err)
	}
	saveEdit(t, s, titledIn("Photos", "a", "Quay"))
	expectAnswer(t, client.Submit(opened, saveCollection, url.Values{"pattern": {"P/{000}"}}), http.StatusOK, "next identifier P/042")
	expectAnswer(t, client.Submit(opened, "Show an example", url.Values{"next": {"7"}}), http.StatusOK, "will be PH-007")
	expectAnswer(t, client.Submit(opened, saveCollection, url.Values{"next": {"40"}}), http.StatusOK, "next identifier PH-040")
}

func TestAFormSavedOverItsRecordKeepsTheGivenIdentifier(t *testing.T) {
	s, _ := startWithCollection(t, url.Values{"name": {"Photos"}, "pattern": {"PH-{0}"}})
	saveEdit(t, s, titledIn("Photos", "a", "Qauy"))
	corrected := titledIn("Photos", "a", "Quay")
	corrected.Record.Number, corrected.Base = 1, 1
	if diff := cmp.Diff([]dc.Value{{Term: dc.Title, Text: "Quay"}, {Term: dc.Identifier, Text: "PH-1"}}, saveEdit(t, s, corrected).Values); diff != "" {
		t.Error(diff)
	}
}

func TestCollectionsAreCountedRenamedAndRemoved(t *testing.T) {
	s, client := startWithCollection(t, url.Values{"name": {"Empty"}})
	for token, collection := range map[string]string{"a": "", "b": "Maps", "c": "Maps"} {
		saveEdit(t, s, titledIn(collection, token, "Quay"))
	}
	rename := client.Get("/collections/2/rename")
	expectAnswer(t, client.Submit(rename, "Rename the collection", url.Values{"name": {"EMPTY"}}), http.StatusUnprocessableEntity, "already")
	list := client.Submit(rename, "Rename the collection", url.Values{"name": {"Maps & plans"}})
	want := "Maps & plans 2 records Records in no collection 1 record The whole catalogue 3 records"
	if got := list.Text(".collections h2, .collections .quiet"); !strings.HasSuffix(got, want) {
		t.Errorf("the list reads %q", got)
	}
	expectAnswer(t, client.Get(list.Doc.Find(".collections h2 a").Eq(1).AttrOr("href", "")), http.StatusOK, "2 records")

	expectAnswer(t, client.Post("/collections/2/remove", nil), http.StatusConflict, "Move its 2 records")
	for number := range int64(3) {
		if err := s.Catalog.SetBinned(t.Context(), number+1, true, ""); err != nil {
			t.Fatal(err)
		}
	}
	expectAnswer(t, client.Post("/collections/2/remove", nil), http.StatusConflict, "in the bin")
	expectAnswer(t, client.Submit(client.Get("/collections/1/remove"), "Remove the collection", nil), http.StatusOK, "has been removed")
	expectAnswer(t, client.Get("/collections/1"), http.StatusNotFound, "")
}

func TestADuplicateGetsItsCollectionsNextIdentifier(t *testing.T) {
	d := newDesk(t)
	d.Submit(d.Get("/collections/new"), saveCollection, url.Values{"name": {"Photos"}, "pattern": {"PH-{0}"}})
	d.tabOf(d.Get("/records/new?collection=Photos")).enter("title", "Quay").save().press("Save and duplicate").enter("title", "Pier").save()
	d.expectStored(1, dc.Identifier, "PH-1")
	d.expectStored(2, dc.Identifier, "PH-2")
}
