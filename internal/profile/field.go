package profile

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/vocab"
)

// Obligation says how much a standard wants a field.
type Obligation string

// The obligations.
const (
	Required    Obligation = "required"
	IfAvailable Obligation = "required-if-available" // settled by a value, or by ticking "not available"
	System      Obligation = "system"                // supplied by the system
	OneOfGroup  Obligation = "one-of-group"
	Recommended Obligation = "recommended"
	Optional    Obligation = "optional"
)

// Kind says how a field's text is entered.
type Kind string

// The kinds of field.
const (
	Line      Kind = "line"
	Paragraph Kind = "paragraph"
	Date      Kind = "date"
	// Era is a date that may also be a named period, such as "Victorian".
	Era Kind = "era"
)

// Field is one question on the form, answered by any number of values.
type Field struct {
	ID      string  `yaml:"id"`
	Section string  `yaml:"section"`
	Term    dc.Term `yaml:"term"`
	Refines dc.Term `yaml:"refines"` // for a term of the profile's own: a broader term, or "none"
	IRI     string  `yaml:"iri"`     // the term in full, where its prefix is not a well-known one
	// After and Remove place a new field, or drop an inherited one, in a profile that extends another.
	After  string `yaml:"after"`
	Remove bool   `yaml:"remove"`

	Label    Text     `yaml:"label"`
	Help     Text     `yaml:"help"`
	More     Text     `yaml:"more"` // further help, shown with the examples
	Ask      Text     `yaml:"ask"`  // completes "Rights: …" when the field is needed
	Add      Text     `yaml:"add"`  // the button for another row
	Examples []string `yaml:"examples"`

	Obligation Obligation `yaml:"obligation"`
	Group      string     `yaml:"group"`
	MetBy      []dc.Term  `yaml:"metBy"`      // terms of other fields that meet the obligation too
	MetByRoles bool       `yaml:"metByRoles"` // as does any role in DRI's schema
	StandIns   []dc.Term  `yaml:"standIns"`   // terms shown here, which the profile's format writes as Term if need be

	Kind        Kind         `yaml:"kind"`
	Common      bool         `yaml:"common"` // shown on a new form although not required
	Language    bool         `yaml:"language"`
	Roles       bool         `yaml:"roles"`
	Refinements []Refinement `yaml:"refinements"`
	ListName    string       `yaml:"list"`
	BuilderIDs  []string     `yaml:"builders"`
	Unknown     string       `yaml:"unknown"` // what "Not known" enters
	Rules       []Rule       `yaml:"rules"`

	Single     bool         `yaml:"single"`     // not repeatable
	Start      dc.Term      `yaml:"start"`      // the refinement that a new row has
	Choices    []ListChoice `yaml:"choices"`    // a pick list of the profile's own
	ListScheme string       `yaml:"listScheme"` // the scheme that a value from the pick list gets
	Schemes    []Choice     `yaml:"schemes"`    // offered in a menu on the row
	Citations  bool         `yaml:"citations"`  // offers citations made from the record
	Management bool         `yaml:"management"` // kept out of every shared format but that of a standard which asks for it
	// PublicIf keeps a record out of public unless the field has a value, and each of its values is one of these.
	PublicIf []string `yaml:"publicIf"`

	Supply   Supply     `yaml:"supply"`
	FromFile []FileFill `yaml:"fromFile"`

	lines    lines
	list     vocab.List
	builders []*Builder
	group    Group
	peers    []*Field // the members of its group, or just the field itself
}

// Refinement is a narrower term, offered in a menu on the row.
type Refinement struct {
	Term  dc.Term `yaml:"term"`
	Label Text    `yaml:"label"`
	// How it is said where the term is not known: a broader term, a role to add, a scheme to give.
	Refines dc.Term `yaml:"refines"`
	Role    dc.Term `yaml:"role"`
	Scheme  string  `yaml:"scheme"`
}

// ListChoice is one entry of a field's own pick list.
type ListChoice struct {
	Value string `yaml:"value"` // what is stored
	Label Text   `yaml:"label"` // what it means, where the value does not say
	URI   string `yaml:"uri"`
}

// List returns the field's pick list, if it has one.
func (f *Field) List() vocab.List { return f.list }

// Builders returns the structured values that the field offers.
func (f *Field) Builders() []*Builder { return f.builders }

// GroupLabel returns what stands in place of the obligation for a member of a group.
func (f *Field) GroupLabel() Text { return f.group.Label }

// IsOther reports whether this is the field for values that the profile does not know.
func (f *Field) IsOther() bool { return f.ID == OtherID }

// Identifies reports whether the field's values tell one object from another, so that no two records share them.
func (f *Field) Identifies() bool {
	return cmp.Or(f.Refines, f.Term).Element() == dc.Identifier || f.Term == dc.AccessionNumber
}

// Demanded reports whether a record without this field is not ready. In a group it is true of the first member only.
func (f *Field) Demanded() bool {
	return f.Obligation == Required || f.Obligation == IfAvailable || f.Obligation == OneOfGroup && f.peers[0] == f
}

// ShownAtFirst reports whether a new form shows the field. One that decides what is in public must not be overlooked.
func (f *Field) ShownAtFirst() bool { return f.Common || f.Demanded() || len(f.PublicIf) > 0 }

// ListsLanguages reports whether the field's pick list is one of language codes.
func (f *Field) ListsLanguages() bool { return strings.HasPrefix(f.ListName, vocab.Languages) }

// ListsTypes reports whether the field's pick list is one of types of object.
func (f *Field) ListsTypes() bool {
	return f.ListName == vocab.DCMITypes || f.ListName == vocab.DRITypes
}

// IsDated reports whether all of the field's values are dates.
func (f *Field) IsDated() bool { return f.Kind == Date || f.Kind == Era }

// PeriodBuilder returns the builder with which a field that is not dated offers dates, or nil.
func (f *Field) PeriodBuilder() *Builder {
	if i := slices.IndexFunc(f.builders, (*Builder).IsPeriod); i >= 0 {
		return f.builders[i]
	}
	return nil
}

// HoldsDate reports whether a value of this field is read as a date.
func (f *Field) HoldsDate(v dc.Value) bool {
	switch {
	case f.IsDated():
		return true
	case f.IsOther():
		return v.Term.Element() == dc.Date || v.Term == dc.Temporal
	}
	_, period := dates.ParsePeriod(v.Text)
	return period && f.PeriodBuilder() != nil && f.BuilderOf(v) == nil
}

// BuilderOf returns the builder whose parts a value has, or nil.
func (f *Field) BuilderOf(v dc.Value) *Builder {
	for _, builder := range f.builders {
		if builder.recognises(v) {
			return builder
		}
	}
	return nil
}

// Builder returns the field's builder with the given id, or nil.
func (f *Field) Builder(id string) *Builder { return findBuilder(f.builders, id) }

// PointBuilder returns the builder with which the field takes a Point, or nil.
func (f *Field) PointBuilder() *Builder {
	if i := slices.IndexFunc(f.builders, func(b *Builder) bool { return b.Scheme == PointScheme }); i >= 0 {
		return f.builders[i]
	}
	return nil
}

// metBy reports whether a value of a term that the field does not hold meets its obligation.
func (f *Field) metBy(term dc.Term) bool {
	if f.MetByRoles && term.Prefix() == dc.RelatorPrefix && term != dc.Depicted {
		if relator, _ := vocab.RelatorByCode(term.Name()); relator.InDRISchema {
			return true
		}
	}
	return slices.Contains(f.MetBy, term)
}
