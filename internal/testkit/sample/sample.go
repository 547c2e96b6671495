// Package sample builds records for tests from what the profiles say of themselves.
package sample

import (
	"time"

	"claru/internal/dc"
	"claru/internal/profile"
)

// Facts is what the system knows about a sample record.
var Facts = profile.Facts{
	Institution: "County Library",
	Address:     "https://example.org/records/1",
	Created:     time.Date(2024, time.March, 5, 9, 30, 0, 0, time.UTC),
}

// Complete returns a record with a value in every field of the profile: the field's first example,
// or else the first entry of its pick list, and after those the values that the system supplies.
func Complete(p *profile.Profile) dc.Record {
	record := dc.Record{Profile: p.ID}
	for _, field := range p.Fields {
		if field.Obligation == profile.System && field.Supply.From != "" {
			continue
		}
		switch {
		case len(field.Examples) > 0:
			record.Values = append(record.Values, Value(field, field.Examples[0]))
		case len(field.List()) > 0:
			record.Values = append(record.Values, Value(field, field.List()[0].Text))
		}
	}
	return p.Supply(record, Facts)
}

// Value returns what a new row of the field holds once the text has been typed into it.
func Value(field *profile.Field, text string) dc.Value {
	v := dc.Value{Term: field.Term, Text: text}
	if field.Start != "" {
		v.Term = field.Start
	}
	if entry, listed := field.List().Find(text); listed {
		v.Scheme, v.URI = field.ListScheme, entry.URI
	}
	if builder := field.BuilderOf(v); builder != nil {
		v.Scheme = builder.Scheme
	}
	return v
}
