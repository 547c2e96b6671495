package web_test

import (
	"database/sql"
	"fmt"
	"net/http"
	"sync"
	"testing"
	"time"

	"claru/internal/dc"
	"claru/store"
)

func TestResentFormMakesOneRecord(t *testing.T) {
	d := newDesk(t)
	form := d.newForm().enter("title", "Boats")
	var clicks sync.WaitGroup
	for range 8 {
		clicks.Go(func() {
			if page := form.send("/records", "save"); page.Path != "/records/1/edit" {
				t.Errorf("status %d at %s", page.Status, page.Path)
			}
		})
	}
	clicks.Wait()
	d.editForm(1).enter("title", "Corrected").save()
	form.save().expectRows("title", "Corrected")
	d.expectRecords(1)
}

func TestFormResentWithOtherContentsAsks(t *testing.T) {
	d := newDesk(t)
	form := d.newForm()
	form.enter("title", "Boats").save()
	question := form.enter("title", "Carts").press("save").expect(http.StatusConflict, "already been saved").expectRows("title", "Carts")
	d.expectStored(1, dc.Title, "Boats")
	for range 2 {
		question.press("Save as a new record").expect(http.StatusOK, "Saved as record 2")
	}
	question.enter("title", "Ships").press("Correct record 1").expect(http.StatusOK, "Saved as record 1")
	d.expectStored(1, dc.Title, "Ships")
	d.expectStored(2, dc.Title, "Carts")
	d.expectRecords(2)
	d.expectDrafts("/records")
}

func TestChangesToDifferentFieldsMerge(t *testing.T) {
	d := newDesk(t)
	older := d.editForm(d.file(readyRecordWith()))
	d.colleague("Pat").editForm(1).enter("title", "Theirs").save()
	older.enter("created", "1940").save().expect(http.StatusOK, "also changed by Pat")
	d.expectStored(1, dc.Title, "Theirs")
	d.expectStored(1, dc.Created, "1940")
}

func (f *tab) expectClash(legend, theirs string) *tab {
	f.desk.t.Helper()
	f.expect(http.StatusConflict, legend)
	if got := f.Text(".versions > :last-child .value"); got != theirs {
		f.desk.t.Errorf("their version is shown as %q, want %q", got, theirs)
	}
	return f
}

func TestClashIsSettledByTheLaterPerson(t *testing.T) {
	d := newDesk(t)
	pat := d.colleague("Pat")
	for choice, want := range map[string][]string{"mine": {"Mine"}, "theirs": {"Theirs"}, "both": {"Theirs", "Mine"}} {
		number := d.file(readyRecordWith())
		older := d.editForm(number).enter("title", "Mine").enter("subject", "Boats")
		pat.editForm(number).enter("title", "Theirs").enter("creator", "Lee").save()
		clash := older.press("save").press("save").expectClash("As saved by Pat", "Theirs").expectRows("title", "Mine")
		d.expectStored(number, dc.Subject)
		clash.typed.Set("choice-title", choice)
		clash.save()
		d.expectStored(number, dc.Title, want...)
		d.expectStored(number, dc.Subject, "Boats")
		d.expectStored(number, dc.Creator, "Lee")
	}
}

func TestChoiceNeverOverrulesAVersionThatWasNotShown(t *testing.T) {
	d := newDesk(t)
	older := d.editForm(d.file(readyRecordWith())).enter("title", "Mine")
	d.colleague("Pat").editForm(1).enter("title", "Second").save()
	clash := older.press("save")
	d.colleague("Colm").editForm(1).enter("title", "Third").save()
	clash.typed.Set("choice-title", "mine")
	clash.press("save").expectClash("As saved by Colm", "Third")
	d.expectStored(1, dc.Title, "Third")
}

// breakWrites makes the database refuse to write to the tables, and returns what mends it.
func (d desk) breakWrites(tables ...string) (mend func()) {
	db, err := sql.Open("sqlite", store.Files(d.site.Dir)[0])
	if err != nil {
		d.t.Fatal(err)
	}
	d.t.Cleanup(func() { db.Close() })
	forEach := func(statement string) {
		for _, table := range tables {
			for _, event := range []string{"INSERT", "UPDATE", "DELETE"} {
				if _, err := db.ExecContext(d.t.Context(), fmt.Sprintf(statement, table, event)); err != nil {
					d.t.Fatal(err)
				}
			}
		}
	}
	forEach(`CREATE TRIGGER broken_%[1]s_%[2]s BEFORE %[2]s ON %[1]s BEGIN SELECT RAISE(FAIL, 'broken for a test'); END`)
	return func() { forEach(`DROP TRIGGER broken_%s_%s`) }
}

func TestFailedWriteHandsTheFormBack(t *testing.T) {
	d := newDesk(t)
	form := d.editForm(d.file(readyRecordWith())).enter("title", "Typed")
	// A save writes its summary last, so all before it must be undone. An hour on, the sign-in is due to be renewed too.
	mend := d.breakWrites("summaries", "drafts", "sign_ins")
	d.site.Advance(time.Hour)
	if form.pause().Doc.Find("#live:not([data-kept])").Length() != 1 {
		t.Error("the live reply does not say that the draft was not kept")
	}
	form = form.press("add:subject").press("save").expect(http.StatusInternalServerError, "could not write").expectRows("title", "Typed")
	d.expectStored(1, dc.Title, "Turf boats")
	mend()
	form.save()
	d.expectStored(1, dc.Title, "Typed")
}
