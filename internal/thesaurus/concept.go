// Package thesaurus reads a thesaurus or a gazetteer from the file that its maker publishes. It stores nothing.
package thesaurus

import (
	"claru/internal/grid"
	"claru/internal/msg"
)

// Label is a name or a note. Its language is a lower-case tag, or empty if the file does not say.
type Label struct {
	Text string `json:"text"`
	Lang string `json:"lang,omitempty"`
}

// Concept is what a file says of one term or place. A reader holds little in memory,
// so it may give a concept in several pieces, which have the same Key.
type Concept struct {
	Key string // what the rest of the file calls it
	URI string

	Preferred []Label
	Others    []Label // alternative, hidden and USE labels
	Notes     []Label

	// These are keys, in the direction that the file states them.
	Broader, Narrower, Related []string

	Place *Place

	Excluded bool // the key is not of a usable concept, but of a collection, a scheme or a withdrawn term
}

// Place is what a gazetteer adds to a concept.
type Place struct {
	grid.Point
	Within []Label `json:"within,omitempty"` // its county, in each language given
	Kind   string  `json:"kind,omitempty"`   // in the file's words, such as "barony"
	Town   bool    `json:"town,omitempty"`   // people live there, so a map shows it
	Size   int     `json:"size,omitempty"`   // its population, or a guess from its class
}

// Summary is what a file says of itself.
type Summary struct {
	Title  string        // if it gives one
	Scheme string        // the usual name, if the file is one that is recognised
	Notes  []msg.Message // what was assumed or passed over
}
