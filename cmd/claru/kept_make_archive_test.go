package main

import (
	"bytes"
	"strings"

	"claru/internal/account"
	"claru/internal/catalog"
	"claru/internal/collection"
	"claru/internal/dc"
	"claru/internal/deposit"
	"claru/internal/habit"
	"claru/internal/msg"
	"claru/internal/publish"
	"claru/internal/revision"
	"claru/internal/testkit/scan"
	"claru/internal/vocabulary"
	"claru/store"
)

const (
	keptFonds  = "Páipéir an Chuain"
	keptSeries = "Harbour letters"
)

const keptThesaurus = `@prefix s: <http://www.w3.org/2004/02/skos/core#> .
<https://example.org/boats> a s:Concept; s:prefLabel "Boats"@en, "Báid"@ga; s:altLabel "Vessels"@en .
<https://example.org/hookers> a s:Concept; s:prefLabel "Hookers"@en; s:scopeNote "Sailing boats of Galway Bay"@en;
  s:broader <https://example.org/boats> .
`

// addArchive adds a fonds that has been arranged, transcribed, reviewed, deposited and opened to the public.
func (f *catalogueFiller) addArchive() {
	fonds, series := f.addFonds()
	letter := f.addLetter()
	must(f.t, f.Collections.ChooseCover(f.t.Context(), fonds, letter))
	f.addVolunteersWork()
	f.deposit(fonds, letter)
	f.addVocabularies()
	f.addHabits(series)
	f.openToPublic(letter)
}

// readyRecord returns a record that lacks nothing.
func readyRecord(in, title, kind string) dc.Record {
	return dc.Record{Profile: "dri-qualified", Collection: in, Values: []dc.Value{
		{Term: dc.Title, Text: title},
		{Term: dc.Creator, Text: "Ó Máille, Tomás"},
		{Term: dc.Created, Text: "1935"},
		{Term: dc.Description, Text: "From the harbour office."},
		{Term: dc.Type, Text: kind},
		{Term: dc.Rights, Text: "Public domain"},
	}}
}

func (f *catalogueFiller) addFonds() (fonds, series int64) {
	t, ctx, defaults := f.t, f.t.Context(), dc.Record{Profile: "dri-qualified"}
	fonds, err := f.Collections.Add(ctx, store.Collection{Name: keptFonds, Defaults: defaults})
	must(t, err)
	series, err = f.Collections.Add(ctx, store.Collection{Name: "Letters", Defaults: defaults, ParentID: fonds, InheritsProfile: true})
	must(t, err)
	must(t, f.Collections.Rename(ctx, series, keptSeries))
	own := f.save(readyRecord(keptFonds, keptFonds, "Collection"), 0, "fonds").Record.Number
	must(t, f.Collections.Arrange(ctx, fonds, collection.Placing{Level: "fonds", Code: "P", Record: own}))
	must(t, f.Collections.Arrange(ctx, series, collection.Placing{ParentID: fonds, Level: "series", Code: "1"}))
	return fonds, series
}

func (f *catalogueFiller) addLetter() int64 {
	page, master := f.picture("page.png", scan.PNG(6, 8)), f.picture("master.png", scan.PNG(12, 16))
	page.Public, page.ViewingOnly = true, true
	page.Transcript = dc.Transcript{Text: "A chara,\n\nTá an curach ar ais.", Lang: "ga"}
	master.PreservationOnly = true

	record := readyRecord(keptSeries, "Letter about the pier", "Text")
	record.Files = []dc.File{page, master}
	record.Values = append(record.Values,
		dc.Value{Term: "claru.house:accessionNumber", Text: "2024/007"},
		dc.Value{Term: "claru.house:shelf", Text: "Strongroom, bay 4"},
		dc.Value{Term: "claru.house:staffNote", Text: "Torn at the fold."})
	return f.save(record, 0, "letter").Record.Number
}

func (f *catalogueFiller) picture(name string, png []byte) dc.File {
	checksum, err := f.Store.Attached.Put(f.t.Context(), bytes.NewReader(png), int64(len(png)))
	must(f.t, err)
	return dc.File{Name: name, SHA256: checksum, Size: int64(len(png)), MediaType: "image/png"}
}

