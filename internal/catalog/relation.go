package catalog

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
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

// RelatesRecords reports whether a field's rows can pick another record.
func RelatesRecords(field *profile.Field) bool {
	return field.Kind == profile.Line && field.Term.Element() == dc.Relation
}

// Reference returns what a relation says to name a record: its identifier, or else its title with its address.
func Reference(record dc.Record, site string) dc.Value {
	if i := slices.IndexFunc(record.Values, func(v dc.Value) bool { return isIdentifier(v) && !v.Private }); i >= 0 {
		return dc.Value{Text: record.Values[i].Text}
	}
	address := addressOf(site, record.Number)
	if title, found := record.First(dc.Title); found && !title.Private {
		return dc.Value{Text: dc.Excerpt(title.Text, longestShown), URI: address}
	}
	return dc.Value{Text: address}
}

// inverse returns the value by which another record would point back at a record, and whether it still lacks one.
func (e *Engine) inverse(record dc.Record, relation dc.Value, other dc.Record, site string) (back dc.Value, lacking bool) {
	back = Reference(record, site)
	back.Term, back.Private = inverseOf(relation.Term), relation.Private
	if p := e.ProfileOf(other); !p.Knows(back.Term) && p.Knows(dc.Relation) {
		back.Term = dc.Relation
	}
	address := addressOf(site, record.Number)
	return back, !slices.ContainsFunc(other.Values, func(v dc.Value) bool {
		return v.Term.Plain() == back.Term && (cmp.Or(v.URI, v.Text) == address || back.URI == "" && v.Text == back.Text)
	})
}

// AddInverse gives the record that one of a saved record's relations names the inverse relation, as a revision.
// It returns that record's number, or [store.ErrNotFound].
func (c *Catalog) AddInverse(ctx context.Context, record dc.Record, relation dc.Value, site, author string) (int64, error) {
	if inverseOf(relation.Term) == "" {
		return 0, store.ErrNotFound
	}
	other, err := c.namedBy(ctx, relation, record.Number, site)
	if err != nil {
		return 0, err
	}
	if count := len(other.Values); count >= dc.MaxValues {
		return 0, msg.New("limit.values", msg.Args{Count: dc.MaxValues, Total: count + 1})
	}
	return other.Number, c.revise(context.WithoutCancel(ctx), other.Number, store.Edited, author, func(latest store.Saved) (dc.Record, bool) {
		back, lacking := c.Engine().inverse(record, relation, latest.Record, site)
		latest.Record.Values = append(latest.Record.Values, back)
		return latest.Record, lacking && !latest.Binned
	})
}

// FindRelated returns up to limit records, other than one, by their number, identifier or title.
func (c *Catalog) FindRelated(ctx context.Context, typed string, except int64, limit int) ([]store.Saved, error) {
	index, err := c.Index(ctx)
	if err != nil {
		return nil, err
	}
	var numbers []int64
	if number, err := strconv.ParseInt(strings.TrimPrefix(typed, "#"), 10, 64); err == nil {
		numbers = append(numbers, number)
	}
	// A single letter begins a word of nearly every record.
	if len(typed) > 1 {
		s := search.Search{Worded: true}
		if s.Wanted, err = c.Store.WithAll(ctx, search.Begun(typed, "title", "identifier")); err != nil {
			return nil, err
		}
		if s.InTitle, err = c.Store.WithAll(ctx, []search.Phrase{search.Identifier(typed)}); err != nil {
			return nil, err
		}
		s.Text = typed
		worded, _ := index.Page(s, 0, limit+1)
		numbers = union(numbers, worded)
	}
	found, err := c.Store.Numbered(ctx, numbers)
	found = slices.DeleteFunc(found, func(other store.Saved) bool { return other.Binned || other.Record.Number == except })
	return found[:min(len(found), limit)], err
}
