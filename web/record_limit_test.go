package web_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/need"
)

// addRow does what the page's script does for "Add another".
func (f *tab) addRow(field, text string) {
	key := fmt.Sprint("added", len(f.typed["row"]))
	f.typed.Add("row", key)
	for control, value := range map[string]string{"field": field, "text": text, "lang": "en", "removed": "", "uri": "", "scheme": ""} {
		f.typed.Set(key+"-"+control, value)
	}
}

func TestLimitOfValues(t *testing.T) {
	need.FullRun(t, "posts the largest record")
	d := newDesk(t)
	form := d.newForm()
	for n := 1; n <= dc.MaxValues; n++ {
		form.addRow("subject", fmt.Sprint("Subject ", n))
	}
	if len(form.typed) <= 10_000 {
		t.Fatalf("%d fields do not pass the limit of net/http", len(form.typed))
	}
	refused := form.enter("title", "One too many").send("/records", "save")
	expectAnswer(t, refused, http.StatusRequestEntityTooLarge, "can hold 2,000 values")
	if refused.Doc.Find(`input[value="One too many"], input[value="Subject 2000"]`).Length() != 2 {
		t.Error("the typing is not on the page")
	}
	d.expectRecords(0)
	form.enter("title", "").expectTaken()
	if got := len(d.stored(1).Record.Values); got != dc.MaxValues {
		t.Errorf("%d values were stored", got)
	}
}

// expectTaken saves without fetching the page that follows.
func (f *tab) expectTaken() {
	f.desk.t.Helper()
	if answer := f.desk.WithoutRedirects().Post("/records", f.typed); answer.Status != http.StatusSeeOther {
		f.desk.t.Fatalf("status %d: %s", answer.Status, answer.Text(".alert"))
	}
}

func TestLimitOfLengthCountsCharacters(t *testing.T) {
	need.FullRun(t, "posts the longest value")
	d := newDesk(t)
	longest := strings.Repeat("𠮷\né", dc.MaxValueLength/3) + "."
	form := d.newForm().enter("description", longest+"!").press("save")
	form.expect(http.StatusRequestEntityTooLarge, "100,000 characters long, and Description has").expectRows("description", longest+"!")
	form.enter("description", strings.ReplaceAll(longest, "\n", "\r\n")).save()
	d.expectStored(1, dc.Description, longest)
}

func TestLimitOfAPostedForm(t *testing.T) {
	need.FullRun(t, "posts 16 MB")
	const limit = 16 << 20
	d := newDesk(t)
	form := d.newForm().enter("title", "Typed")
	// Trailing spaces count in the post, and not in the record.
	padded := "Typed" + strings.Repeat(" ", limit-len(form.typed.Encode()))
	form.enter("title", padded+" ")
	d.tabOf(d.Post("/records", form.typed)).expect(http.StatusRequestEntityTooLarge, "Not saved").expectRows("title", "Typed")
	expectAnswer(t, d.Post("/records/live", form.typed), http.StatusRequestEntityTooLarge, "16 MB")
	d.expectRecords(0)
	form.enter("title", padded).expectTaken()
	d.expectStored(1, dc.Title, "Typed")
}
