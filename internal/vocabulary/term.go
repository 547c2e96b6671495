// Package vocabulary keeps the thesauri and gazetteers that an administrator has loaded, and finds terms in them.
package vocabulary

import (
	"strconv"
	"time"

	"claru/internal/dc"
	"claru/internal/thesaurus"
	"claru/store"
)

// Vocabulary is one loaded thesaurus or gazetteer. Its id outlasts a new edition.
type Vocabulary struct {
	ID     int64
	Name   string
	Scheme string
	Fields []dc.Term
	File   string
	Loaded time.Time

	Concepts    int
	OtherLabels int
	Places      int

	edition store.Edition
}

// Term is a concept, worded for one language.
type Term struct {
	ID         int64 // good until its vocabulary is next loaded
	Vocabulary Vocabulary
	URI        string
	Label      thesaurus.Label   // the preferred one in that language, or else the nearest
	Preferred  []thesaurus.Label // in every language
	Note       string
	Place      *thesaurus.Place
}

// Match is a term that some text led to.
type Match struct {
	Term
	Via string // the label that matched, if it is not the term's Label
}

// Query is a search for terms.
type Query struct {
	Text  string
	Lang  string
	Field dc.Term // empty for every field
	Only  int64   // a vocabulary's id, or 0 for all of the field's
	Limit int
}

// Neighbours are the terms one step from a term, each list in order of label.
type Neighbours struct {
	Term                       Term
	Broader, Narrower, Related []Term
}

// Apply returns the value with the term's label, scheme and URI.
func (t Term) Apply(v dc.Value) dc.Value {
	v.Text, v.URI = t.Label.Text, t.URI
	if v.Lang != "" && t.Label.Lang != "" && baseOf(v.Lang) != baseOf(t.Label.Lang) {
		v.Lang = t.Label.Lang // the term has no label in the value's language
	}
	if !t.Vocabulary.HasScheme(v.Scheme) {
		v.Scheme = t.Vocabulary.Scheme
	}
	return v
}

// Degrees returns a place's position to about a metre, and nothing for any other term.
func (t Term) Degrees() (north, east string) {
	if t.Place == nil {
		return "", ""
	}
	const decimals = 5
	return strconv.FormatFloat(t.Place.North, 'f', decimals, 64), strconv.FormatFloat(t.Place.East, 'f', decimals, 64)
}
