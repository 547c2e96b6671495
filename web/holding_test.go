package web_test

import (
	"bytes"
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/dri/remote"
	"claru/internal/testkit/repository"
	"claru/internal/testkit/site"
)

// fileQuays fills collection 1 with ready records, numbered from 1 and identified as Q/1 and so on.
func (d desk) fileQuays(titles ...string) {
	for i, title := range titles {
		record := readyRecordWith("dc:identifier", "Q/"+string(rune('1'+i)))
		record.Collection, record.Values[0].Text = "Quays", title
		d.file(record)
	}
}

func (d desk) enterDRIAccount(account remote.Account) site.Response {
	return d.Submit(d.Get("/settings/dri"), "Save", url.Values{"address": {account.Address}, "email": {account.Email}, "dri-password": {account.Token}})
}

func (d desk) fetchFromDRI() site.Response {
	return d.jobResult(d.Submit(d.Get("/collections/1/dri"), "Fetch identifiers, DOIs and statuses", url.Values{"object": {repository.Collection}}))
}

func TestDRIsIdentifierIsKeptByHand(t *testing.T) {
	d := newDesk(t)
	d.fileQuays("Boats", "Nets")
	if d.Get("/records/1").Doc.Find("#holding").Length() != 0 {
		t.Error("a record that DRI lacks has a card for it")
	}
	form := d.Get("/collections/1/dri?record=1")
	refused := d.Submit(form, "Save", url.Values{"object": {"a1"}, "doi": {"DRI.a1"}})
	expectAnswer(t, refused, http.StatusUnprocessableEntity, "This is not a DOI")
	saved := d.Submit(refused, "Save", url.Values{"doi": {"https://doi.org/10.7486/DRI.a1"}, "status": {"published"}})
	d.expectPassages(saved, "#holding", "identifier: a1", "DOI: 10.7486/DRI.a1", "Published")
	if doi, err := d.site.Catalog.Holdings.DOI(t.Context(), 1); doi != "10.7486/DRI.a1" || d.stored(1).Revision != 1 {
		t.Errorf("the DOI is %q (%v), at revision %d", doi, err, d.stored(1).Revision)
	}
	taken := d.Post("/records/2/dri", url.Values{"object": {"https://dri.example/catalog/a1"}})
	expectAnswer(t, taken, http.StatusUnprocessableEntity, "Record 1 already has")
	if d.Post("/records/1/dri", nil).Doc.Find("#holding").Length() != 0 {
		t.Error("emptying the boxes left the card")
	}
}

func TestDRIsExportIsPreviewedAndKeepsToWhatWasTyped(t *testing.T) {
	d := newDesk(t)
	d.fileQuays("Boats", "Nets", "Nets", "Oars")
	upload := func(csv string) site.Response {
		return d.PostFile("/collections/1/dri/preview", "file", "dri.csv", []byte(csv))
	}
	expectAnswer(t, upload("Title\nBoats"), http.StatusUnprocessableEntity, "dri.csv has no column called Id")
	preview := upload("Id,Title,Identifiers,Status,Url\na1,Old,Q/1,published,https://doi.org/10.7486/DRI.a1\nb2,Nets,,draft,\nd4,Oars,,draft,\n")
	d.expectPassages(preview, "#matched", "Matched: 2")
	d.expectPassages(preview, "#unmatched", "b2", "More than one record")
	d.expectPassages(d.Get("/collections/1/dri"), "#tally", "With DRI’s identifier: 0")

	d.Post("/records/4/dri", url.Values{"object": {"typed"}})
	d.expectPassages(d.Submit(preview, "Keep the matches", nil), "main", "Matches kept: 1", "since the preview: 1")
	d.expectPassages(d.Get("/records/4"), "#holding", "typed")
	d.Submit(upload("Id,Status\na1,reviewed\n"), "Keep the matches", nil)
	d.expectPassages(d.Get("/records/1"), "#holding", "10.7486/DRI.a1", "Reviewed")
}

