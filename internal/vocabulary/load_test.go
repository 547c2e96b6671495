package vocabulary_test

import (
	"database/sql"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/summary"
	"claru/internal/testkit/wait"
	"claru/internal/vocabulary"
	"claru/store"
)

func (s shelf) addRecord(values ...dc.Value) {
	s.t.Helper()
	record := dc.Record{Profile: "dri-qualified", Values: values}
	change := store.Change{Record: record, Summary: summary.Of(s.catalog.Setup.Engine(), record), Action: store.Imported}
	if _, err := s.catalog.Store.Save(s.t.Context(), change); err != nil {
		s.t.Fatal(err)
	}
}

// rowsIn counts all that a data folder holds of any edition.
func rowsIn(t *testing.T, dir string) (rows int) {
	t.Helper()
	db, err := sql.Open("sqlite", store.Files(dir)[0])
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	err = db.QueryRowContext(t.Context(), `
		SELECT (SELECT count(*) FROM editions) + (SELECT count(*) FROM concepts) + (SELECT count(*) FROM concept_links)
			+ (SELECT count(*) FROM concept_labels) + (SELECT count(*) FROM concept_words('lang: en'))`).Scan(&rows)
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestANewEditionReportsTheTermsInUseThatItDrops(t *testing.T) {
	s := stocked(t)
	nets := dc.Value{Term: dc.Subject, Text: "Nets", Scheme: "BOATS", URI: "https://example.org/nets"}
	s.addRecord(nets, nets, dc.Value{Term: dc.Subject, Text: "Oars", Scheme: "BOATS"})
	s.addRecord(nets, dc.Value{Term: dc.Subject, Text: "Báid", URI: "https://example.org/boats"})
	s.addRecord(dc.Value{Term: dc.Subject, Text: "Never a term", Scheme: "BOATS"}, dc.Value{Term: dc.Subject, Text: "Currachs", Scheme: "LCSH"})
	old := s.suggest(vocabulary.Query{Text: "boats"})[0]
	want := []vocabulary.DroppedTerm{{Label: "Nets", URI: nets.URI, Field: dc.Subject, Records: 2}, {Label: "Oars", Field: dc.Subject, Records: 1}}

	for range 2 { // a later edition does not forget them
		loaded := s.load(vocabulary.Loading{FileName: "new.ttl", Replaces: old.Vocabulary.ID},
			prefixes+`:boats a s:Concept; s:prefLabel "Watercraft"@en; s:altLabel "Oars"@en .`)
		if v := loaded.Vocabulary; v.ID != old.Vocabulary.ID || v.Scheme != "BOATS" || v.Concepts != 1 || !v.Serves(dc.Subject) {
			t.Errorf("the new edition is %+v", v)
		}
		if notes := fmt.Sprint(loaded.Notes); !strings.Contains(notes, "“Nets”, which 2 records use") {
			t.Errorf("the notes are %s", notes)
		}
		dropped, err := s.Dropped(t.Context(), old.Vocabulary.ID)
		if diff := cmp.Diff(want, dropped); err != nil || diff != "" {
			t.Error(err, diff)
		}
	}
	if _, err := s.Around(t.Context(), old.ID, ""); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("a term of the old edition gives %v", err)
	}
	s.load(vocabulary.Loading{FileName: "boats.ttl", Replaces: old.Vocabulary.ID}, boats)
	if dropped, err := s.Dropped(t.Context(), old.Vocabulary.ID); err != nil || len(dropped) > 0 {
		t.Errorf("with the terms back, it has dropped %v (%v)", dropped, err)
	}
}

