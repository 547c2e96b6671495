package intake

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
)

// Verdict is what an import does with a record.
type Verdict int

// The verdicts.
const (
	Add       Verdict = iota
	Edit              // it is an export of this catalogue's record, and has been edited
	Unchanged         // it is such an export, and says nothing new
	Duplicate         // it has been imported before
	Refuse            // a note says why
	verdicts
)

// Outcome is what an import would do with one record.
type Outcome struct {
	Verdict Verdict
	File    string
	Ordinal int
	Record  dc.Record // as it would stand
	Before  dc.Record // as it stands, for an edit
	Profile *profile.Profile
	Needed  int // its problems, as a list counts them
	Checks  int

	Attached []string // the whole paths of the files that it gets
	Missing  []string // the names of those that it does not

	Defaults   []dc.Value // those that a new record takes from its collection
	Identifier string     // the one that it would be given now
}

// Survey is what importing a batch would do.
type Survey struct {
	Counts      [verdicts]int
	Ready       int // of those to be added
	Deleted     int // by the harvest that lists them
	Files       int // to be attached
	Published   int
	Unpublished int // marked as published in the batch, and not to be so here
	Renumbered  int // numbered by another catalogue
	Completion  Completion

	Obstacles  []Obstacle
	First      []Outcome // of those to be added
	Edits      []Outcome // the first
	Placements Placements
	Tree       Tree
	Remarks    Remarks
	Lists      Lists
	Columns    []Column
	Sheets     []Sheet
	Unsettled  []msg.Message // the columns that may close a record, and that a publishing import would not heed
	Faults     []error       // the first
	Faulty     int           // the files that cannot be read
}

// Completion counts the new records that their collections can add to, and those that they do add to as chosen.
type Completion struct {
	Fillable, Filled     int // with defaults
	Numberable, Numbered int
	Unnumbered           int // to be left without an identifier, although numbering was chosen
}

// Obstacle is a field that keeps new records from being ready.
type Obstacle struct {
	Field   *profile.Field
	Records int
}

// HoldBack counts one more record that a field keeps from being ready.
func (s *Survey) HoldBack(field *profile.Field) {
	i := slices.IndexFunc(s.Obstacles, func(o Obstacle) bool { return o.Field.Label == field.Label })
	if i < 0 {
		i = len(s.Obstacles)
		s.Obstacles = append(s.Obstacles, Obstacle{Field: field})
	}
	s.Obstacles[i].Records++
}

// Unready counts the new records that are not ready.
func (s *Survey) Unready() int { return s.Counts[Add] - s.Ready }

// Total counts the records, whatever becomes of them.
func (s *Survey) Total() (total int) {
	for _, count := range s.Counts {
		total += count
	}
	return total
}

// Saves counts the records that would be added or edited.
func (s *Survey) Saves() int { return s.Counts[Add] + s.Counts[Edit] }

// CanStart reports whether every file can be read, no column is unsettled, and there is something to save.
func (s *Survey) CanStart() bool { return s.Faulty == 0 && len(s.Unsettled) == 0 && s.Saves() > 0 }
