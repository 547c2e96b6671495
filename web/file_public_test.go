package web_test

import "testing"

func TestPublicBoxOfAFileSurvivesRemovalAndUndo(t *testing.T) {
	d := newDesk(t)
	form := d.tabOf(d.PostFile("/records/from-file", "upload", "notes.txt", []byte("Notes"))).enter("title", "Notes").save()
	if d.stored(1).Record.Files[0].Public {
		t.Error("a file is public unasked")
	}
	key := form.Doc.Find(`[name="file-public"]`).AttrOr("value", "")
	form.typed.Set("file-public", key)
	form.press("file-remove:" + key).press("file-undo:" + key).save()
	if !d.stored(1).Record.Files[0].Public {
		t.Error("the tick was lost")
	}
}
