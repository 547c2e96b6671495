package editor

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/vocab"
)

// Row holds one value. All that it shows is derived from that value, so what is shown is what is stored.
type Row struct {
	Key      string // starts the names and ids of its controls
	Field    *profile.Field
	Builder  *profile.Builder // nil for plain text, and for a field whose rows are all dates
	Value    dc.Value
	Unlinked Link   // what went with the text that has just been typed over
	Point    string // the coordinates of a chosen place, which the row offers to add

	Removed       bool // kept until the next save, so that the removal can be undone
	expanded      bool // its less used controls are in view
	Repaired      bool // a character that XML forbids was taken out
	NothingCopied bool // a copy from the previous record has just brought nothing
	reshaped      bool // what was typed now belongs in other boxes
}

// Control is the part of an input's name and id that follows the row's key.
type Control string

// The controls of a row.
const (
	FieldControl        Control = "field"
	BuilderControl      Control = "builder"
	StoredControl       Control = "stored" // the text as it was rendered, to tell what has been touched
	RemovedControl      Control = "removed"
	TermControl         Control = "term"
	WasControl          Control = "was"    // the term that a change of profile generalised
	WasAsControl        Control = "was-as" // and the one that it became
	FileControl         Control = "file"   // the checksum of the file that the value was read from
	LinkedControl       Control = "linked" // the address as it was rendered
	LinkedSchemeControl Control = "linked-scheme"
	RoleControl         Control = "role"
	TextControl         Control = "text"
	LangControl         Control = "lang"
	OtherLangControl    Control = "other-lang"
	FromControl         Control = "from"
	ToControl           Control = "to"
	URIControl          Control = "uri"
	SchemeControl       Control = "scheme"
	PointControl        Control = "point"
	PrivateControl      Control = "private"
)

// OtherLanguage is the menu option that says the language is typed in the box beside it.
// It cannot be a stored language, since no stored text starts with a space.
const OtherLanguage = " other"

// PartControl returns the control for one part of a builder.
func PartControl(part profile.Part) Control { return Control(partPrefix + part.Key) }

const partPrefix = "part-"

// Offered returns the hidden control that remembers what the form itself put into From or To.
func (c Control) Offered() Control { return c + "-offered" }

// ID returns the name, which is also the id, of one of the row's controls.
func (r *Row) ID(control Control) string { return r.Key + "-" + string(control) }

// FirstControl returns the id of the control in which typing starts.
func (r *Row) FirstControl() string {
	if r.HasParts() {
		return r.ID(PartControl(r.Builder.Parts[0]))
	}
	return r.ID(TextControl)
}

func rowOf(key string, field *profile.Field, v dc.Value) *Row {
	row := &Row{Key: key, Field: field, Value: v}
	if !field.HoldsDate(v) {
		row.Builder = field.BuilderOf(v)
	} else if !field.IsDated() {
		row.Builder = field.PeriodBuilder()
	}
	return row
}

// BlankRow returns a row as it is when just added.
func (f *Form) BlankRow(key string, field *profile.Field, builder *profile.Builder) *Row {
	row := &Row{Key: key, Field: field, Builder: builder, Value: dc.Value{Term: cmp.Or(field.Start, field.Term)}}
	if field.Language && builder == nil && len(f.Options.Languages) > 0 {
		row.Value.Lang = f.Options.Languages[0]
	}
	return row
}

// FirstBuilder returns the builder that a field's first row starts as, or nil for plain text.
func FirstBuilder(field *profile.Field) *profile.Builder {
	if i := slices.IndexFunc(field.Builders(), func(b *profile.Builder) bool { return b.First }); i >= 0 {
		return field.Builders()[i]
	}
	return nil
}

// HasSchemeBox reports whether the row asks for its vocabulary beside its text, and not among the less used controls.
func (r *Row) HasSchemeBox() bool { return len(r.Field.Schemes) > 0 && r.Builder == nil && !r.IsDate() }

// IsDate reports whether the row shows the date widget.
func (r *Row) IsDate() bool { return r.Field.IsDated() || r.Builder != nil && r.Builder.IsPeriod() }

// HasParts reports whether the row shows a box for each part in place of one for its text.
func (r *Row) HasParts() bool { return r.Builder != nil && !r.Builder.IsPeriod() }

// HasLanguage reports whether the row shows a language. One that came with a value always shows.
func (r *Row) HasLanguage() bool { return r.Field.Language && !r.HasParts() || r.Value.Lang != "" }

// RemembersText reports whether reading the row back depends on what it held when it was rendered.
func (r *Row) RemembersText() bool {
	return r.IsDate() || len(r.Field.Builders()) > 0 || r.Field.List() != nil || r.Value.URI != "" || r.Value.File != ""
}

// Text returns what stands in the row's main box.
func (r *Row) Text() string {
	if r.IsDate() {
		return dateWording(r.Value.Text)
	}
	return r.Value.Text
}

// TextIn is [Row.Text] as a person reads it, with words in place of a code.
func (r *Row) TextIn(l *msg.Locale) string {
	if r.IsDate() {
		return dates.InWords(l, r.Text())
	}
	return r.Field.InWords(l.Lang(), r.Text())
}

// Part returns what stands in the box for one part.
func (r *Row) Part(part profile.Part) string {
	return ForInput(r.Builder.Split(r.Value.Text).Get(part.Key))
}

// Role returns what stands in the box for the role.
func (r *Row) Role(lang string) string { return ForInput(vocab.RoleNameIn(lang, r.Value.Term)) }

// Summary returns a few words by which to know the row.
func (r *Row) Summary() string { return r.SummaryIn(msg.English()) }

// SummaryIn is [Row.Summary] in a language.
func (r *Row) SummaryIn(l *msg.Locale) string {
	if r.HasParts() {
		return dc.Excerpt(r.Part(r.Builder.Parts[0]), summaryLength)
	}
	return dc.Excerpt(r.TextIn(l), summaryLength)
}

const summaryLength = 40

// Expanded reports whether the less used controls have been asked for.
func (r *Row) Expanded() bool { return r.expanded }

// ShowsExtras reports whether the less used controls are in view. They are if asked for, or if they hold
// something that the rest of the row does not imply.
func (r *Row) ShowsExtras() bool {
	v := r.Value
	entry, _ := r.Field.List().Find(v.Text)
	schemeExpected := r.Builder != nil || r.IsDate() || r.HasSchemeBox() || v.Scheme == r.Field.ListScheme
	schemeExpected = schemeExpected || r.Field.PointBuilder() != nil // a gazetteer's, on both names of a place
	return r.expanded || v.Private || v.URI != "" && v.URI != entry.URI || v.Scheme != "" && !schemeExpected
}

// ForInput turns line breaks into spaces, because an input element would drop them and join the words.
func ForInput(text string) string { return strings.ReplaceAll(text, "\n", " ") }
