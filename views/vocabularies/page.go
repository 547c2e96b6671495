// Package vocabularies holds the pages on which an administrator loads and looks after thesauri and gazetteers.
package vocabularies

import (
	"context"
	"slices"
	"strings"
	"time"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/ui"
)

// The names of the forms' controls. The file comes last in its form, so that it can be read as it arrives.
const (
	NameControl   = "name"
	SchemeControl = "scheme"
	FieldControl  = "field"
	TokenControl  = "token"
	FileControl   = "file"
)

// Opened begins the names of the hidden controls that say what a form was opened with.
const Opened = "opened-"

// Details are what an administrator chooses for a vocabulary.
type Details struct {
	Name, Scheme string
	Fields       []dc.Term
}

// Vocabulary is one that is loaded.
type Vocabulary struct {
	Details
	ID     int64
	File   string
	Loaded time.Time

	FieldLabels []string

	Concepts, OtherLabels, Places int
}

// counts words how much it holds.
func (v Vocabulary) counts(ctx context.Context) string {
	var counts []string
	add := func(id string, count int) {
		if count > 0 {
			counts = append(counts, ui.F(ctx, id, msg.Args{Count: count}))
		}
	}
	add("vocabularies.terms", v.Concepts-v.Places)
	add("vocabularies.places", v.Places)
	add("vocabularies.others", v.OtherLabels)
	return strings.Join(counts, ", ")
}

// Field is one that can have a vocabulary.
type Field struct {
	Term  dc.Term
	Label string
}

// Fields are all that can.
type Fields []Field

// usualFields are shown at once. The dozens of others wait behind a summary.
var usualFields = []dc.Term{dc.Subject, "dcterms:spatial", dc.Coverage, dc.Type}

// split parts the usual and the chosen fields from the rest.
func (fields Fields) split(chosen []dc.Term) (shown, rest Fields) {
	for _, field := range fields {
		if slices.Contains(usualFields, field.Term) || slices.Contains(chosen, field.Term) {
			shown = append(shown, field)
		} else {
			rest = append(rest, field)
		}
	}
	return shown, rest
}

// Form is what both pages need for their forms.
type Form struct {
	Typed    Details
	Opened   Details
	Fields   Fields
	Token    string
	MaxBytes int64
	Refusal  string // why the last post was refused
}

// ListPage is the vocabularies that are loaded, and the form for another.
type ListPage struct {
	Form
	Vocabularies []Vocabulary
}

// Page is one vocabulary.
type Page struct {
	Form
	Vocabulary Vocabulary
	Dropped    []DroppedTerm
}

// DroppedTerm is one that records use, and that the latest edition lacks.
type DroppedTerm struct {
	Label   string
	Field   Field
	Records int
}

func (d DroppedTerm) recordsPath() string {
	return ui.SearchPath(route.Records.Path(), search.Request{}.With(search.Filter{Kind: search.Kind(d.Field.Term), Text: d.Label}))
}
