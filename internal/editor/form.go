// Package editor is the cataloguing form as data: rows made from a record, read back from a post,
// changed by the form's buttons and turned into a record again.
package editor

import (
	"crypto/rand"
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/profile"
)

// Options holds the institution's settings that the form depends on.
type Options struct {
	profile.Options
	Languages   []string // offered first; a new row starts in the first
	Institution string
	Compact     bool // the layout, which always shows the identifier
	// TracesOf knows more of files than a record holds, such as their dimensions. It may be nil.
	TracesOf func([]dc.File) profile.FileTraces
	// ReadFiles returns what could be read of stored files. It may be nil.
	ReadFiles func([]dc.File) []profile.FileReading
}

// Supplies reports whether the system fills a field that is left empty.
func (o Options) Supplies(field *profile.Field) bool {
	return field.Supply.From != "" && (field.Supply.From != profile.FromInstitution || o.Institution != "")
}

// Form is one opened form.
type Form struct {
	Profile *profile.Profile
	Options Options
	// Token tells this form from every other, also from one for the same record in another tab.
	Token   string
	Earlier Earlier
	Base    int64 // the revision that it was opened at
	// CollectionID says which collection the record is in, whatever that is called by the time of saving.
	CollectionID int64
	// Describes is the collection whose own record the form was opened to make, or 0.
	Describes int64
	Focus     string // the id of the control that should take the focus

	Pinned []string // the ids of the fields that "Save and add another" keeps
	Start  string   // a fingerprint of the values that a new form began with
	// Recheck asks for remarks on the last save's changes too, since a form without script has not shown them yet.
	Recheck bool

	FilesChanged bool         // since the form was posted
	Filling      Filling      // since then too
	Transcribing Transcribing // and since then
	Unattached   []string     // the names of uploads that could not be read back

	record dc.Record // all but the values and the files, which the rows hold
	rows   map[*profile.Field][]*Row

	files     []*FileRow
	shownFile string // the key of the one that was asked for
	described []*profile.Field
}

// Earlier is the work that a form continues, if it was opened on a draft.
type Earlier struct {
	First           string // the token of the form that the work began in
	Token, Checksum string // of the draft
}

// New opens a form on a record, in the record's profile.
func New(p *profile.Profile, record dc.Record, options Options) *Form {
	f := &Form{Profile: p, Options: options, Token: rand.Text()}
	f.load(record)
	for _, file := range record.Files {
		f.files = append(f.files, fileRowOf(file))
	}
	return f
}

func (f *Form) load(record dc.Record) {
	f.record, f.rows = record, map[*profile.Field][]*Row{}
	f.record.Values = nil
	for i, v := range record.Values {
		field := f.Profile.FieldOf(v.Term)
		f.rows[field] = append(f.rows[field], rowOf("r"+strconv.Itoa(i+1), field, v))
	}
	f.showCommonFields()
}

func (f *Form) showCommonFields() {
	for _, field := range f.Profile.Fields {
		wanted := field.ShownAtFirst() || f.Options.Compact && field == f.Profile.FieldOf(dc.Identifier) && !field.ReadOnly()
		if wanted && !f.Options.Supplies(field) && len(f.rows[field]) == 0 {
			f.rows[field] = []*Row{f.BlankRow(newKey(), field, FirstBuilder(field))}
		}
	}
}

// SetCompact changes the layout.
func (f *Form) SetCompact(compact bool) {
	f.Options.Compact = compact
	f.showCommonFields()
}

// Number returns the record's number, or zero if it has never been saved.
func (f *Form) Number() int64 { return f.record.Number }

// ComparedWith returns a revision. Only values that differ from it are compared with the rest of the catalogue.
func (f *Form) ComparedWith() int64 {
	if f.Recheck {
		return f.Base - 1
	}
	return f.Base
}

// ProfileID returns the id that the record gives, which may be that of a profile no longer on offer.
func (f *Form) ProfileID() string { return f.record.Profile }

// Collection returns the name of the record's collection, or "".
func (f *Form) Collection() string { return f.record.Collection }

