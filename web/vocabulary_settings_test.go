package web_test

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/testkit/site"
	"claru/internal/vocabulary"
	"claru/store"
)

const (
	vocabulariesPath = "/settings/vocabularies"

	boatsEdition = `@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
<http://example.org/boats> a skos:Concept ; skos:prefLabel "Fishing boats"@en, "Báid iascaigh"@ga ; skos:altLabel "Trawlers"@en .
`
	boatsAndTurfEdition = boatsEdition + `<http://example.org/turf> a skos:Concept ; skos:prefLabel "Turf"@en ; skos:altLabel "Peat"@en .
`
)

func (d desk) sendVocabulary(path string, typed url.Values, fileName, file string) site.Response {
	d.t.Helper()
	return d.PostFileAfter(path, typed, "file", fileName, []byte(file))
}

// loadSeaTerms loads a small thesaurus for Subject, and returns the path of its page.
func (d desk) loadSeaTerms() string {
	d.t.Helper()
	typed := url.Values{"name": {"Sea terms"}, "scheme": {"SEA"}, "field": {"dc:subject"}}
	d.jobResult(d.sendVocabulary(vocabulariesPath, typed, "sea.ttl", boatsAndTurfEdition))
	path, listed := d.Get(vocabulariesPath).Doc.Find("#loaded a").Attr("href")
	if !listed {
		d.t.Fatalf("nothing is loaded: %s", d.Get("/jobs").Text("main"))
	}
	return path
}

func TestAVocabularyIsLoadedRenewedChangedAndRemoved(t *testing.T) {
	admin := newDesk(t)
	path := admin.loadSeaTerms()
	expectAnswer(t, admin.Get(vocabulariesPath), http.StatusOK, "2 terms, 2 other names")
	using := recordWith("dc:title", "On the bog")
	using.Values = append(using.Values, dc.Value{Term: dc.Subject, Text: "Turf", Scheme: "SEA", URI: "http://example.org/turf"})
	number := admin.file(using)
	admin.file(recordWith("dc:title", "At the pier", "dc:subject", "Nets"))

	faulty := admin.jobResult(admin.sendVocabulary(path+"/edition", nil, "sea.ttl", boatsEdition+"<http://example.org/x> skos:prefLabel ."))
	expectAnswer(t, faulty, http.StatusOK, "ine 3")
	expectAnswer(t, admin.Get(path), http.StatusOK, "2 terms")

	admin.expectShown(admin.jobResult(admin.sendVocabulary(path+"/edition", nil, "sea-2.ttl", boatsEdition)), ".tallies li", "1 term loaded")
	page := admin.Get(path)
	admin.expectShown(page, "#dropped tbody th, #dropped td", "Turf Subject 1 record")
	if found := admin.Get(page.Doc.Find("#dropped a").AttrOr("href", "")).Text("main"); !strings.Contains(found, "On the bog") || strings.Contains(found, "At the pier") {
		t.Errorf("the dropped term leads to %s", found)
	}

	refused := admin.Submit(page, "Save the changes", url.Values{"name": {"Boats"}, "field": nil})
	if refused.Status != http.StatusUnprocessableEntity || refused.Doc.Find("#name").AttrOr("value", "") != "Boats" {
		t.Errorf("a vocabulary with no field gives status %d: %s", refused.Status, refused.Text("main"))
	}
	changed := admin.Submit(refused, "Save the changes", url.Values{"scheme": {"BOAT"}, "field": {"dc:type"}})
	admin.expectShown(changed, "#loaded tbody th, #loaded td:nth-of-type(2), #loaded td:nth-of-type(3)", "Boats Type BOAT")

	expectAnswer(t, admin.Submit(admin.Get(path+"/remove"), "Remove the vocabulary", nil), http.StatusOK, "No vocabulary has been loaded")
	admin.expectStored(number, dc.Subject, "Turf")
	if status := admin.Get(path).Status; status != http.StatusNotFound {
		t.Errorf("a removed vocabulary's page has status %d", status)
	}
}

func TestARefusedVocabularyKeepsWhatWasTyped(t *testing.T) {
	admin := newDesk(t)
	for fileName, typed := range map[string]url.Values{
		"":        {"name": {"<Mine>"}, "scheme": {"M"}, "field": {"dc:subject", "dc:publisher"}},
		"sea.ttl": {"name": {"<Mine>"}, "scheme": {"M"}},
	} {
		refused := admin.sendVocabulary(vocabulariesPath, typed, fileName, boatsEdition)
		expectAnswer(t, refused, http.StatusUnprocessableEntity, "Nothing was changed")
		kept := refused.Fields("main form")
		for name, want := range typed {
			if !slices.Equal(slices.Sorted(slices.Values(kept[name])), slices.Sorted(slices.Values(want))) {
				t.Errorf("with the file %q, %s came back as %q", fileName, name, kept[name])
			}
		}
	}
}

