// Package dc holds the catalogue's vocabulary: records, values, terms and problems.
package dc

import "slices"

// The largest record that is stored or read.
const (
	MaxValues      = 2_000
	MaxValueLength = 100_000 // in characters
)

// Null is the text of a value that is known to be unknown. It meets an obligation and is never displayed.
const Null = "null"

// Value is one statement about an object.
type Value struct {
	Term    Term   `json:"term"`
	Text    string `json:"text"`
	Lang    string `json:"lang,omitempty"`   // a BCP 47 tag, or whatever was typed in place of one
	Scheme  string `json:"scheme,omitempty"` // without a prefix: LCSH, Period, W3CDTF
	URI     string `json:"uri,omitempty"`
	Private bool   `json:"private,omitempty"`
	// Was is the term that the value had before a change of profile generalised it, so that it can return.
	Was Term `json:"was,omitempty"`
	// File is the checksum of the attached file that the value was read from. It is empty for one that someone typed.
	File string `json:"file,omitempty"`
}

// Blank reports whether the value says nothing.
func (v Value) Blank() bool { return v.Text == "" && v.URI == "" }

// Record describes one object. Its JSON is both the json format and the stored form.
type Record struct {
	Number  int64   `json:"number,omitempty"` // zero until it is in a catalogue
	Profile string  `json:"profile"`
	Values  []Value `json:"values"`
	// Unavailable lists the fields, by term, that the cataloguer ticked as "not available".
	Unavailable []Term `json:"unavailable,omitempty"`
	Files       []File `json:"files,omitempty"`
	Collection  string `json:"collection,omitempty"` // its name
	// Published says that someone wants the record in public. It is there only while it is also fit to be.
	Published bool `json:"published,omitempty"`
}

// Clone returns a record that shares no memory with r.
func (r Record) Clone() Record {
	r.Values, r.Unavailable, r.Files = slices.Clone(r.Values), slices.Clone(r.Unavailable), slices.Clone(r.Files)
	return r
}

// Empty reports whether the record has neither values nor files.
func (r Record) Empty() bool { return len(r.Values) == 0 && len(r.Files) == 0 }

// Bytes returns roughly how much text the record holds.
func (r Record) Bytes() (bytes int) {
	for _, v := range r.Values {
		bytes += len(v.Term) + len(v.Text) + len(v.Lang) + len(v.Scheme) + len(v.URI)
	}
	for _, file := range r.Files {
		bytes += len(file.Name) + len(file.SHA256) + len(file.Transcript.Text)
	}
	return bytes
}

// First returns the first value that is the given element or refines it, preferring the element itself.
func (r Record) First(element Term) (Value, bool) {
	var refined Value
	for _, v := range r.Values {
		switch {
		case v.Text == Null:
		case v.Term == element:
			return v, true
		case refined.Term == "" && v.Term.Element() == element:
			refined = v
		}
	}
	return refined, refined.Term != ""
}
