package compare

import (
	"context"

	"claru/internal/dc"
	"claru/internal/engine"
)

// findTerms looks for typed values that are terms of a loaded vocabulary, and are not yet linked to them.
func (c *Comparer) findTerms(ctx context.Context, e *engine.Engine, record dc.Record, changed []int) (findings []Finding, err error) {
	p := e.ProfileOf(record)
	for _, position := range changed {
		v := record.Values[position]
		field := p.FieldOf(v.Term)
		if !engine.TakesTerms(field) || field.HoldsDate(v) || field.BuilderOf(v) != nil {
			continue
		}
		match, found, err := c.vocabularies.Match(ctx, v)
		if err != nil {
			return findings, err
		}
		if found {
			findings = append(findings, Finding{Code: TermCode, Position: position, Value: match.Apply(v), Term: &match})
		}
	}
	return findings, nil
}