func TestADoubleClickLoadsAVocabularyOnce(t *testing.T) {
	admin := newDesk(t)
	typed := admin.Get(vocabulariesPath).Fields("main form")
	typed.Set("field", "dc:type")
	typed.Set("name", "Boats")
	first := admin.jobResult(admin.sendVocabulary(vocabulariesPath, typed, "boats.ttl", boatsEdition))
	second := admin.sendVocabulary(vocabulariesPath, typed, "boats.ttl", boatsEdition)
	if loaded := admin.Get(vocabulariesPath).Doc.Find("#loaded a").Length(); first.Path != second.Path || loaded != 1 {
		t.Errorf("the clicks led to %s and %s, and %d are loaded", first.Path, second.Path, loaded)
	}
}

// numberedTerms returns a spreadsheet of terms, whose labels and URIs are a word and a number.
func numberedTerms(label, address string, count int) string {
	rows := []string{"Term,URI"}
	for n := range count {
		rows = append(rows, fmt.Sprintf("%s %d,http://example.org/%s/%d", label, n, address, n))
	}
	return strings.Join(rows, "\n")
}

func TestAWrongFileDoesNotReplaceAVocabulary(t *testing.T) {
	admin := newDesk(t)
	admin.jobResult(admin.sendVocabulary(vocabulariesPath, url.Values{"field": {"dc:subject"}}, "boats.csv", numberedTerms("Boat", "a", 60)))
	path := admin.Get(vocabulariesPath).Doc.Find("#loaded a").AttrOr("href", "")
	send := func(file string) site.Response {
		return admin.jobResult(admin.sendVocabulary(path+"/edition", nil, "new.csv", file))
	}
	for count, file := range map[int]string{29: numberedTerms("Boat", "a", 29), 70: numberedTerms("Cart", "b", 70)} {
		refused := send(file)
		expectAnswer(t, refused, http.StatusOK, fmt.Sprintf("in use: 60. Terms in this file: %d. To replace it anyway, remove", count))
		admin.expectShown(refused, ".job-state span", "Failed Nothing was loaded, and any earlier edition is still in use.")
		expectAnswer(t, admin.Get(path), http.StatusOK, "60 terms")
	}
	admin.expectShown(send(numberedTerms("Boat", "moved", 61)), ".tallies li", "61 terms loaded")
	admin.expectShown(send(numberedTerms("Reworded", "moved", 31)), ".tallies li", "31 terms loaded")
	admin.expectShown(send(numberedTerms("Cart", "b", 2)), ".tallies li", "2 terms loaded")
}

func TestAVocabularyThatDidNotLoadSaysSo(t *testing.T) {
	admin := newDesk(t)
	for _, state := range []store.JobState{store.Stopped, store.Interrupted, store.Failed} {
		id, claim, err := admin.site.Catalog.Store.ClaimJob(t.Context(), store.Job{Title: msg.New(vocabulary.LoadTitle, msg.Args{Name: "Boats"})})
		if err != nil {
			t.Fatal(err)
		}
		path := fmt.Sprint("/jobs/", id)
		admin.expectShown(admin.Get(path), "#progress span", "Running Reading the file…")
		if _, err := claim.Save(t.Context(), store.Progress{Found: 900, Done: 530}); err != nil {
			t.Fatal(err)
		}
		if err := claim.End(t.Context(), state, msg.Message{}); err != nil {
			t.Fatal(err)
		}
		for _, page := range []string{path, "/jobs"} {
			text := admin.Get(page).Text("main")
			if !strings.Contains(text, "Nothing was loaded") || strings.Contains(text, "530") || strings.Contains(text, "is kept") {
				t.Errorf("%s, %s says: %s", state, page, text)
			}
		}
	}
}

func TestTwoTabsKeepEachOthersChangesToAVocabulary(t *testing.T) {
	admin := newDesk(t)
	path := admin.loadSeaTerms()
	first, second := admin.Get(path), admin.Get(path)
	admin.Submit(first, "Save the changes", url.Values{"name": {"Boats"}, "scheme": {"BOAT"}, "field": {"dc:subject", "dc:publisher"}})
	refused := admin.Submit(second, "Save the changes", url.Values{"name": {" "}})
	saved := admin.Submit(refused, "Save the changes", url.Values{"name": {"Sea terms"}, "field": {"dc:type"}})
	admin.expectShown(saved, "#loaded tbody th, #loaded td:nth-of-type(2), #loaded td:nth-of-type(3)", "Boats Publisher, Type BOAT")
}

