// Package sheet turns the rows of a spreadsheet into records, and records into rows that come back unchanged.
package sheet

import (
	"slices"

	"claru/internal/dc"
)

// Use says what a column holds.
type Use string

// The uses that any sheet's columns may have.
const (
	Unknown   Use = ""        // left out, for want of a meaning
	Ignored   Use = "ignored" // left out on purpose
	Values    Use = "values"  // values of the column's term
	FileNames Use = "files"
	Latitude  Use = "latitude" // makes a Point with the longitude
	Longitude Use = "longitude"
)

// The uses of our own columns that describe a whole record.
const (
	Number      Use = "record"
	Revision    Use = "revision"
	Created     Use = "created"
	Profile     Use = "profile"
	Collection  Use = "collection"
	Unavailable Use = "not available"
	ValueOrder  Use = "order" // the terms of the record's values, where the columns would put them in another order
)

// The uses of our own columns that add to the cell in another.
const (
	Language  Use = "language"
	Scheme    Use = "scheme"
	URI       Use = "link"
	Private   Use = "private"
	Was       Use = "was"
	Continued Use = "continued" // the rest of a text that is too long for one cell
)

var (
	recordUses = []Use{Number, Revision, Created, Profile, Collection, Unavailable, ValueOrder}
	partUses   = []Use{Language, Scheme, URI, Private, Was}
)

// Own reports whether only our own sheets have such columns.
func (u Use) Own() bool { return slices.Contains(recordUses, u) || u.addsToAnother() }

func (u Use) addsToAnother() bool { return u == Continued || slices.Contains(partUses, u) }

// Column says how one column is read.
type Column struct {
	Heading   string
	Use       Use
	Term      dc.Term
	Lang      string
	Scheme    string
	Separator string // between the values or file names packed in a cell: see [Split]
	Of        int    // the column that this one adds to, counted from zero

	guessed guessedForm
}

// Mapping says how a sheet is read.
type Mapping struct {
	Columns []Column
	Profile string // of the rows that name none, if the headings imply one
	Own     bool   // the sheet began as one of ours, so its cells are escaped
}

// Has reports whether a column has the use.
func (m Mapping) Has(use Use) bool {
	return slices.ContainsFunc(m.Columns, func(c Column) bool { return c.Use == use })
}

// Covers reports whether a column holds the term. If none does, the sheet says nothing about its values.
func (m Mapping) Covers(term dc.Term) bool {
	return slices.ContainsFunc(m.Columns, func(c Column) bool { return c.Use == Values && c.Term == term })
}
