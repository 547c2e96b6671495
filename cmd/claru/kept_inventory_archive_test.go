package main

import (
	"crypto/sha256"
	"errors"

	"claru/internal/publish"
	"claru/internal/search"
	"claru/internal/vocabulary"
	"claru/store"
)

// The parts of the inventory in this file print nothing for a catalogue that has none of their kind, as the oldest have not.

func (s *inventoryWriter) arrangement(c store.Collection) {
	if c.Placing() != (store.Placing{}) || c.Cover != 0 {
		s.note("  in %d level %q code %q record %d cover %d inherits %t", c.ParentID, c.Level, c.Code, c.Record, c.Cover, c.InheritsProfile)
	}
	former, err := s.Store.Labels().Former(s.t.Context())
	must(s.t, err)
	for _, label := range former {
		if label.ID == c.ID {
			s.note("  formerly %q", label.Name)
		}
	}
	object, err := s.DRI.CollectionAtDRI(s.t.Context(), c.ID)
	must(s.t, err)
	if object != "" {
		s.note("  held as %s", object)
	}
}

func (s *inventoryWriter) habits(u store.User) {
	t, ctx := s.t, s.t.Context()
	if u.Compact {
		s.note("  compact form")
	}
	last, err := s.Habits.LastSaved(ctx, u.ID, 0)
	must(t, err)
	if last != 0 {
		previous, err := s.Habits.LastSaved(ctx, u.ID, last)
		must(t, err)
		pins, err := s.Habits.Pins(ctx, u.ID, last)
		must(t, err)
		s.note("  last saved %d after %d pins %q", last, previous, pins)
	}
	places, err := s.Habits.Places(ctx, u.ID)
	must(t, err)
	for _, p := range places {
		s.note("  stopped in %q job %d at record %d, %d of %d", p.Walk, p.Job, p.Record, p.Position, p.Total)
	}
	results, err := s.Habits.Results(ctx, u.ID)
	must(t, err)
	if results.Walk != "" {
		s.note("  results of %q %d", results.Walk, results.Numbers)
	}
}

func (s *inventoryWriter) review(saved store.Saved) {
	if r := saved.Review; r.Pending() {
		s.note("  work of %q returned %t approved %d", r.Volunteer, r.Returned, r.Approved)
	}
	if outgoing := saved.Review.Outgoing; outgoing != nil {
		s.note("  meanwhile %s", s.jsonOf(*outgoing))
	}
	notes, err := s.Store.Reviews().Notes(s.t.Context(), saved.Record.Number)
	must(s.t, err)
	for _, n := range notes {
		s.note("  returned at revision %d by %q with %q", n.Revision, n.Author, n.Text)
	}
}

func (s *inventoryWriter) jobNotes(job int64) {
	for n, err := range s.Store.JobNotes().Of(s.t.Context(), job) {
		must(s.t, err)
		args := n.Message.Args
		s.note("  note on %q at %d count %d %s name %q text %q", n.File, n.Ordinal, n.Count, n.Message.ID, args.Name, args.Text)
	}
}

// deposits leaves out how each record stands, which rightly changes if a later version writes its XML differently.
func (s *inventoryWriter) deposits() {
	t, ctx := s.t, s.t.Context()
	for id := int64(1); ; id++ {
		d, err := s.Deposits.ByID(ctx, id)
		if errors.Is(err, store.ErrNotFound) {
			return
		}
		must(t, err)
		s.note("deposit %d of %d by %q at %d new %d corrected %d steps %q", id, d.Collection, d.Author, d.Made.UnixMilli(), d.Added, d.Corrected, d.Steps)
		sendings, err := s.Deposits.Records(ctx, id, 0, everything)
		must(t, err)
		for _, sent := range sendings {
			s.note("  sent %d revision %d from %d %q files %d", sent.Record, sent.Revision, sent.Collection, sent.Title, len(sent.Files))
		}
		entries, err := s.Store.Deposits().Entries(ctx, id, 0, everything)
		must(t, err)
		for _, entry := range entries {
			s.note("  entry %q of %d file %q xml %q", entry.Name, entry.Record, entry.File, entry.XML)
		}
	}
}

func (s *inventoryWriter) holdings() {
	holdings, err := s.Store.DRIHoldings().All(s.t.Context())
	must(s.t, err)
	for _, h := range holdings {
		s.note("holding %d object %s doi %q status %q noted %d", h.Record, h.Object, h.DOI, h.Status, h.Noted.UnixMilli())
	}
}

// vocabularies finds terms as a form does, since a vocabulary is of no use without its indexes.
func (s *inventoryWriter) vocabularies() {
	all, err := s.Vocabularies.All(s.t.Context())
	must(s.t, err)
	for _, v := range all {
		s.note("vocabulary %d %q scheme %q fields %q file %q concepts %d other labels %d places %d",
			v.ID, v.Name, v.Scheme, v.Fields, v.File, v.Concepts, v.OtherLabels, v.Places)
		for _, typed := range []string{"vess", "báid", "hookers", "ballyv"} {
			matches, err := s.Vocabularies.Suggest(s.t.Context(), vocabulary.Query{Text: typed, Lang: "en", Only: v.ID})
			must(s.t, err)
			for _, match := range matches {
				s.term(typed, match.Term)
			}
		}
	}
}

func (s *inventoryWriter) term(typed string, term vocabulary.Term) {
	s.note("  %q finds %q uri %q note %q", typed, term.Label.Text, term.URI, term.Note)
	if term.Place != nil {
		north, east := term.Degrees()
		s.note("    in %q at %s %s", term.County("en"), north, east)
	}
	around, err := s.Vocabularies.Around(s.t.Context(), term.ID, "en")
	must(s.t, err)
	for _, broader := range around.Broader {
		s.note("    under %q", broader.Label.Text)
	}
}

func (s *inventoryWriter) publicCatalogue() {
	t, ctx := s.t, s.t.Context()
	settings, err := s.Publisher.Settings(ctx)
	must(t, err)
	if !settings.Catalogue {
		return
	}
	look, err := s.Publisher.Look(ctx)
	must(t, err)
	s.note("public catalogue colour %s introduction %q and %q", look.Colour, look.Introduction.English, look.Introduction.Irish)
	if look.Logo != (publish.Logo{}) {
		picture, err := s.Publisher.LogoPNG(ctx)
		must(t, err)
		s.note("  logo %s %d by %d sha256 %x", look.Logo.Checksum, look.Logo.Width, look.Logo.Height, sha256.Sum256(picture))
	}
	// The last two are only in a house field and in an edit that waits, so they must find nothing.
	for _, text := range []string{"", "pier", "curach", "rope", "strongroom", "tar"} {
		found, err := s.Public.Matching(search.Request{Text: text, Sort: "title"}).All(ctx)
		must(t, err)
		s.note("  public search %q finds %d", text, found)
	}
}

func (s *inventoryWriter) checklist() {
	steps, err := s.Checklist.Steps(s.t.Context())
	must(s.t, err)
	if steps != nil {
		s.note("checklist institution %t collection %t record %t colleague %t backup %t",
			steps.Institution, steps.Collection, steps.Record, steps.Colleague, steps.Backup)
	}
}
