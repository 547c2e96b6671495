package web_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/route"
	"claru/internal/testkit/scan"
	"claru/internal/testkit/site"
)

const phone = "087 555 0199"

func (d desk) publicPage(number int64) site.Response {
	d.t.Helper()
	return d.site.Stranger().Get(fmt.Sprint("/public/", number))
}

func (d desk) expectInPublic(number int64, want bool) {
	d.t.Helper()
	if status := d.publicPage(number).Status; status == http.StatusOK != want {
		d.t.Errorf("the public page of record %d has status %d", number, status)
	}
}

// expectShared looks for a text in the first record's public page, and in a file that goes to other institutions.
func (d desk) expectShared(text string, want bool) {
	d.t.Helper()
	shared := d.Get("/records/1/export/oai_dc?force=1").Body + d.publicPage(1).Body
	if got := strings.Contains(shared, text); got != want {
		d.t.Errorf("%q is shared: %t", text, got)
	}
}

// ticking returns the answer that shows the first item of a question.
func ticking(page site.Response) url.Values {
	return url.Values{page.Doc.Find(".disclosure input").AttrOr("name", ""): {"yes", "no"}}
}

func (d desk) attachNotes(form *tab, name, content string, public bool) *tab {
	d.t.Helper()
	form.typed.Set("file-arrived", d.PostBytes(route.UploadFile.Path(), []byte(content)).Body+" "+name)
	form = d.tabOf(form.send("/records", "stay"))
	if public {
		form.typed.Add("file-public", form.Doc.Find("#files li").Last().AttrOr("data-key", ""))
	}
	return form
}

func TestRestoringAsksBeforeItShowsAValueOrAFile(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith("dc:source", phone))
	form := d.attachNotes(d.editForm(1), "letter.txt", "Dear Sir", true).save()
	form.typed["file-public"] = nil
	form.set("source", 1, "private", "1").save()
	d.Post("/records/1/publish", nil)

	question := d.Submit(d.Get("/records/1/history"), "Restore revision 2", nil)
	d.expectShown(question, ".disclosure label", "Source: "+phone+" The file letter.txt")
	d.expectShared(phone, false)

	d.Submit(question, "Restore revision 2", nil)
	d.expectShared(phone, false)
	d.expectShared("letter.txt", false)
	d.expectStored(1, "dc:source", phone)

	d.Submit(question, "Restore revision 2", ticking(question))
	d.expectShared(phone, true)
	d.expectShared("letter.txt", false)
}

func TestRestoringAsksAboutWhatWasTakenOut(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith("dc:source", phone, "dc:subject", "Boats"))
	d.editForm(1).set("source", 1, "private", "1").save().enter("source", "").enter("subject", "").save()
	restore := func() site.Response { return d.Post("/records/1/restore", url.Values{"revision": {"1"}}) }
	d.expectShown(restore(), ".disclosure label", "Source: "+phone)

	d.Post("/records/1/publish", nil)
	d.expectShown(restore(), ".disclosure label", "Source: "+phone+" Subject: Boats not in the record now")
}

func TestAPublishedRecordComesOutOfTheBinOnlyAsAgreed(t *testing.T) {
	d := newDesk(t)
	for number, agreed := range []bool{false, true} {
		record := fmt.Sprint("/records/", d.file(readyRecordWith()))
		d.Post(record+"/publish", nil)
		d.Post(record+"/delete", nil)
		question, answer := d.Post(record+"/undelete", nil), url.Values{}
		if agreed {
			answer = ticking(question)
		}
		d.Submit(question, question.Text("main .primary"), answer)
		d.expectRecords(number + 1)
		d.expectInPublic(int64(number+1), agreed)
	}
}

func TestKeepingMineAsksBeforeItShowsWhatTheOtherHid(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith("dc:source", phone))
	mine := d.editForm(1)
	d.colleague("Colm").editForm(1).set("source", 1, "private", "1").save()

	mine.add("source", "A letter")
	mine = mine.press("save").expect(http.StatusConflict, "Source: "+phone)
	mine.choose("source", "mine").save()
	d.expectStored(1, "dc:source", phone, "A letter")
	d.expectShared(phone, false)

	unticked := d.editForm(1)
	unticked.typed[unticked.key("source", 1)+"-private"] = nil
	unticked.save()
	d.expectShared(phone, true)
}

