package web_test

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/route"
	"claru/internal/termlist"
)

func (f *tab) expectPrivate(field string, want bool) {
	f.desk.t.Helper()
	if got := f.typed.Has(f.key(field, 1) + "-private"); got != want {
		f.desk.t.Errorf("%s is private: %v, want %v", field, got, want)
	}
}

func withPrivate(record dc.Record, terms ...dc.Term) dc.Record {
	for i, v := range record.Values {
		record.Values[i].Private = slices.Contains(terms, v.Term)
	}
	return record
}

func (d desk) subjectOffers(profile, typed string) []editor.Offer {
	d.t.Helper()
	return d.offers(route.Suggestions.Path("used") + "?" + url.Values{"profile": {profile}, "field": {"subject"}, "q": {typed}}.Encode())
}

func TestAPrivateValueIsSuggestedAsPrivateUntilNoRecordHidesIt(t *testing.T) {
	d := newDesk(t)
	d.file(withPrivate(recordWith("dc:subject", "Secret Donor"), dc.Subject))
	d.file(recordWith("dc:subject", "Secret Donor"))
	offers := d.subjectOffers("", "secret")
	if len(offers) != 1 || !offers[0].Private || !strings.HasPrefix(offers[0].Hint, "private") {
		t.Fatalf("the offers are %+v", offers)
	}
	form := d.newForm()
	choice := editor.ChooseOffer{Row: form.key("subject", 1), Offer: offers[0]}
	d.tabOf(form.send("/records", choice.Action().String())).expectRows("subject", "Secret Donor").expectPrivate("subject", true)

	d.newForm().enter("subject", "Secret Donnor").press("add:title").
		press("Use “Secret Donor” (private): Subject").expectRows("subject", "Secret Donor").expectPrivate("subject", true)

	form = d.editForm(1)
	form.typed[form.key("subject", 1)+"-private"] = nil
	form.save()
	if offers := d.subjectOffers("", "secret"); len(offers) != 1 || offers[0].Private {
		t.Errorf("the offers are now %+v", offers)
	}
}

func TestARelationKeepsAnotherRecordsSecrets(t *testing.T) {
	d := newDesk(t)
	d.file(withPrivate(recordWith("dc:title", "Secret letter", "dc:identifier", "SECRET-1"), dc.Title, dc.Identifier))
	form := d.newForm().press("add:relation").enter("relation", "secret")
	form = form.pressInRow("relation", 1, string(editor.LookUp))
	d.expectPassages(form.Response, ".found", "Secret letter private")
	form.press(form.Doc.Find(".found button").AttrOr("value", "")).expectRows("relation", d.site.URL+"/records/1").expectPrivate("relation", true)
}

// addProfile uploads a profile that has a title, and a subject with the given settings.
func (d desk) addProfile(id, subject string) {
	d.t.Helper()
	file := fmt.Sprintf(`
id: %[1]s
name: %[1]s
extends: dri-simple
fields:
  - {id: subject, %s}
`, id, subject)
	d.expectPassages(d.PostFile(route.UploadProfile.Path(), "file", id+".yaml", []byte(file)), ".notice, .alert", "has been added")
}

func TestAManagementOnlyValueIsPrivateInAnyOtherField(t *testing.T) {
	d := newDesk(t)
	d.addProfile("office", "management: true")
	record := recordWith("dc:subject", "Secret Donor")
	record.Profile = "office"
	d.file(record)
	for profile, want := range map[string]bool{"office": false, "": true} {
		if offers := d.subjectOffers(profile, "secret"); len(offers) != 1 || offers[0].Private != want {
			t.Errorf("in the profile %q the offers are %+v", profile, offers)
		}
	}
}

func TestAClosedListOffersOnlyItsOwnValues(t *testing.T) {
	d := newDesk(t)
	d.addProfile("two", "choices: [Boats, Nets], rules: [closed-list]")
	d.file(recordWith("dc:subject", "Boats", "dc:subject", "boats", "dc:subject", "Bogs"))
	if err := d.site.Catalog.SetLocalList(t.Context(), dc.Subject, []termlist.Entry{{Text: "Bothies"}}); err != nil {
		t.Fatal(err)
	}
	if offers := d.subjectOffers("", "bo"); len(offers) != 4 {
		t.Errorf("an open field is offered %+v", offers)
	}
	if offers := d.subjectOffers("two", "bo"); len(offers) != 1 || offers[0].Text != "Boats" {
		t.Errorf("the closed one is offered %+v", offers)
	}
}
