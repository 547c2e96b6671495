package intake

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
)

// mostPlacements bounds each of a survey's lists of files.
const mostPlacements = 500

// Placement is a file, by its whole path, and the record that it is for.
type Placement struct {
	Path    string
	Title   string
	File    string // of records
	Ordinal int
}

// PlacementList is the start of a list of files.
type PlacementList struct {
	First []Placement
	Count int
}

func (l *PlacementList) add(p Placement) {
	l.Count++
	if l.Count <= mostPlacements {
		l.First = append(l.First, p)
	}
}

// Placements says which file goes to which record.
type Placements struct {
	Attached PlacementList
	Missing  PlacementList // by the names that the records give
	LeftOver PlacementList // these have only a path
}

// Any reports whether the batch has or names any file to attach.
func (p *Placements) Any() bool { return p.Attached.Count+p.Missing.Count+p.LeftOver.Count > 0 }

// AddRecord lists the files that a record gets, and those that it lacks.
func (p *Placements) AddRecord(o Outcome) {
	const longest = 255
	title, _ := o.Record.First(dc.Title)
	placement := Placement{Title: dc.Excerpt(title.Text, longest), File: o.File, Ordinal: o.Ordinal}
	for _, path := range o.Attached {
		placement.Path = path
		p.Attached.add(placement)
	}
	for _, name := range o.Missing {
		placement.Path = dc.Excerpt(name, longest)
		p.Missing.add(placement)
	}
}

// AddNote lists the file, if the note is on one that goes to no record.
func (p *Placements) AddNote(note msg.Message) {
	if slices.Contains([]string{unmatchedNote, tiedNote, cataloguedNote}, note.ID) {
		p.LeftOver.add(Placement{Path: note.Args.Name})
	}
}