func TestAVocabularyIsOfferedTheFieldsThatTakeTerms(t *testing.T) {
	admin := newDesk(t)
	admin.jobResult(admin.sendVocabulary(vocabulariesPath, url.Values{"field": {"dcterms:temporal"}}, "eras.ttl", boatsEdition))
	list := admin.Get(vocabulariesPath)
	admin.expectShown(list, "#loaded td:nth-of-type(2)", "Time period")
	for term, want := range map[string]int{"dc:subject": 1, "dcterms:spatial": 1, "dc:relation": 0, "dcterms:isPartOf": 0, "dc:date": 0} {
		if got := list.Doc.Find(`[name=field][value="` + term + `"]`).Length(); got != want {
			t.Errorf("%s is offered %d times", term, got)
		}
	}
	page := admin.Get(list.Doc.Find("#loaded a").AttrOr("href", ""))
	admin.expectShown(page, "[name=field][checked] + span", "Time period (dcterms:temporal)")
}

func TestNoTwoVocabulariesShareAName(t *testing.T) {
	admin := newDesk(t)
	path := admin.loadSeaTerms()
	const baronies = "County,Classification,Town_Classification,English_Name,ITM_E,ITM_N\nCarlow,By,,Forth,675219,674061\n"
	for _, file := range [][2]string{{"boats.ttl", boatsEdition}, {"boats.ttl", boatsEdition}, {"osi.csv", baronies}} {
		admin.jobResult(admin.sendVocabulary(vocabulariesPath, url.Values{"field": {"dc:subject"}}, file[0], file[1]))
	}
	taken := url.Values{"name": {"BOATS"}, "field": {"dc:subject"}}
	expectAnswer(t, admin.sendVocabulary(vocabulariesPath, taken, "b.ttl", boatsEdition), http.StatusUnprocessableEntity, "Another vocabulary is called")
	expectAnswer(t, admin.Submit(admin.Get(path), "Save the changes", taken), http.StatusUnprocessableEntity, "Another vocabulary is called")
	admin.expectShown(admin.Get(vocabulariesPath), "#loaded a", "Sea terms boats boats (2) Ordnance Survey baronies")
}

func TestABatchMatchesValuesToAVocabulary(t *testing.T) {
	d := newDesk(t)
	boats := dc.Value{Term: dc.Subject, Text: "Fishing boats", Scheme: "SEA", URI: "http://example.org/boats"}
	turf := dc.Value{Term: dc.Subject, Text: "Turf", Scheme: "SEA", URI: "http://example.org/turf", Private: true}
	irish := dc.Value{Term: dc.Subject, Text: "Báid iascaigh", Lang: "ga", Scheme: "SEA", URI: boats.URI}
	subject := func(text string) dc.Value { return dc.Value{Term: dc.Subject, Text: text} }
	hidden := dc.Value{Term: dc.Subject, Text: "peat", Private: true}
	cases := []struct{ before, after []dc.Value }{
		{[]dc.Value{subject("trawlers"), subject("Nets"), subject("Fishing boats.")}, []dc.Value{boats, subject("Nets")}},
		{[]dc.Value{hidden}, []dc.Value{turf}},
		{[]dc.Value{{Term: dc.Subject, Text: "baid iascaigh", Lang: "ga"}}, []dc.Value{irish}},
		{before: []dc.Value{hidden, subject("Turf")}}, // one would be private and the other not
		{before: []dc.Value{{Term: dc.Title, Text: "Trawlers"}, {Term: dc.Subject, Text: "Turf", URI: "http://example.com/1"}}},
	}
	for _, c := range cases {
		record := recordWith()
		record.Values = c.before
		d.file(record)
	}
	expectValues := func(matched bool) {
		t.Helper()
		for i, c := range cases {
			want := c.before
			if matched && c.after != nil {
				want = c.after
			}
			if got := d.stored(int64(i + 1)).Record.Values; !slices.Equal(got, want) {
				t.Errorf("record %d has %+v, want %+v", i+1, got, want)
			}
		}
	}
	const offer = "Match to a vocabulary"
	if strings.Contains(d.Get("/batch").Body, offer) {
		t.Error("matching is offered with no vocabulary")
	}
	d.loadSeaTerms()
	expectAnswer(t, d.Get("/batch"), http.StatusOK, offer)
	d.expectShown(d.Get("/batch/preview?do=match&field=dc:title"), ".tallies li", "0 records will change 5 need no change 0 cannot be changed")

	for field, title := range map[string]string{"": "Match values to the vocabularies", "dc:subject": "Match Subject to its vocabularies"} {
		preview := d.previewChange("/batch?do=match", url.Values{"field": {field}})
		d.expectShown(preview, ".tallies li", "3 records will change 1 needs no change 1 cannot be changed")
		result := d.applyChange(preview)
		d.expectShown(result, "h1", title)
		expectValues(true)
		d.jobResult(d.Submit(result, "Undo all of this", nil))
		expectValues(false)
	}

	preview := d.previewChange("/batch?do=match&n=1", nil)
	d.editForm(1).enter("subject", "Peat").save()
	d.expectShown(d.applyChange(preview), ".skips td", "It was edited after the preview was made.")
}
