package compare

import (
	"context"

	"claru/internal/dc"
	"claru/internal/engine"
)

// mostTermsChecked bounds the work that a record of thousands of values makes at each pause in typing.
const mostTermsChecked = 50

// findTerms looks for typed values that are terms of a loaded vocabulary, and are not yet linked to them.
func (c *Comparer) findTerms(ctx context.Context, e *engine.Engine, record dc.Record) (findings []Finding, err error) {
	p := e.ProfileOf(record)
	checked := 0
	for position, v := range record.Values {
		field := p.FieldOf(v.Term)
		if !engine.TakesTerms(field) || len(c.vocabularies.For(ctx, v.Term)) == 0 || v.URI != "" || field.HoldsDate(v) || field.BuilderOf(v) != nil {
			continue
		}
		checked++
		if checked > mostTermsChecked {
			break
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