func TestALoadThatDoesNotFinishLeavesTheOldEditionAndNothingElse(t *testing.T) {
	var large strings.Builder
	for n := range 20_000 {
		fmt.Fprintf(&large, ":c%d a s:Concept; s:prefLabel \"Boats %d\"@en; s:broader :c0 .\n", n, n)
	}
	for name, c := range map[string]struct {
		text string
		want store.JobState
	}{
		"faulty":  {`:rafts a s:Concept; s:prefLabel "Boats of logs"@en . :broken "`, store.Failed},
		"empty":   {`:rafts a s:Concept; s:altLabel "Boats of logs"@en .`, store.Failed},
		"stopped": {large.String(), store.Stopped},
	} {
		t.Run(name, func(t *testing.T) {
			ctx, dir := t.Context(), t.TempDir()
			s := openShelf(t, dir)
			id := s.load(vocabulary.Loading{FileName: "boats.ttl", Fields: []dc.Term{dc.Subject}}, boats).Vocabulary.ID
			rows, offered := rowsIn(t, dir), described(s.suggest(vocabulary.Query{Text: "boats"})...)

			started, err := s.Load(ctx, vocabulary.Loading{FileName: "new.ttl", Replaces: id, File: strings.NewReader(prefixes + c.text)})
			if err != nil {
				t.Fatal(err)
			}
			if c.want == store.Stopped {
				wait.Until(t, "some of it to be stored", func() bool {
					job, _ := s.catalog.Jobs.Job(ctx, started.ID)
					return job.Done > 0
				})
				if err := errors.Join(s.Sweep(ctx), s.catalog.Jobs.Stop(ctx, started.ID)); err != nil {
					t.Fatal(err)
				}
			}
			<-started.Ended
			if job, err := s.catalog.Jobs.Job(ctx, started.ID); err != nil || job.State != c.want {
				t.Errorf("the job is %+v (%v)", job, err)
			}
			if got := described(s.suggest(vocabulary.Query{Text: "boats"})...); got != offered || rowsIn(t, dir) != rows {
				t.Errorf("it offers %q from %d rows, want %q from %d", got, rowsIn(t, dir), offered, rows)
			}
		})
	}
}

func TestASweepTakesAnEditionOnlyOnceItsJobHasEnded(t *testing.T) {
	ctx, dir := t.Context(), t.TempDir()
	s := openShelf(t, dir)
	job, claim, err := s.catalog.Store.ClaimJob(ctx, store.Job{Title: msg.New(vocabulary.LoadTitle, msg.Args{})})
	if err != nil {
		t.Fatal(err)
	}
	_, err = s.catalog.Store.Editions().Begin(ctx, job)
	if err := errors.Join(err, s.Sweep(ctx)); err != nil || rowsIn(t, dir) != 1 {
		t.Fatalf("the edition of a running job is gone (%v)", err)
	}
	if err := errors.Join(claim.End(ctx, store.Interrupted, msg.Message{}), s.Sweep(ctx)); err != nil || rowsIn(t, dir) != 0 {
		t.Errorf("the edition of an interrupted job is left (%v)", err)
	}
}

func TestAnotherProcessSeesAVocabularyComeAndGo(t *testing.T) {
	ctx, dir := t.Context(), t.TempDir()
	server, command := openShelf(t, dir), openShelf(t, dir)
	if server.For(ctx, dc.Subject) != nil {
		t.Fatal("a new catalogue has a vocabulary")
	}
	id := command.load(vocabulary.Loading{FileName: "boats.ttl", Fields: []dc.Term{dc.Subject}}, boats).Vocabulary.ID
	wait.Until(t, "the field to have it", func() bool { return len(server.For(ctx, dc.Subject)) == 1 })
	if got := described(server.suggest(vocabulary.Query{Text: "oar"})...); got != "Oars" {
		t.Errorf("it offers %q", got)
	}
	if err := command.Remove(ctx, id); err != nil {
		t.Fatal(err)
	}
	if got := server.suggest(vocabulary.Query{Text: "oar"}); got != nil || rowsIn(t, dir) != 0 {
		t.Errorf("it offers %v from %d rows", got, rowsIn(t, dir))
	}
}
