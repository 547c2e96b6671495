package store

import (
	"errors"
	"slices"
	"testing"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/search"
)

func summariseTitle(record dc.Record) Summary {
	title, _ := record.First(dc.Title)
	return Summary{
		Line: Line{Title: title.Text}, Card: search.NewCard(title.Text, "", dates.Day{}, nil),
		Words: search.DocumentOf(record), Offer: Offer{Due: true, Checksum: 1},
	}
}

// openTampered returns a catalogue of one record in three revisions, on which the statement was then run.
func openTampered(t *testing.T, statement string) *Store {
	t.Helper()
	s, err := Open(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { s.Close() })
	record := dc.Record{Values: []dc.Value{{Term: dc.Title, Text: "Báid"}}}
	for base := range int64(3) {
		if _, err := s.Save(t.Context(), Change{Record: record, Summary: summariseTitle(record), Base: base, Action: Edited}); err != nil {
			t.Fatal(err)
		}
		record.Number = 1
	}
	if _, err := s.writer.Exec(`PRAGMA foreign_keys = 0; ` + statement + `; PRAGMA foreign_keys = 1`); err != nil {
		t.Fatal(err)
	}
	return s
}

func TestVerifyNamesEachFaultAndReindexMendsTheDerived(t *testing.T) {
	for _, c := range []struct {
		statement string
		want      []string
		derived   bool
	}{
		{statement: `SELECT 1`},
		{statement: `DELETE FROM revisions WHERE revision = 2`, want: []string{"fault.history"}},
		{statement: `DELETE FROM revisions`, want: []string{"fault.history"}},
		{statement: `UPDATE revisions SET revision = 7 WHERE revision = 1`, want: []string{"fault.history"}},
		{statement: `UPDATE revisions SET document = '{"values":' WHERE revision != 2`, want: []string{"fault.document", "fault.document"}},
		{statement: `UPDATE revisions SET record = 9 WHERE revision = 1`, want: []string{"fault.reference", "fault.history"}},
		{statement: `DELETE FROM publications`, want: []string{"fault.publication"}, derived: true},
		{statement: `UPDATE publications SET checksum = 2`, want: []string{"fault.publication"}, derived: true},
		{statement: `UPDATE publications SET record = 9`, want: []string{"fault.publication", "fault.publication"}, derived: true},
		{statement: `UPDATE summaries SET title = 'Boats'`, want: []string{"fault.summary-stale"}, derived: true},
		{statement: `UPDATE cards SET card = x'00'`, want: []string{"fault.summary-stale"}, derived: true},
		{statement: `DELETE FROM words`, want: []string{"fault.summary-stale"}, derived: true},
		{statement: `INSERT INTO words (rowid, title) VALUES (9, 'stray')`, want: []string{"fault.summary-stray"}, derived: true},
		{statement: `UPDATE cards SET record = 9`, want: []string{"fault.summary-missing", "fault.summary-stray"}, derived: true},
		{statement: `UPDATE summaries SET record = 9`, want: []string{"fault.summary-stray", "fault.summary-missing"}, derived: true},
	} {
		t.Run(c.statement, func(t *testing.T) {
			s := openTampered(t, c.statement)
			wantFaults := func(want []string) {
				t.Helper()
				faults, err := s.Verify(t.Context(), summariseTitle)
				matches := func(f Fault, id string) bool { return f.Message.ID == id && f.Derived == c.derived }
				if err != nil || !slices.EqualFunc(faults, want, matches) {
					t.Errorf("found %+v, %v; want %q", faults, err, want)
				}
			}
			wantFaults(c.want)
			for after := range int64(2) {
				if _, err := s.Reindex(t.Context(), after, summariseTitle); err != nil {
					t.Fatal(err)
				}
			}
			if c.derived {
				c.want = nil
			}
			wantFaults(c.want)
		})
	}
}

func TestVerifyTrustsNoOldViewOfAWordIndex(t *testing.T) {
	for _, index := range []string{"words", "public_words"} {
		s, err := Open(t.Context(), t.TempDir())
		if err != nil {
			t.Fatal(err)
		}
		defer s.Close()
		s.reader.SetMaxOpenConns(1)
		for round := 1; round <= 3; round++ {
			err := errors.Join(
				execute(t.Context(), s.writer, `INSERT INTO `+index+` (rowid, title) VALUES (?, 'a boat')`, round),
				execute(t.Context(), s.writer, `INSERT INTO `+index+` (`+index+`) VALUES ('optimize')`))
			if err != nil {
				t.Fatal(err)
			}
			faults, err := s.Verify(t.Context(), summariseTitle)
			if err != nil || slices.ContainsFunc(faults, func(f Fault) bool { return f.Message.ID == "fault.file" }) {
				t.Errorf("after write %d to %s the faults are %v (%v)", round, index, faults, err)
			}
		}
	}
}
