package catalog

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/search"
	"claru/store"
)

// Each identifier and relation costs a search of the store, so these bound the work of one pause in the typing.
const (
	mostLinksSought = 25
	mostBearers     = 200
)

// findLinked finds the records that a record's changed identifiers and relations name.
func (c *Catalog) findLinked(ctx context.Context, record dc.Record, changed []int, site string) (findings []Finding, err error) {
	sought := 0
	for _, position := range changed {
		v := record.Values[position]
		if !isIdentifier(v) && inverseOf(v.Term) == "" {
			continue
		}
		if sought++; sought > mostLinksSought {
			break
		}
		other, err := c.namedBy(ctx, v, record.Number, site)
		if errors.Is(err, store.ErrNotFound) {
			continue
		}
		if err != nil {
			return nil, err
		}
		finding := Finding{Code: IdentifierCode, Position: position, Other: other.Number, Title: lineOf(other, nil).Title}
		if !isIdentifier(v) {
			var lacking bool
			if finding.Value, lacking = c.Engine().inverse(record, v, other, site); !lacking {
				continue
			}
			finding.Code = InverseCode
		}
		findings = append(findings, finding)
	}
	return findings, nil
}

func isIdentifier(v dc.Value) bool {
	return v.Term.Element() == dc.Identifier && v.Term != "dcterms:bibliographicCitation" && v.Text != "" && v.Text != dc.Null
}

func firstIdentifier(record dc.Record) string {
	if at := slices.IndexFunc(record.Values, isIdentifier); at >= 0 {
		return record.Values[at].Text
	}
	return ""
}

// namedBy returns the record, other than one, whose address or identifier a value gives, or [store.ErrNotFound].
func (c *Catalog) namedBy(ctx context.Context, v dc.Value, except int64, site string) (dc.Record, error) {
	for _, address := range []string{v.URI, v.Text} {
		digits, onSite := strings.CutPrefix(address, site+"/records/")
		if number, err := strconv.ParseInt(digits, 10, 64); onSite && err == nil && number != except && !isIdentifier(v) {
			return unbinned(ctx, c.Store, number)
		}
	}
	return bearerOf(ctx, c.Store, v.Text, except)
}

func unbinned(ctx context.Context, records *store.Store, number int64) (dc.Record, error) {
	saved, err := records.Record(ctx, number)
	if saved.Binned {
		return dc.Record{}, store.ErrNotFound
	}
	return saved.Record, err
}

// bearerOf finds a record by an identifier, whatever its case and punctuation.
func bearerOf(ctx context.Context, records *store.Store, identifier string, except int64) (dc.Record, error) {
	folded := search.Fold(identifier)
	if folded == "" || len(folded) > longestShown*4 {
		return dc.Record{}, store.ErrNotFound
	}
	numbers, err := records.WithAll(ctx, []search.Phrase{search.Identifier(identifier)})
	if err != nil {
		return dc.Record{}, err
	}
	for _, number := range numbers[:min(len(numbers), mostBearers)] {
		if int64(number) == except {
			continue
		}
		other, err := unbinned(ctx, records, int64(number))
		if unlessNotFound(err) != nil || slices.ContainsFunc(other.Values, func(v dc.Value) bool { return isIdentifier(v) && search.Fold(v.Text) == folded }) {
			return other, err
		}
	}
	return dc.Record{}, store.ErrNotFound
}