const gatedProfile = `
id: gated
extends: dri-qualified
name: Gated
fields:
  - {id: source, management: true}
  - {id: audience, term: "gated:audience", refines: none, label: For, choices: [{value: Staff}, {value: Everyone}], publicIf: [Everyone]}
`

// startGated gives a published record that has since been restricted to staff, with a management-only source.
func startGated(t *testing.T) desk {
	t.Helper()
	d := newDesk(t)
	expectAnswer(t, d.uploadProfileText(gatedProfile), http.StatusOK, "has been added")
	d.file(inProfile("gated", readyRecordWith("dc:source", phone, "gated:audience", "Everyone")))
	d.Post("/records/1/publish", nil)
	d.editForm(1).enter("audience", "").save()
	d.expectInPublic(1, false)
	return d
}

func TestReplacingAProfileListsWhatWouldOpen(t *testing.T) {
	d := startGated(t)
	lax := strings.NewReplacer("management: true", "management: false", ", publicIf: [Everyone]", "").Replace(gatedProfile)
	question := d.uploadProfileText(lax)
	d.expectPassages(question, ".openings", "Turf boats", "The record itself", "Source: "+phone)
	d.expectInPublic(1, false)
	d.expectShared(phone, false)

	d.file(inProfile("gated", readyRecordWith("dc:source", "A later secret")))
	question = d.Submit(question, "Use this version", nil)
	expectAnswer(t, question, http.StatusConflict, "A later secret")

	d.Submit(question, "Use this version", nil)
	d.expectInPublic(1, true)
	d.expectShared(phone, true)
}

func TestRemovingAProfileListsWhatWouldOpen(t *testing.T) {
	d := startGated(t)
	question := d.Post("/settings/profiles/gated/remove", nil)
	expectAnswer(t, question, http.StatusConflict, "Source: "+phone)
	d.expectShared(phone, false)
	expectAnswer(t, d.Submit(question, question.Text("main .danger"), nil), http.StatusOK, "has been removed")
}

func TestMovingToAnotherProfileOpensNothing(t *testing.T) {
	d := startGated(t)
	question := d.editForm(1).press("profile:dri-qualified").expect(http.StatusOK, "Marked private")
	question.press("profile:dri-qualified:confirmed").press("save").expect(http.StatusConflict, "The record itself").save()
	d.expectInPublic(1, false)
	d.expectShared(phone, false)
	d.expectStored(1, "dc:source", phone)
}

func TestABatchOrItsUndoOpensARecordOnlyAsAgreed(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	d.Post("/records/1/publish", nil)
	closing := d.applyChange(d.Get("/batch/preview?do=add&field=dcterms:accessRights&text=Closed"))

	preview := d.Get("/batch/preview?do=remove&reach=every&field=dcterms:accessRights")
	d.expectPassages(preview, ".skips", "would put the record in public")
	d.expectShown(d.applyChange(preview), ".tallies li", "0 records saved 1 left alone")
	undone := d.jobResult(d.Submit(closing, "Undo all of this", nil))
	d.expectInPublic(1, false)

	d.jobResult(d.Submit(undone, "Undo anyway, and let others see it", nil))
	d.expectInPublic(1, true)

	d.applyChange(d.Get("/batch/preview?do=add&field=dcterms:accessRights&text=Closed"))
	d.jobResult(d.Submit(d.Get(preview.Path), "Make the change", url.Values{"disclose": {"1"}}))
	d.expectInPublic(1, true)
}

func TestAnImportLeavesAloneARecordThatItWouldDisclose(t *testing.T) {
	d := newDesk(t)
	record := readyRecordWith("dc:source", phone)
	record.Values[len(record.Values)-1].Private = true
	d.file(record)
	stripped := privateMark.ReplaceAllString(d.Get("/records/1/export/json").Body, `"private": false`)
	d.expectPassages(d.preview("edited.json", stripped), "main", "This would show others “"+phone+"”")
}