// MakesDescription reports whether saving would make the own record of the collection that the form is in.
func (f *Form) MakesDescription() bool {
	return f.Number() == 0 && f.Describes != 0 && f.Describes == f.CollectionID
}

// NameCollection gives the record its collection's present name.
func (f *Form) NameCollection(name string) { f.record.Collection = name }

// Unavailable returns the terms ticked as "not available".
func (f *Form) Unavailable() []dc.Term { return f.record.Unavailable }

// Rows returns a field's rows, with those that are blank or removed. A field without rows is not shown.
func (f *Form) Rows(field *profile.Field) []*Row { return f.rows[field] }

// FilledRows returns the rows that hold the record's values, each at its value's position.
func (f *Form) FilledRows() []*Row {
	var filled []*Row
	for _, field := range f.Profile.AllFields() {
		for _, row := range f.rows[field] {
			if !row.Removed && !row.Value.Blank() {
				filled = append(filled, row)
			}
		}
	}
	return filled
}

// Record returns what saving the form would store.
func (f *Form) Record() dc.Record {
	record, rows := f.record, f.FilledRows()
	record.Values, record.Files = make([]dc.Value, len(rows)), f.keptFiles()
	for i, row := range rows {
		record.Values[i] = row.Value
	}
	return record
}

// SwitchProfile lays the form out again for its record as converted to another profile.
func (f *Form) SwitchProfile(p *profile.Profile, converted dc.Record) {
	untouched, repaired := f.Untouched(), map[string]bool{}
	for _, row := range f.FilledRows() {
		repaired[row.Value.Text] = repaired[row.Value.Text] || row.Repaired
	}
	f.Profile = p
	f.load(converted)
	for _, row := range f.FilledRows() {
		row.Repaired = repaired[row.Value.Text]
	}
	if untouched {
		f.Begin()
	}
}

// Adopt prepares a form that has already created a record to be saved again:
// over the record with the number, or as a new one if the number is zero.
func (f *Form) Adopt(number int64) {
	if number == 0 {
		// The token is not random, so that a second press of the button is recognised as a resent form.
		f.Token = fmt.Sprintf("%.16x", sha256.Sum256(fmt.Appendf(nil, "%s %#v", f.Token, f.Record())))
		f.Earlier.First = ""
	} else {
		f.record.Number, f.Base = number, 1
	}
}

// FocusTitle puts the caret where typing usually starts, or else in the first row.
func (f *Form) FocusTitle() {
	for _, field := range slices.Concat([]*profile.Field{f.Profile.FieldOf(dc.Title)}, f.Profile.Fields) {
		if rows := f.rows[field]; len(rows) > 0 {
			f.Focus = rows[0].FirstControl()
			return
		}
	}
}

// Row returns the row with a key, or nil.
func (f *Form) Row(key string) *Row {
	row, _ := f.find(key)
	return row
}

func (f *Form) find(key string) (row *Row, index int) {
	for _, rows := range f.rows {
		if i := slices.IndexFunc(rows, func(r *Row) bool { return r.Key == key }); i >= 0 {
			return rows[i], i
		}
	}
	return nil, -1
}

// place puts a value into its field's first blank row, which keeps its key and stays private, or else after the last.
func (f *Form) place(field *profile.Field, v dc.Value) *Row {
	row := rowOf(newKey(), field, v)
	if blank := f.firstBlank(field); blank >= 0 {
		was := f.rows[field][blank]
		row.Key, row.Value.Private = was.Key, v.Private || was.Value.Private
		f.rows[field][blank] = row
	} else {
		f.rows[field] = append(f.rows[field], row)
	}
	return row
}

func (f *Form) firstBlank(field *profile.Field) int {
	return slices.IndexFunc(f.rows[field], func(r *Row) bool { return !r.Removed && r.Value.Blank() })
}

// newKey is random because the page's script makes rows too, and their keys must not collide.
func newKey() string { return "n" + strings.ToLower(rand.Text()[:8]) }
