package web_test

import (
	"net/url"
	"testing"

	"claru/internal/dc"
	"claru/internal/route"
)

func TestABatchLeavesARecordWhoseFieldWasFilledMeanwhile(t *testing.T) {
	d := newDesk(t)
	for range 3 {
		d.file(recordWith("dc:title", "Nets"))
	}
	preview := d.previewChange("/batch?do=add&problem=missing+dc:rights", url.Values{"field": {"dc:rights"}, "text": {"Public domain"}})
	d.editForm(1).enter("rights", "In copyright").save()
	d.editForm(2).enter("title", "Drift nets").save()
	d.expectPassages(d.applyChange(preview), "main", "Rights was changed after the preview was made.")
	d.expectStored(1, dc.Rights, "In copyright")
	d.expectStored(2, dc.Rights, "Public domain")
	d.expectStored(2, dc.Title, "Drift nets")
	d.expectStored(3, dc.Rights, "Public domain")
}

func TestEachBatchSaysWhatChangedMeanwhile(t *testing.T) {
	retitle := func(d desk) { d.editForm(1).enter("title", "Nets").save() }
	for query, c := range map[string]struct {
		meanwhile func(desk)
		reason    string
	}{
		"do=bin":                               {retitle, "It was edited after"},
		"do=publish":                           {retitle, "It was edited after"},
		"do=remove&field=dc:title&reach=every": {retitle, "Title was changed after"},
		"do=add&field=dc:subject&text=Turf&q=turf": {retitle, "the search no longer finds it"},
		"do=move&into=Quays": {func(d desk) {
			d.applyChange(d.Get(route.BatchPreview.Path() + "?do=move&into=Piers"))
		}, "Its collection was changed after"},
	} {
		t.Run(query, func(t *testing.T) {
			d := newDesk(t)
			d.addCollection("Quays", "")
			d.addCollection("Piers", "")
			d.file(readyRecordWith())
			preview := d.Get(route.BatchPreview.Path() + "?" + query)
			c.meanwhile(d)
			d.expectPassages(d.applyChange(preview), "main", c.reason)
			if revision := d.stored(1).Revision; revision != 2 {
				t.Errorf("the record is at revision %d", revision)
			}
		})
	}
}

func TestRenamingACollectionIsNoChangeToItsRecords(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Quays", "")
	d.addCollection("Piers", "")
	d.file(readyRecordWith())
	d.applyChange(d.Get(route.BatchPreview.Path() + "?do=move&into=Quays"))
	preview := d.Get(route.BatchPreview.Path() + "?do=move&into=Piers")
	d.renameFirstCollection("Slips")
	d.editForm(1).enter("title", "Nets").save()
	d.applyChange(preview)
	d.expectIn(1, "Piers")
}
