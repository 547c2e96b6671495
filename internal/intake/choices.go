package intake

import (
	"bytes"
	"cmp"
	"encoding/json"

	"claru/internal/dc"
	"claru/internal/sheet"
)

// defaultSeparator is what most systems pack their lists with.
const defaultSeparator = ";"

// Choices are what someone wants done with a batch. The zero value takes the records as they are.
type Choices struct {
	Profile    string    `json:"profile,omitempty"`    // in place of the one that each file names or implies
	Collection string    `json:"collection,omitempty"` // likewise
	Matches    Matches   `json:"matches,omitempty"`
	Split      []dc.Term `json:"split,omitempty"` // the fields whose values are lists
	Separator  string    `json:"separator,omitempty"`
	Publish    bool      `json:"publish,omitempty"`
	Again      bool      `json:"again,omitempty"`    // add even the records that the catalogue has already
	Defaults   bool      `json:"defaults,omitempty"` // fill each new record's empty fields from its collection's defaults
	Number     bool      `json:"number,omitempty"`   // give each new record that has no identifier its collection's next

	Sheets        map[string]SheetChoices `json:"sheets,omitempty"` // by the name of the file, or under [EverySheet]
	Languages     Languages               `json:"languages,omitempty"`
	KeepUnmatched bool                    `json:"keepUnmatched,omitempty"` // send each column that has no field to [OwnName]

	// CollectionID is the id of that collection if it exists, so that the records follow it through a change of name.
	CollectionID int64 `json:"collectionId,omitempty"`
}

// ListSeparator returns the text that separates the items of a list.
func (c Choices) ListSeparator() string { return cmp.Or(c.Separator, defaultSeparator) }

// Unpack splits the lists in the chosen fields.
func (c Choices) Unpack(values []dc.Value) []dc.Value {
	if len(c.Split) == 0 {
		return values
	}
	separators := map[dc.Term]string{}
	for _, v := range values {
		for _, term := range c.Split {
			if term.Plain() == v.Term.Plain() {
				separators[v.Term] = c.ListSeparator()
			}
		}
	}
	return sheet.SplitValues(values, separators)
}

// Equal reports whether two sets of choices are the same as they are stored, where empty and missing do not differ.
func (c Choices) Equal(other Choices) bool {
	mine, _ := json.Marshal(c)
	theirs, _ := json.Marshal(other)
	return bytes.Equal(mine, theirs)
}
