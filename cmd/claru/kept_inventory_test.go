package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/store"
)

// inventory lists what the workspace's catalogue holds that an export does not show.
// Kept catalogues are compared with it, so a line must not change. It names each field, so that a new one changes nothing.
func inventory(t *testing.T) string {
	t.Helper()
	s := inventoryWriter{t: t, Catalog: openWorkspaceCatalog(t)}
	defer s.Close()
	s.settings()
	s.accounts()
	s.collections()
	s.history()
	s.jobs()
	s.publications()
	s.deposits()
	s.holdings()
	s.vocabularies()
	s.publicCatalogue()
	s.checklist()
	return s.lines.String()
}

type inventoryWriter struct {
	*catalog.Catalog
	t     *testing.T
	lines strings.Builder
}

const everything = 1000 // more than a kept catalogue has of anything

func (s *inventoryWriter) note(format string, args ...any) {
	fmt.Fprintf(&s.lines, format+"\n", args...)
}

func (s *inventoryWriter) jsonOf(record dc.Record) []byte {
	encoded, err := json.Marshal(record)
	must(s.t, err)
	return encoded
}

func (s *inventoryWriter) settings() {
	engine := s.Engine()
	own := engine.Settings
	s.note("institution %q code %q languages %q widen %d", own.Name, own.Code, own.Languages, own.WidenYears)
	public, err := s.Publishing(s.t.Context())
	must(s.t, err)
	s.note("publishing as %q email %q domain %q", public.Name, public.Email, public.Domain)
	for _, p := range engine.Profiles {
		if p.Uploaded() {
			s.note("profile %s %q", p.ID, p.File())
		}
	}
	for _, term := range engine.ListedTerms() {
		for _, entry := range engine.LocalList(term).Entries() {
			s.note("list %s %q uri %q note %q", term, entry.Text, entry.URI, entry.Note)
		}
	}
}

func (s *inventoryWriter) accounts() {
	users, err := s.Store.Users(s.t.Context())
	must(s.t, err)
	for _, u := range users {
		s.note("account %d %q %s invited %t disabled %t language %q", u.ID, u.Name, u.Role, u.Invited(), u.Disabled, u.Language)
		drafts, err := s.Store.Drafts(s.t.Context(), u.ID)
		must(s.t, err)
		for _, draft := range drafts {
			s.note("  draft %s %s", draft.FormToken, s.jsonOf(draft.Record))
			if form := draft.Form; len(form.Pins) > 0 || form.Describes != 0 {
				s.note("    begun in %q pins %q describes %d", form.First, form.Pins, form.Describes)
			}
		}
		s.habits(u)
	}
}

func (s *inventoryWriter) collections() {
	collections, err := s.Store.Collections(s.t.Context())
	must(s.t, err)
	for _, c := range collections {
		next, err := s.NextIdentifier(s.t.Context(), c.Name)
		must(s.t, err)
		s.note("collection %d %q next %q defaults %s", c.ID, c.Name, next, s.jsonOf(c.Defaults))
		s.arrangement(c)
	}
}

func (s *inventoryWriter) history() {
	for number := int64(1); ; number++ {
		saved, err := s.Store.Record(s.t.Context(), number)
		if errors.Is(err, store.ErrNotFound) {
			return
		}
		must(s.t, err)
		s.note("record %d created %d binned %t", number, saved.Created.UnixMilli(), saved.Binned)
		revisions, err := s.Store.Revisions(s.t.Context(), number, saved.Revision, everything)
		must(s.t, err)
		for _, r := range revisions {
			s.note("  revision %d %s by %q at %d %s", r.Number, r.Action, r.Author, r.Saved.UnixMilli(), s.jsonOf(r.Record))
		}
		s.review(saved)
	}
}

func (s *inventoryWriter) jobs() {
	jobs, _, err := s.Store.Jobs(s.t.Context(), 0, everything)
	must(s.t, err)
	for _, job := range jobs {
		records, err := s.Store.JobRecords(s.t.Context(), job.ID)
		must(s.t, err)
		s.note("job %d %s by %q %s done %d of %d records %d", job.ID, job.Title.ID, job.Author, job.State, job.Done, job.Total, records)
		s.jobNotes(job.ID)
	}
}

// publications leaves out the datestamps, which rightly move if a later version writes a record differently.
func (s *inventoryWriter) publications() {
	for p, err := range s.Store.Publications(s.t.Context(), store.Harvest{}, time.Now()) {
		must(s.t, err)
		s.note("publication %d withdrawn %t", p.Number, p.Withdrawn)
	}
}
