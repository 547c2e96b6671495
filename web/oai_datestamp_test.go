package web_test

import (
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/profile"
)

func (d desk) harvestedHeader(number int64) oaiHeader {
	d.t.Helper()
	answer := d.harvest(getRecordQuery(number))
	if len(answer.Verb.Records) != 1 {
		d.t.Fatalf("no record in %s", answer.body)
	}
	return answer.Verb.Records[0]
}

func TestDatestampMovesWithWhatIsServedAndNotOtherwise(t *testing.T) {
	d := newDesk(t).inDomain()
	c, ctx, nextDay := d.site.Catalog, t.Context(), d.stopClock()
	number := d.file(publishedIn("Boats"))
	amend := func(change func(*dc.Record)) func() error {
		return func() error { d.amend(number, change); return nil }
	}
	reindex := func() error { _, _, err := c.Reindex(ctx); return err }
	for _, step := range []struct {
		name           string
		do             func() error
		moves, deleted bool
		set            string
	}{
		{"a private value", amend(adding(dc.Value{Term: dc.Subject, Text: "Shelf 4", Private: true})), false, false, "collection-1"},
		{"a public value", amend(adding(dc.Value{Term: dc.Subject, Text: "Boats"})), true, false, "collection-1"},
		{"a value that only MODS holds", amend(adding(dc.Value{Term: "dcterms:provenance", Text: "Given in 1988"})), true, false, "collection-1"},
		{"reindexing", reindex, false, false, "collection-1"},
		{"renaming its collection", func() error { return c.RenameCollection(ctx, 1, "Báid", "") }, false, false, "collection-1"},
		{"another collection", amend(func(r *dc.Record) { r.Collection = "Maps" }), true, false, "collection-2"},
		{"withdrawing", func() error { return c.Withdraw(ctx, number, "") }, true, true, "collection-2"},
		{"a change out of sight", amend(func(r *dc.Record) { r.Collection = "Secret" }), false, true, "collection-2"},
		{"publishing again", func() error { return c.Publish(ctx, number, "") }, true, false, "collection-3"},
		{"losing its title", amend(func(r *dc.Record) { r.Values = r.Values[1:] }), true, true, "collection-3"},
		{"regaining it", amend(adding(dc.Value{Term: dc.Title, Text: "Báid"})), true, false, "collection-3"},
		{"the bin", func() error { return c.SetBinned(ctx, number, true, "") }, true, true, "collection-3"},
		{"emptying the bin", func() error { _, err := c.Store.EmptyBin(ctx, c.Store.Now()); return err }, false, true, "collection-3"},
		{"removing its collection", func() error { return c.Store.RemoveCollection(ctx, 3) }, false, true, "collection-3"},
		{"reindexing without it", reindex, false, true, "collection-3"},
	} {
		want := d.harvestedHeader(number)
		nextDay()
		d.succeed(step.do())
		if want.Status, want.Set = "", step.set; step.deleted {
			want.Status = "deleted"
		}
		if step.moves {
			want.Datestamp = d.harvest("verb=Identify").Date
		}
		if got := d.harvestedHeader(number); got != want {
			t.Errorf("after %s: %+v, want %+v", step.name, got, want)
		}
		if sets, earliest := d.harvest("verb=ListSets").Verb.SetSpecs, d.harvest("verb=Identify").Verb.Earliest; !slices.Equal(sets, []string{step.set}) || earliest != want.Datestamp {
			t.Errorf("after %s: sets %q, earliest datestamp %s", step.name, sets, earliest)
		}
		d.expectSound()
	}
}

func TestDatestampFollowsSettingsAndTheSitesAddress(t *testing.T) {
	d := newDesk(t).inDomain()
	nextDay := d.stopClock()
	unnamed := publishedSample("western-states")
	holder := d.site.Catalog.Engine().ProfileOf(unnamed).Supply(dc.Record{}, profile.Facts{Institution: "any"}).Values[0].Term
	unnamed.Values = slices.DeleteFunc(unnamed.Values, func(v dc.Value) bool { return v.Term == holder })
	rename := func(name string) {
		d.succeed(d.site.Catalog.ChangeSettings(t.Context(), func(s *catalog.Settings) { s.Name = name }))
	}
	rename("Town Library")
	held, plain := d.file(unnamed), d.file(published(readyRecordWith()))
	nextDay()
	rename("County Library")
	if a, b := d.harvestedHeader(held).Datestamp, d.harvestedHeader(plain).Datestamp; a != "2030-01-02T12:00:00Z" || b != "2030-01-01T12:00:00Z" {
		t.Errorf("the record that names the institution has %s, the other %s", a, b)
	}
	nextDay()
	d.succeed(d.site.Catalog.NoteAddress(t.Context(), "https://old.example.org"))
	if got := d.harvestedHeader(plain); got.Datestamp != "2030-01-03T12:00:00Z" || got.Identifier != "oai:example.org:2" {
		t.Errorf("after the site moved: %+v", got)
	}
}

