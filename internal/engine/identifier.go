package engine

import (
	"cmp"
	"slices"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/serial"
)

// WithIdentifier returns a record with an identifier from its collection added last, unless it has one already.
func (e *Engine) WithIdentifier(record dc.Record, identifier string) dc.Record {
	if identifier != "" && e.AwaitsIdentifier(record) {
		record.Values = append(slices.Clip(record.Values), dc.Value{Term: identifierTerm(e.ProfileOf(record)), Text: identifier})
	}
	return record
}

// AwaitsIdentifier reports whether a record is in a collection, and has no identifier yet.
func (e *Engine) AwaitsIdentifier(record dc.Record) bool {
	return record.Collection != "" && e.LacksIdentifier(record)
}

// LacksIdentifier reports whether the field in which a collection puts its identifier is empty.
func (e *Engine) LacksIdentifier(record dc.Record) bool {
	p := e.ProfileOf(record)
	term := identifierTerm(p)
	field := p.FieldOf(term)
	return !slices.ContainsFunc(record.Values, func(v dc.Value) bool {
		return v.Term == term || !field.IsOther() && p.FieldOf(v.Term) == field
	})
}

// identifierTerm returns the term that an identifier typed into the profile's form would have.
func identifierTerm(p *profile.Profile) dc.Term {
	for _, field := range slices.Concat([]*profile.Field{p.FieldOf(dc.Identifier)}, p.Fields) {
		if !field.IsOther() && field.Obligation != profile.System && cmp.Or(field.Refines, field.Term).Element() == dc.Identifier {
			return cmp.Or(field.Start, field.Term)
		}
	}
	return dc.Identifier
}

// GivenIdentifiers returns those of a record's identifiers that fit a collection's pattern.
func (e *Engine) GivenIdentifiers(record dc.Record, pattern serial.Pattern) (given []dc.Value) {
	term := identifierTerm(e.ProfileOf(record))
	for _, v := range record.Values {
		if v.Term == term && pattern.Matches(v.Text) {
			given = append(given, v)
		}
	}
	return given
}

// IsIdentifier reports whether a value identifies its record.
func IsIdentifier(v dc.Value) bool {
	return v.Term.Element() == dc.Identifier && v.Term != "dcterms:bibliographicCitation" && v.Text != "" && v.Text != dc.Null
}

// OwnIdentifier returns the reference by which the institution knows a record: its first identifier of the kind that
// a collection gives, or failing that its first of any kind, such as an ISBN.
func (e *Engine) OwnIdentifier(record dc.Record) string {
	term := identifierTerm(e.ProfileOf(record))
	for _, v := range record.Values {
		if v.Term == term && IsIdentifier(v) {
			return v.Text
		}
	}
	return FirstIdentifier(record)
}

// FirstIdentifier returns the text of a record's first identifier, if it has one.
func FirstIdentifier(record dc.Record) string {
	if at := slices.IndexFunc(record.Values, IsIdentifier); at >= 0 {
		return record.Values[at].Text
	}
	return ""
}
