package web_test

import (
	"fmt"
	"net/http"
	"net/url"
	"testing"

	"claru/internal/dc"
)

func (d desk) addCollection(name, pattern string) {
	d.t.Helper()
	page := d.Submit(d.Get("/collections/new"), saveCollection, url.Values{"name": {name}, "pattern": {pattern}})
	expectAnswer(d.t, page, http.StatusOK, "has been saved")
}

func (d desk) renameFirstCollection(name string) {
	d.t.Helper()
	page := d.Submit(d.Get("/collections/1/rename"), "Rename the collection", url.Values{"name": {name}})
	expectAnswer(d.t, page, http.StatusOK, "is now called")
}

func (d desk) expectIn(number int64, collection string) {
	d.t.Helper()
	if got := d.stored(number).Record.Collection; got != collection {
		d.t.Errorf("record %d is in %q, want %q", number, got, collection)
	}
}

func (f *tab) choose(question, answer string) *tab {
	f.desk.t.Helper()
	if f.Doc.Find(fmt.Sprintf(`[name="choice-%s"][value="%s"]`, question, answer)).Length() == 0 {
		f.desk.t.Fatalf("the form does not offer %q for %q: %s", answer, question, f.Text(".alert, .clash"))
	}
	f.typed.Set("choice-"+question, answer)
	return f
}

func TestRecordsFormsAndDraftsStayWithARenamedCollection(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Photos", "PH-{0}")
	d.tabOf(d.Get("/records/new?collection=Photos")).enter("title", "Quay").save().enter("title", "The quay").save()
	open := d.tabOf(d.Get("/records/new?collection=Photos")).enter("title", "Pier")
	left := d.tabOf(d.Get("/records/new?collection=Photos")).enter("title", "Slip")
	left.pause()

	d.renameFirstCollection("Old photos")
	d.addCollection("Photos", "NEW-{0}")
	if revision := d.stored(1).Revision; revision != 2 {
		t.Errorf("the renaming left the record at revision %d", revision)
	}

	d.Submit(d.Get("/records/1/history"), "Restore revision 1", nil)
	d.expectStored(1, dc.Title, "Quay")
	open.press("add:subject").expect(http.StatusOK, "PH-2").save()
	d.tabOf(d.Get("/drafts/" + left.typed.Get("token"))).save()
	for number := range int64(3) {
		d.expectIn(number+1, "Old photos")
		d.expectStored(number+1, dc.Identifier, fmt.Sprint("PH-", number+1))
	}
	d.expectDerivedTablesTrue()
}

func TestSavingIntoARemovedCollectionAsks(t *testing.T) {
	for answer, want := range map[string]string{"mine": "Photos", "theirs": ""} {
		t.Run(answer, func(t *testing.T) {
			d := newDesk(t)
			d.addCollection("Photos", "PH-{0}")
			form := d.tabOf(d.Get("/records/new?collection=Photos")).enter("title", "Quay")
			d.Post("/collections/1/remove", nil)

			form = form.press("save").expect(http.StatusConflict, "the collection “Photos” was removed").expectRows("title", "Quay")
			d.expectRecords(0)
			form.choose(":removed-collection", answer).save()
			d.expectIn(1, want)
		})
	}
}

func TestRestoringARevisionOfARemovedCollectionSaysSo(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Photos", "")
	d.tabOf(d.Get("/records/new?collection=Photos")).enter("title", "Quay").save().press("collection").enter("title", "Pier").save()
	d.Post("/collections/1/remove", nil)

	expectAnswer(t, d.Submit(d.Get("/records/1/history"), "Restore revision 1", nil), http.StatusOK, "“Photos”, which has since been removed")
	d.expectStored(1, dc.Title, "Quay")
	d.expectIn(1, "")
}

func TestTwoMovesToDifferentCollectionsClash(t *testing.T) {
	for answer, want := range map[string]string{"mine": "Plans", "theirs": "Maps"} {
		t.Run(answer, func(t *testing.T) {
			d := newDesk(t)
			d.addCollection("Maps", "")
			d.addCollection("Plans", "")
			d.file(readyRecordWith())
			first, second := d.editForm(1), d.editForm(1)
			first.press("collection:Maps").save()

			second = second.press("collection:Plans").enter("title", "Quay").press("save").expect(http.StatusConflict, "As saved by Nóra: Maps")
			second.choose(":collection", answer).save()
			d.expectIn(1, want)
			d.expectStored(1, dc.Title, "Quay")
		})
	}
}
