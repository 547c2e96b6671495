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

// saveParish saves some changes to the parish's profile. It returns the words of the check, and the page that follows.
func (d desk) saveParish(changes string) (string, site.Response) {
	d.t.Helper()
	review := d.sendProfile(d.Get(parishEditor), "action=check&"+changes)
	saved := d.Submit(review, saveProfile, nil)
	expectAnswer(d.t, saved, http.StatusOK, "has been saved")
	return review.Text("#review"), saved
}

func TestAProfileSaysHowManyRecordsWouldLeaveThePublic(t *testing.T) {
	const warning = "would leave the public site: 1."
	d := parishDesk(t)
	for _, published := range []bool{true, false} {
		record := inProfile("parish", readyRecordWith("parish:loanNumber", "L-1"))
		record.Published = published
		d.file(record)
	}
	d.expectPassages(d.sendProfile(d.Get(parishEditor), "action=check&field.source.obligation=required"), "#review", "no longer be ready: 2", warning)
	question := d.uploadProfileText(parishWithLender + "  - {id: source, obligation: required}")
	expectAnswer(t, question, http.StatusConflict, warning)
	d.expectInPublic(1, true)
	expectAnswer(t, d.Submit(question, "Use this version", nil), http.StatusOK, "has been replaced")
	d.expectInPublic(1, false)
}

func TestAHiddenFieldKeepsItsNameAndStaysForStaff(t *testing.T) {
	const warning = "This would show what is hidden now"
	d := parishDesk(t)
	d.file(inProfile("parish", readyRecordWith("parish:loanNumber", "L-1", "parish:lender", "Mrs Walsh", "dc:source", "A diary")))
	d.file(readyRecordWith("parish:lender", "Mrs Hynes"))
	if review, _ := d.saveParish("field.lender.hidden=on&field.source.staff=on"); strings.Contains(review, warning) {
		t.Errorf("the check reads %q", review)
	}
	d.expectShared("Walsh", false)
	if page := d.Get("/records/1").Text("main"); strings.Contains(page, "parish:") || !strings.Contains(page, "Lender") {
		t.Errorf("the record reads %q", page)
	}
	d.expectPassages(d.sendProfile(d.Get(parishEditor), "action=check&field.source.hidden=on"), "#review", warning, "A diary")
	d.expectPassages(d.sendProfile(d.Get(parishEditor), "action=check&field.lender.staff="), "#review", warning, "Mrs Walsh", "Mrs Hynes")
}

func TestASavedProfileSaysHowItComesIntoUse(t *testing.T) {
	d := parishDesk(t)
	_, saved := d.saveParish("field.lender.label-en=Owner")
	d.expectPassages(saved, "#uses", "New records still start in", "Choose the default profile")
	d.expectPassages(d.Get(saved.Doc.Find("#uses a").AttrOr("href", "")), "main", "Loan number")
}

func TestALocalFieldWarnsOnlyIfItIsAKindOfNothing(t *testing.T) {
	d := parishDesk(t)
	d.saveParish("add.local=Condition")
	d.saveParish("add.local=Frame&add.refines=none")
	d.file(inProfile("parish", readyRecordWith("parish:loanNumber", "L-1", "local:condition", "Torn", "local:frame", "Gilt")))
	form := d.Get("/records/1/edit").Text("main")
	if !strings.Contains(form, "has no place for Frame.") || strings.Contains(form, "has no place for Condition") {
		t.Errorf("the form reads %q", form)
	}
}

func TestTheCheckPointsOutIrishThatWasLeftBehind(t *testing.T) {
	review, _ := parishDesk(t).saveParish("field.title.label-en=Caption&field.creator.label-en=Maker&field.creator.label-ga=Déantóir&field.lender.label-en=Owner")
	if strings.Count(review, "the Irish is still") != 1 || !strings.Contains(review, "Caption: you have changed the English, but the Irish is still “Teideal”") {
		t.Errorf("the check reads %q", review)
	}
}
