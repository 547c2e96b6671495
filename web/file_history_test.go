package web_test

import (
	"net/http"
	"strings"
	"testing"
)

func TestHistoryShowsFiles(t *testing.T) {
	d := newDesk(t)
	d.file(withPages(readyRecordWith(), 3))
	d.editForm(1).press("Remove 2.tif").press("Move up 3.tif").attach("notes.txt", []byte("Verso blank.")).save()
	history := d.Get("/records/1/history")
	for selector, want := range map[string]string{".removed bdi": "2.tif", ".added bdi": "notes.txt", "ol bdi": "3.tif 1.tif notes.txt"} {
		if got := history.Text(".revision:first-of-type " + selector); got != want {
			t.Errorf("%s is %q, want %q", selector, got, want)
		}
	}
}

func TestANewFormWithOnlyFilesKeepsItsDraft(t *testing.T) {
	d := newDesk(t)
	attached := d.newForm().attach("notes.txt", []byte("Verso blank."))
	attached.enter("format", "").pause()
	if draft := d.Get(attached.Path); draft.Status != http.StatusOK || !strings.Contains(draft.Text("#files"), "notes.txt") {
		t.Errorf("the draft gives %d", draft.Status)
	}
}
