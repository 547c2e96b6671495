package profile

import (
	"cmp"
	"slices"
	"time"

	"claru/internal/dc"
)

// Supply says what the system puts into a field that has no value.
type Supply struct {
	From     Source  `yaml:"from"`
	As       dc.Term `yaml:"as"`       // a term that tells the supplied value from a typed one
	Editable bool    `yaml:"editable"` // for a field of the system's: a person may override it
}

// Source is something that the system knows about a record.
type Source string

// The sources.
const (
	FromInstitution Source = "institution"
	FromAddress     Source = "address"
	FromCreation    Source = "created"
	FromCreationDay Source = "created-day"
)

// Facts is what the system knows about a record. It leaves out what it does not know yet.
type Facts struct {
	Institution string
	Address     string
	Created     time.Time
}

func (f Facts) text(source Source) string {
	switch {
	case source == FromInstitution:
		return f.Institution
	case source == FromAddress:
		return f.Address
	case source == FromCreation && !f.Created.IsZero():
		return f.Created.UTC().Format(time.RFC3339)
	case source == FromCreationDay && !f.Created.IsZero():
		return f.Created.UTC().Format(time.DateOnly)
	}
	return ""
}

// ReadOnly reports whether the field's values are the system's alone.
func (f *Field) ReadOnly() bool { return f.Obligation == System && !f.Supply.Editable }

// Supply returns the record with the system's values added to the fields that have none. It replaces nothing.
func (p *Profile) Supply(record dc.Record, facts Facts) dc.Record {
	for _, field := range p.Fields {
		text := facts.text(field.Supply.From)
		if text == "" || slices.Contains(record.Unavailable, field.Term) ||
			slices.ContainsFunc(record.Values, func(v dc.Value) bool { return p.FieldOf(v.Term) == field }) {
			continue
		}
		record.Values = append(slices.Clip(record.Values), dc.Value{Term: cmp.Or(field.Supply.As, field.Term), Text: text})
	}
	return record
}

// WithoutSupplied returns a copy of a record without what the system said of the original.
func (p *Profile) WithoutSupplied(record dc.Record) dc.Record {
	record.Values = slices.DeleteFunc(slices.Clone(record.Values), func(v dc.Value) bool {
		field := p.FieldOf(v.Term)
		return field.Obligation == System && (field.Supply.As == "" || v.Term == field.Supply.As)
	})
	return record
}