// addVolunteersWork leaves a public record with an edit that waits, and a new record that was returned.
func (f *catalogueFiller) addVolunteersWork() {
	t, ctx := f.t, f.t.Context()
	user, err := account.New(f.Store).Add(ctx, "Oibrí deonach", store.Volunteer, keptPassword)
	must(t, err)
	volunteer := catalogueFiller{Catalog: f.Catalog, t: t, user: user}
	verdictOn := func(saved store.Saved) revision.Verdict {
		return revision.Verdict{Number: saved.Record.Number, Seen: saved.Revision, Author: f.user.Name}
	}

	first := volunteer.save(readyRecord(keptSeries, "Receipt for rope", "Text"), 0, "receipt")
	must(t, f.Writer.Approve(ctx, verdictOn(first)))
	must(t, f.Publish(ctx, first.Record.Number, f.user.Name))
	receipt, err := f.Store.Record(ctx, first.Record.Number)
	must(t, err)
	receipt.Record.Values[0].Text = "Receipt for rope and tar"
	volunteer.save(receipt.Record, receipt.Revision, "waiting")

	returned := volunteer.save(readyRecord(keptSeries, "Postcard", "Text"), 0, "postcard")
	must(t, f.Writer.Return(ctx, verdictOn(returned), "Cé a scríobh é?\nLook at the back."))
}

func (f *catalogueFiller) deposit(fonds, letter int64) {
	t, ctx := f.t, f.t.Context()
	survey, err := f.Deposits.Survey(ctx, fonds)
	must(t, err)
	_, err = f.Deposits.Make(ctx, deposit.Order{Collection: fonds, Plan: survey.Plan, Token: "deposit", Author: f.user.Name, Locale: msg.English()})
	must(t, err)
	must(t, f.Holdings.Set(ctx, store.Holding{Record: letter, Object: "x920fw89s", DOI: "10.7486/DRI.x920fw89s", Status: "published"}))
	must(t, f.Store.DRIHoldings().SetCollection(ctx, fonds, "b8515n38w"))
}

func (f *catalogueFiller) addVocabularies() {
	const towns = "Name,County,Latitude,Longitude\nBallyvaughan,Clare,53.1,-9.1\n"
	for _, loading := range []vocabulary.Loading{
		{Scheme: "BOATS", Fields: []dc.Term{dc.Subject}, FileName: "boats.ttl", File: strings.NewReader(keptThesaurus)},
		{Scheme: "TOWNS", Fields: []dc.Term{dc.Spatial}, FileName: "towns.csv", File: strings.NewReader(towns)},
	} {
		_, err := f.Vocabularies.LoadNow(f.t.Context(), loading)
		must(f.t, err)
	}
}

func (f *catalogueFiller) addHabits(series int64) {
	t, ctx, user := f.t, f.t.Context(), f.user.ID
	edit := catalog.Edit{
		Record: readyRecord(keptSeries, "Bill of lading", "Text"), FormToken: "pinned",
		Form: store.Form{Pins: []string{"creator", "rights"}}, UserID: user, Author: f.user.Name,
	}
	_, err := f.Save(ctx, msg.English(), edit)
	must(t, err)
	edit.Record, edit.FormToken = readyRecord(keptSeries, keptSeries, "Collection"), "continued"
	edit.Form.First, edit.Form.Describes = "begun", series
	_, err = f.KeepDraft(ctx, edit)
	must(t, err)

	must(t, f.Habits.SetCompact(ctx, user, true))
	must(t, f.Habits.SetPlace(ctx, user, habit.Place{Walk: "q=harbours", Record: 4, Position: 2, Total: 2}))
	must(t, f.Habits.SetResults(ctx, user, habit.Results{Walk: "q=harbours", Numbers: []int64{1, 4}}))
}

func (f *catalogueFiller) openToPublic(letter int64) {
	t, ctx := f.t, f.t.Context()
	must(t, f.Publish(ctx, letter, f.user.Name))
	settings, err := f.Publisher.Settings(ctx)
	must(t, err)
	settings.Catalogue = true
	must(t, f.Publisher.SetSettings(ctx, settings))
	must(t, f.Publisher.SetLook(ctx, "#1f3a5f", publish.Introduction{English: "Papers of the harbour.", Irish: "Páipéir an chuain."}))
	logo, err := publish.ReadLogo(ctx, scan.PNG(16, 8))
	must(t, err)
	must(t, f.Publisher.SetLogo(ctx, logo))
}