func TestDatestampFollowsAChangeOfProfile(t *testing.T) {
	d := newDesk(t).inDomain()
	nextDay := d.stopClock()
	install := func(keys string) {
		t.Helper()
		p, err := profile.Read([]byte(`
id: ours
name: Ours
extends: dri-qualified
fields:
  - {id: audience, choices: [Everyone, Staff], `+keys+`}
`), func(string) bool { return true })
		d.succeed(err)
		_, err = d.site.Catalog.AddProfile(t.Context(), p)
		d.succeed(err)
	}
	expect := func(status, day string) {
		t.Helper()
		if got := d.harvestedHeader(1); got.Status != status || !strings.HasPrefix(got.Datestamp, day) {
			t.Errorf("got %+v, want %q on %s", got, status, day)
		}
		nextDay()
	}
	install("publicIf: [Everyone, Staff]")
	record := published(readyRecordWith("dcterms:audience", "Staff"))
	record.Profile = "ours"
	d.file(record)
	expect("", "2030-01-01")
	install("label: Readers")
	expect("", "2030-01-01")
	install("management: true")
	expect("", "2030-01-03")
	install("publicIf: [Everyone]")
	expect("deleted", "2030-01-04")
	install("label: Readers")
	expect("", "2030-01-05")
	d.succeed(d.site.Catalog.RemoveProfile(t.Context(), "ours"))
	expect("deleted", "2030-01-06")
}

func TestAnEmbargoEndsByItself(t *testing.T) {
	d := newDesk(t).inDomain()
	nextDay := d.stopClock()
	number := d.file(published(readyRecordWith("dcterms:available", "2 January 2030", "dcterms:accessRights", "Embargoed")))
	if text := d.Get("/records/1").Text("#publicity, #publicity ~ p"); !strings.Contains(text, "not showing It stays out of public until 2 January 2030") {
		t.Errorf("the record's page says %q", text)
	}
	d.expectPublicStatus(http.StatusNotFound, "/public/1", "/oai?verb=Identify")
	nextDay()
	d.expectPublicStatus(http.StatusOK, "/public/1")
	d.expectSound()
	d.amend(number, adding(dc.Value{Term: dc.Subject, Text: "Shelf 4", Private: true}))
	if got := d.harvest(listHeaders + "&from=2030-01-02").Verb.Headers; len(got) != 1 || got[0].Datestamp != "2030-01-02T00:00:00Z" {
		t.Errorf("a harvest from that day gets %+v", got)
	}
	d.amend(number, adding(dc.Value{Term: "dcterms:available", Text: "2030-01-03"}))
	d.expectPublicStatus(http.StatusGone, "/public/1")
	nextDay()
	if got := d.harvestedHeader(number); got.Status != "" || got.Datestamp != "2030-01-03T00:00:00Z" {
		t.Errorf("after a second embargo: %+v", got)
	}
}

func TestPublishingSettings(t *testing.T) {
	d := newDesk(t)
	nextDay := d.stopClock()
	d.publishMany(1)
	first := d.harvest(listHeaders).Verb.Headers[0].Identifier
	if again := d.harvest(listHeaders).Verb.Headers[0].Identifier; again != first || strings.Contains(first, "127.0.0.1") {
		t.Errorf("the identifier was %s and then %s", first, again)
	}
	nextDay()
	for _, c := range []struct{ contact, domain, rename, want string }{
		{"archive", "example.org", "on", "Give one email address"},
		{"", "localhost", "on", "It needs a dot"},
		{"", "192.0.2.1", "on", "It needs a dot"},
		{"", "example.org", "", "would get each a second time"},
		{"archive@example.org", "example.org", "on", "have been saved"},
	} {
		got := d.Post("/settings/publishing", url.Values{"repository": {"Báid & co"}, "contact": {c.contact}, "domain": {c.domain}, "rename": {c.rename}})
		if !strings.Contains(got.Text("main"), c.want) || got.Doc.Find("#domain").AttrOr("value", "") != c.domain {
			t.Errorf("%+v gave %s", c, got.Text("main"))
		}
	}
	if body := d.harvest("verb=Identify").body; !strings.Contains(body, ">Báid &amp; co<") || !strings.Contains(body, ">archive@example.org<") {
		t.Error(body)
	}
	if got := d.harvestedHeader(1).Datestamp; got != "2030-01-02T12:00:00Z" {
		t.Errorf("a new identifier has the datestamp %s", got)
	}
}