func TestARecordsPageMarksWhatStrangersGet(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith("dc:source", phone))
	form := d.attachNotes(d.editForm(1).set("source", 1, "private", "1"), "open.txt", "Dear Sir", true)
	d.attachNotes(form, "closed.pdf", "%PDF-1.4 and some more", false).save()
	stale := d.Get("/records/1")
	d.editForm(1).enter("title", "Quay").save()
	expectAnswer(t, d.Submit(stale, "Publish", nil), http.StatusOK, "changed it after you opened")

	page := d.Submit(d.Get("/records/1"), "Publish", nil)
	d.expectShown(page, "dd:has(.for-strangers) .value", phone+" application/pdf")
	d.expectShown(page, ".files bdi, .files .for-strangers", "open.txt Public closed.pdf Not public")
	public := d.publicPage(1).Body + d.site.Stranger().Get("/oai?verb=ListRecords&metadataPrefix=mods").Body
	if !strings.Contains(public, "8 bytes") || strings.Contains(public, "22 bytes") || strings.Contains(public, "pdf") {
		t.Errorf("strangers get: %s", public)
	}
}

func TestReplacingAProfileAsksAboutRecordsThatHaveLeftIt(t *testing.T) {
	d := newDesk(t)
	d.uploadProfileText(parishWithLender)
	d.file(readyRecordWith("parish:lender", "Mrs Hynes"))
	d.expectShared("Hynes", false)
	d.expectPassages(d.uploadProfileText(strings.Replace(parishWithLender, "management: true", "single: true", 1)), ".openings", "Mrs Hynes")
}

func TestARewordedSecretIsStillAskedAbout(t *testing.T) {
	const corrected = "087 555 0198, evenings"
	start := func(t *testing.T) desk {
		t.Helper()
		d := newDesk(t)
		d.file(readyRecordWith("dc:source", phone))
		return d
	}
	for _, answer := range []string{"mine", "both"} {
		t.Run("keeping "+answer, func(t *testing.T) {
			d := start(t)
			mine := d.editForm(1).enter("source", corrected)
			d.editForm(1).set("source", 1, "private", "1").save()
			mine.press("save").expect(http.StatusConflict, "the hidden “"+phone+"” in other words").choose("source", answer).save()
			d.expectShared("087", false)
		})
	}
	t.Run("restoring an earlier spelling", func(t *testing.T) {
		d := start(t)
		d.editForm(1).enter("source", corrected).set("source", 1, "private", "1").save()
		expectAnswer(t, d.Post("/records/1/restore", url.Values{"revision": {"1"}}), http.StatusConflict, phone)
	})
	t.Run("importing other words without the mark", func(t *testing.T) {
		d := start(t)
		d.editForm(1).set("source", 1, "private", "1").save()
		edited := privateMark.ReplaceAllString(d.Get("/records/1/export/json").Body, `"private": false`)
		d.expectPassages(d.preview("edited.json", strings.Replace(edited, phone, "Ring Mrs Hynes", 1)), "main", "would show others “Ring Mrs Hynes”")
	})
	t.Run("a batch that rewords a hidden file's size", func(t *testing.T) {
		d := start(t)
		d.attachNotes(d.editForm(1), "closed.png", string(scan.PNG(30, 20)), false).save()
		d.Post("/records/1/publish", nil)
		d.applyChange(d.Get("/batch/preview?do=replace&reach=part&field=dcterms:extent&find=pixels&text=dots"))
		d.expectStored(1, "dcterms:extent", "30 x 20 dots")
		if page := d.publicPage(1); page.Status != http.StatusOK || strings.Contains(page.Body, "20 dots") {
			t.Errorf("the public page has status %d and says: %s", page.Status, page.Text("main"))
		}
	})
}

func TestRestoringAsksAboutWhatAnEarlierProfileKeptForManagement(t *testing.T) {
	d := newDesk(t)
	d.uploadProfileText(parishWithLender)
	d.file(inProfile("parish", readyRecordWith("parish:lender", "Mrs Hynes")))
	d.editForm(1).enter("lender", "").save()
	expectAnswer(t, d.uploadProfileText(strings.Replace(parishWithLender, ", management: true", "", 1)), http.StatusOK, "has been replaced")
	d.site.Restart()
	expectAnswer(t, d.Post("/records/1/restore", url.Values{"revision": {"1"}}), http.StatusConflict, "Lender: Mrs Hynes")
}
