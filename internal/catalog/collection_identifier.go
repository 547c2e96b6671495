package catalog

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/store"
)

// NextIdentifier returns the identifier that a collection would give now, or "" if it gives none.
// It uses up no number, so whoever saves first gets it.
func (c *Catalog) NextIdentifier(ctx context.Context, name string) (string, error) {
	collection, err := c.Store.Collection(ctx, name)
	if err != nil {
		return "", unlessNotFound(err)
	}
	return c.Store.NextIdentifier(ctx, collection)
}

// WithIdentifier returns a record with an identifier from its collection added last, unless it has one already.
func (e *Engine) WithIdentifier(record dc.Record, identifier string) dc.Record {
	if identifier != "" && e.awaitsIdentifier(record) {
		record.Values = append(slices.Clip(record.Values), dc.Value{Term: identifierTerm(e.ProfileOf(record)), Text: identifier})
	}
	return record
}

// keepGivenIdentifier adds to a form that is sent again the identifier that its first save was given, and that it never showed.
func (c *Catalog) keepGivenIdentifier(ctx context.Context, edit *Edit) error {
	engine := c.Engine()
	if !engine.awaitsIdentifier(edit.Record) {
		return nil
	}
	created, err := c.Store.RecordOfForm(ctx, edit.FormToken)
	if err != nil {
		return unlessNotFound(err)
	}
	first, err := c.Store.Revision(ctx, created.Record.Number, 1)
	if err != nil {
		return err
	}
	given, err := c.givenIdentifiers(ctx, first.Record)
	for _, v := range given {
		edit.Record = engine.WithIdentifier(edit.Record, v.Text)
	}
	return err
}

// givenIdentifiers returns those of a record's identifiers that fit its collection's pattern.
func (c *Catalog) givenIdentifiers(ctx context.Context, record dc.Record) (given []dc.Value, err error) {
	collection, err := c.Store.Collection(ctx, record.Collection)
	if err != nil {
		return nil, unlessNotFound(err)
	}
	term := identifierTerm(c.Engine().ProfileOf(record))
	for _, v := range record.Values {
		if v.Term == term && collection.Pattern.Matches(v.Text) {
			given = append(given, v)
		}
	}
	return given, nil
}

func unlessNotFound(err error) error {
	if errors.Is(err, store.ErrNotFound) {
		return nil
	}
	return err
}

func (e *Engine) awaitsIdentifier(record dc.Record) bool {
	p := e.ProfileOf(record)
	term := identifierTerm(p)
	field := p.FieldOf(term)
	return record.Collection != "" && !slices.ContainsFunc(record.Values, func(v dc.Value) bool {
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