func TestTheDRITokenIsNeverShownOrBackedUp(t *testing.T) {
	d, dri := newDesk(t), repository.Start(t)
	d.fileQuays("Boats")
	expectAnswer(t, d.Post("/collections/1/dri/fetch", url.Values{"object": {"c1"}}), http.StatusUnprocessableEntity, "until an administrator")
	account := dri.Account
	refused := d.enterDRIAccount(remote.Account{Address: account.Address, Email: "nobody", Token: account.Token})
	expectAnswer(t, refused, http.StatusUnprocessableEntity, "Paste the token again")
	stored := d.enterDRIAccount(account)
	d.expectPassages(stored, "main", "A token is stored", "has not been tried with the live DRI")
	moved := d.enterDRIAccount(remote.Account{Address: account.Address + "/other", Email: account.Email})
	expectAnswer(t, moved, http.StatusUnprocessableEntity, "The address has changed")
	d.enterDRIAccount(remote.Account{Address: account.Address, Email: "other@example.org"})
	failed := d.fetchFromDRI()
	d.expectPassages(failed, "main", "DRI did not allow this")

	var backup bytes.Buffer
	_, err := d.site.Catalog.Store.Backup(t.Context(), &backup)
	d.succeed(err)
	texts := unzipped(t, backup.String())
	texts["the pages"] = refused.Body + stored.Body + moved.Body + failed.Body
	for name, text := range texts {
		if strings.Contains(text, account.Token) {
			t.Errorf("the token is in %s", name)
		}
	}
	d.Post("/settings/dri/forget", nil)
	if d.Get("/collections/1/dri").Doc.Find("#direct").Length() > 0 {
		t.Error("asking DRI is offered without a token")
	}
}

func TestCorrectionsGoToTheObjectsThatWereFetched(t *testing.T) {
	d := newDesk(t)
	dri := repository.Start(t,
		remote.Object{ID: "a1", DOI: "10.7486/DRI.a1", Status: "published", Identifiers: []string{"Q/1"}},
		remote.Object{ID: "b2", Status: "published", Titles: []string{"Nets"}}, remote.Object{ID: "c3", Titles: []string{"Oars"}},
		remote.Object{ID: "d4", Titles: []string{"Sails"}}, remote.Object{ID: "z9", Titles: []string{"Stray"}})
	d.fileQuays("Boats", "Nets", "Oars", "Sails", "Masts")
	d.Post("/collections/1/deposits", d.Get("/collections/1/deposits").Fields(`form[action$="/deposits"]`))
	d.enterDRIAccount(dri.Account)
	fetched := d.fetchFromDRI()
	d.expectPassages(fetched, "main", "5 of 5", "4 records brought up to date", "Stray (z9)")
	if strings.Contains(fetched.Text("main"), "Undo") {
		t.Error("a fetch can be undone")
	}
	d.expectPassages(d.Get("/records/1"), "#holding", "10.7486/DRI.a1", "Published")

	describe := func(text string) func(*dc.Record) { return func(r *dc.Record) { r.Values[3].Text = text } }
	for _, number := range []int64{1, 3, 4, 5} {
		d.amend(number, describe("Four boats."))
	}
	d.amend(2, func(r *dc.Record) { r.Values[0].Text = "Herring nets" })
	const path, send = "/collections/1/dri/corrections", "Send the ticked corrections"
	list := d.Get(path)
	d.expectPassages(list, "#minting", "Herring nets", "new DOI")
	d.expectPassages(list, "#unknown", "Masts")
	d.amend(4, describe("Nobody saw this in the list."))
	dri.Answer("c3", func(w http.ResponseWriter, _ *http.Request) {
		_, _ = io.WriteString(w, "Invalid Object: Rights can't be blank.")
	})
	d.expectPassages(d.jobResult(d.Submit(list, send, nil)), "main", "1 record brought up to date", "Rights can't be blank", "since the list was shown")
	if got := dri.Metadata("a1"); got != d.driFile(1).Body || dri.Metadata("b2")+dri.Metadata("d4") != "" {
		t.Errorf("DRI got %q, %q and %q", got, dri.Metadata("b2"), dri.Metadata("d4"))
	}

	list = d.Get(path)
	d.expectShown(list, "#plain label", "Oars Sails")
	d.jobResult(d.Submit(list, send, url.Values{"send": {list.Doc.Find("#minting input").AttrOr("value", "")}}))
	if !strings.Contains(dri.Metadata("b2"), "Herring nets") || d.Get(path).Doc.Find("#minting").Length() != 0 {
		t.Errorf("a ticked change of title gave DRI %q", dri.Metadata("b2"))
	}
}
