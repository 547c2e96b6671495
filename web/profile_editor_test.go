package web_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/testkit/site"
	"claru/store"
	"claru/views"
)

const (
	checkProfile = "Check and save"
	saveProfile  = "Save the profile"
	parishEditor = "/settings/profiles/parish/edit"
)

func parishDesk(t *testing.T) desk {
	t.Helper()
	s := site.Start(t)
	d := desk{s.SignIn("Nóra", store.Admin), t, s}
	d.uploadProfileText(parishWithLender)
	return d
}

// sendProfile presses one of the editor's buttons after some changes. A change to no text unticks a box.
func (d desk) sendProfile(page site.Response, changes string) site.Response {
	d.t.Helper()
	form := page.Fields("#profile-editor")
	changed, err := url.ParseQuery(changes)
	if err != nil {
		d.t.Fatal(err)
	}
	for name, values := range changed {
		form[name] = values
		if values[0] == "" && page.Doc.Find(`[type=checkbox][name="`+name+`"]`).Length() > 0 {
			form.Del(name)
		}
	}
	return d.Post("/settings/profile-editor", form)
}

func expectTyped(t *testing.T, page site.Response, name, want string) {
	t.Helper()
	if got := page.Fields("#profile-editor").Get(name); got != want {
		t.Errorf("%s holds %q, want %q", name, got, want)
	}
}

func TestAProfileIsMadeInTheEditorAndUsed(t *testing.T) {
	d := parishDesk(t)
	page := d.Submit(d.Get("/settings/profiles"), "Make a profile", nil)
	page = d.sendProfile(page, "action=add&name-en=Postcards&field.creator.label-en=Printer&add.local=Stamp&add.refines=dc:description")
	page = d.sendProfile(page, "up=stamp&field.stamp.choices=Penny%0D%0AHalfpenny&field.stamp.obligation=required&field.publisher.hidden=on")
	if sample := page.Text("#sample"); !strings.Contains(sample, "Printer") || !strings.Contains(sample, "Stamp") || strings.Contains(sample, "Publisher") {
		t.Errorf("the sample reads %q", sample)
	}
	review := d.Submit(page, checkProfile, nil)
	expectAnswer(t, review, http.StatusOK, "No record uses this profile yet")
	for range 2 {
		expectAnswer(t, d.Submit(review, saveProfile, nil), http.StatusOK, "“Postcards” has been saved")
	}
	if own := d.Get("/settings/profiles").Doc.Find("tbody tr").Length(); own != 2 {
		t.Errorf("there are %d profiles", own)
	}
	form := d.Get("/records/new?profile=postcards")
	if first := form.Doc.Find("#section-description .field").AttrOr("data-name", ""); first != "Stamp" || !strings.Contains(form.Body, "Halfpenny") {
		t.Errorf("the section starts with %q", first)
	}
}

func TestTheEditorSaysWhatSavingWouldDoToRecords(t *testing.T) {
	d := parishDesk(t)
	record := inProfile("parish", readyRecordWith("parish:loanNumber", "L-1", "parish:lender", "Mrs Walsh", "dc:publisher", "Cuala"))
	record.Published = true
	d.file(record)
	review := d.sendProfile(d.Get(parishEditor),
		"action=check&field.source.obligation=required&field.publisher.hidden=on&field.lender.staff=&field.rights.obligation=optional")
	for _, passage := range []string{"no longer be ready: 1", "Publisher (1)", "Mrs Walsh", "DRI needs “Rights”"} {
		if !strings.Contains(review.Text("#review"), passage) {
			t.Errorf("%q is not in %q", passage, review.Text("#review"))
		}
	}
	expectAnswer(t, d.sendProfile(review, "action=save&field.title.staff=on"), http.StatusOK, "please look again")
	if file := d.Get("/settings/profiles/parish/file").Body; file != parishWithLender {
		t.Errorf("it was saved without agreement:\n%s", file)
	}
}

func TestTheEditorKeepsTypingThroughARefusalAndASignIn(t *testing.T) {
	d := parishDesk(t)
	page := d.sendProfile(d.Get(parishEditor), "action=check&field.lender.label-en=&field.lender.help-ga=Cé a thug é")
	expectAnswer(t, page, http.StatusUnprocessableEntity, "Give the field a label in English")
	expectTyped(t, page, "field.lender.help-ga", "Cé a thug é")

	d.site.ExpireSignIns()
	held := d.sendProfile(page, "action=check&field.lender.label-en=Owner")
	form := held.Fields("main form")
	form.Set(views.HeldFormName, "Nóra")
	form.Set(views.HeldFormPassword, site.Password)
	page = d.Post("/settings/profile-editor", form)
	expectAnswer(t, page, http.StatusOK, "What saving would do")
	expectTyped(t, page, "field.lender.help-ga", "Cé a thug é")
}

func TestTwoTabsOnOneProfileLoseNothing(t *testing.T) {
	d := parishDesk(t)
	first := d.sendProfile(d.Get(parishEditor), "action=check&field.title.label-en=Caption&add.local=Frame")
	second := d.sendProfile(d.Get(parishEditor), "action=check&field.title.label-en=Heading&field.lender.label-ga=Iasachtóir")
	expectAnswer(t, d.Submit(first, saveProfile, nil), http.StatusOK, "has been saved")
	second = d.Submit(second, saveProfile, nil)
	expectAnswer(t, second, http.StatusOK, "would replace the other change, “Caption”")
	expectAnswer(t, d.Submit(second, saveProfile, nil), http.StatusOK, "has been saved")

	page := d.Get(parishEditor)
	expectTyped(t, page, "field.title.label-en", "Heading")
	expectTyped(t, page, "field.frame.label-en", "Frame")
	expectTyped(t, page, "field.lender.label-ga", "Iasachtóir")
}
