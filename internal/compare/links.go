package compare

import (
	"context"
	"errors"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/route"
	"claru/internal/summary"
	"claru/store"
)

// Each identifier and relation costs a search of the store, so this bounds the work of one pause in the typing.
const mostLinksSought = 25

// findLinked finds the records that a record's changed identifiers and relations name.
func (c *Comparer) findLinked(ctx context.Context, record dc.Record, changed []int, site string) (findings []Finding, err error) {
	sought := 0
	for _, position := range changed {
		v := record.Values[position]
		if !engine.IsIdentifier(v) && inverseOf(v.Term) == "" {
			continue
		}
		sought++
		if sought > mostLinksSought {
			break
		}
		other, err := c.namedBy(ctx, v, record.Number, site)
		if errors.Is(err, store.ErrNotFound) {
			continue
		}
		if err != nil {
			return nil, err
		}
		finding := Finding{Code: IdentifierCode, Position: position, Other: other.Number, Title: summary.LineOf(c.current.Engine(), other, nil).Title}
		if !engine.IsIdentifier(v) {
			var lacking bool
			finding.Value, lacking = inverse(c.current.Engine(), record, v, other, site)
			if !lacking {
				continue
			}
			finding.Code = InverseCode
		}
		findings = append(findings, finding)
	}
	return findings, nil
}

// namedBy returns the record, other than one, whose address or identifier a value gives, or [store.ErrNotFound].
func (c *Comparer) namedBy(ctx context.Context, v dc.Value, except int64, site string) (dc.Record, error) {
	if number, addressed := addressedBy(v, site); addressed && number != except && !engine.IsIdentifier(v) {
		return c.finder.Unbinned(ctx, number)
	}
	return c.finder.WithIdentifier(ctx, v.Text, except)
}

// addressedBy returns the number of the record whose page, or public page, a value gives the address of.
func addressedBy(v dc.Value, site string) (int64, bool) {
	for _, address := range []string{v.URI, v.Text} {
		for _, page := range []route.ByNumber{route.Record, route.PublicRecord} {
			digits, onSite := strings.CutPrefix(address, site+page.Prefix())
			if number, err := strconv.ParseInt(digits, 10, 64); onSite && err == nil {
				return number, true
			}
		}
	}
	return 0, false
}
