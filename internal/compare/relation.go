package compare

import (
	"cmp"
	"context"
	"slices"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/profile"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/search"
	"claru/store"
)

// inverses pairs the relations that say the same thing from either end.
var inverses = [][2]dc.Term{
	{dc.Relation, dc.Relation},
	{"dcterms:isPartOf", "dcterms:hasPart"},
	{"dcterms:isVersionOf", "dcterms:hasVersion"},
	{"dcterms:isFormatOf", "dcterms:hasFormat"},
	{"dcterms:isReferencedBy", "dcterms:references"},
	{"dcterms:isReplacedBy", "dcterms:replaces"},
	{"dcterms:isRequiredBy", "dcterms:requires"},
}

// inverseOf returns "" for a term that has none.
func inverseOf(term dc.Term) dc.Term {
	for _, pair := range inverses {
		if i := slices.Index(pair[:], term.Plain()); i >= 0 {
			return pair[1-i]
		}
	}
	return ""
}

// Reference returns what a relation says to name a record: its identifier, or else its title with its address.
// It uses neither if the record keeps it hidden.
func Reference(p *profile.Profile, record dc.Record, site string) dc.Value {
	isOpen := func(v dc.Value) bool { return engine.SecrecyOf(p.FieldOf(v.Term), v) == search.Open }
	if i := slices.IndexFunc(record.Values, func(v dc.Value) bool { return engine.IsIdentifier(v) && isOpen(v) }); i >= 0 {
		return dc.Value{Text: record.Values[i].Text}
	}
	address := site + route.Record.Path(record.Number)
	if title, found := record.First(dc.Title); found && isOpen(title) {
		return dc.Value{Text: dc.Excerpt(title.Text, engine.LongestShown), URI: address}
	}
	return dc.Value{Text: address}
}

// inverse returns the value by which another record would point back at a record, and whether it still lacks one.
func inverse(e *engine.Engine, record dc.Record, relation dc.Value, other dc.Record, site string) (back dc.Value, lacking bool) {
	back = Reference(e.ProfileOf(record), record, site)
	back.Term, back.Private = inverseOf(relation.Term), relation.Private
	if p := e.ProfileOf(other); !p.Knows(back.Term) && p.Knows(dc.Relation) {
		back.Term = dc.Relation
	}
	address := site + route.Record.Path(record.Number)
	return back, !slices.ContainsFunc(other.Values, func(v dc.Value) bool {
		return v.Term.Plain() == back.Term && (cmp.Or(v.URI, v.Text) == address || back.URI == "" && v.Text == back.Text)
	})
}

// AddInverse gives the record that one of a saved record's relations names the inverse relation, as a revision.
// It returns that record's number, or [store.ErrNotFound].
func (c *Comparer) AddInverse(ctx context.Context, record dc.Record, relation dc.Value, site, author string) (int64, error) {
	if inverseOf(relation.Term) == "" {
		return 0, store.ErrNotFound
	}
	other, err := c.namedBy(ctx, relation, record.Number, site)
	if err != nil {
		return 0, err
	}
	relate := func(latest *store.Saved) error {
		if back, lacking := inverse(c.current.Engine(), record, relation, latest.Record, site); lacking && !latest.Binned {
			latest.Record.Values = append(latest.Record.Values, back)
		}
		return nil
	}
	return other.Number, c.writer.Revise(context.WithoutCancel(ctx), revision.Request{
		Number: other.Number, Author: author, Consent: revision.Consent{Rest: revision.KeepHidden}, Revise: relate,
	})
}
