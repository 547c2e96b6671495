// Package profile reads the profile files, which say what values a standard wants, and checks records against them.
package profile

import (
	"slices"

	"claru/internal/dc"
)

// Profile is one standard as data. It is not changed once loaded.
type Profile struct {
	ID       string `yaml:"id"`
	Extends  string `yaml:"extends"`
	Name     Text   `yaml:"name"`
	Summary  Text   `yaml:"summary"`  // one line, to choose the profile by
	Guidance Text   `yaml:"guidance"` // what to know before describing anything
	Target   Text   `yaml:"target"`   // completes "Ready for …"
	// Formats are the profile's own, for which it decides whether a record is ready. The first is previewed.
	Formats  []string   `yaml:"formats"`
	Null     bool       `yaml:"takesNull"` // whether the text "null" stands for an unknown value
	Rules    []Rule     `yaml:"rules"`     // for every value, beside its field's own
	Sections []Section  `yaml:"sections"`
	Groups   []Group    `yaml:"groups"`
	Builders []*Builder `yaml:"builders"`
	Fields   []*Field   `yaml:"fields"`

	file       []byte
	uploaded   bool
	lines      lines
	byTerm     map[dc.Term]*Field
	roleField  *Field
	own        map[dc.Term]Refinement // what the profile says of its terms
	other      *Field
	neighbours Set      // see [Profile.Among]
	hidden     []*Field // removed fields whose terms are not standard; records may still have their values
}

// File returns the profile file that the profile was read from. The caller must not change it.
func (p *Profile) File() []byte { return p.file }

// Uploaded reports whether the profile is an institution's own.
func (p *Profile) Uploaded() bool { return p.uploaded }

// Section is a heading of the form.
type Section struct {
	ID    string `yaml:"id"`
	Label Text   `yaml:"label"`
}

// Group is a set of fields of which one is required.
type Group struct {
	ID    string `yaml:"id"`
	Label Text   `yaml:"label"` // stands in place of each member's obligation
}

// OtherID is the id of the field, and of its section, that holds the values which a profile does not know.
const OtherID = "unlisted"

// Field returns the field with the given id. Any other id gives the field for unknown values.
func (p *Profile) Field(id string) *Field {
	for _, fields := range [][]*Field{p.Fields, HouseFields()} {
		if i := slices.IndexFunc(fields, func(f *Field) bool { return f.ID == id }); i >= 0 {
			return fields[i]
		}
	}
	return p.other
}

// FieldOf returns the field that holds values of the term, or the field for unknown values.
func (p *Profile) FieldOf(term dc.Term) *Field {
	if field, known := p.byTerm[term.Plain()]; known {
		return field
	}
	if term.IsRole() && p.roleField != nil {
		return p.roleField
	}
	return p.other
}

// Knows reports whether the profile has a field for the term.
func (p *Profile) Knows(term dc.Term) bool { return p.FieldOf(term) != p.other }

// AllFields returns the profile's fields, the house fields and then the one for unknown values.
func (p *Profile) AllFields() []*Field {
	return slices.Concat(p.Fields, HouseFields(), []*Field{p.other})
}

// Simple reports whether the profile uses the fifteen elements and nothing else.
func (p *Profile) Simple() bool {
	return !slices.ContainsFunc(p.Fields, func(f *Field) bool {
		return !f.Term.IsElement() || f.Roles || len(f.Refinements) > 0
	})
}

// Owns reports whether the format is one of the profile's own.
func (p *Profile) Owns(format string) bool { return slices.Contains(p.Formats, format) }

// ByField sorts a record's values into their fields, keeping their order.
func (p *Profile) ByField(record dc.Record) map[*Field][]dc.Value {
	values := map[*Field][]dc.Value{}
	for _, v := range record.Values {
		field := p.FieldOf(v.Term)
		values[field] = append(values[field], v)
	}
	return values
}
