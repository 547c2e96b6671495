// Package dri knows what the ingest of the Digital Repository of Ireland accepts and indexes.
// The writer and the form's checks both ask it, so that no rule is written twice.
package dri

import (
	"cmp"
	"slices"

	"claru/internal/dc"
	"claru/internal/vocab"
)

// Element is one child of the file's root. It never has both a language and a type, which the schema forbids.
type Element struct {
	Term     dc.Term
	Lang     string
	Type     string // the xsi:type, with its prefix
	Text     string
	Position int // the index of the record's value that it came from
}

// Elements returns the record as DRI should receive it. Whatever the record holds, they pass the schema.
// An approximate date is widened by widenYears each way.
func Elements(record dc.Record, widenYears int) []Element {
	var elements []Element
	menuType := slices.IndexFunc(record.Values, isMenuType)
	for position, v := range record.Values {
		made := valueElements(v, widenYears)
		for i := range made {
			made[i].Position = position
		}
		if position == menuType { // DRI wants one of its own types before any other
			elements = append(made, elements...)
		} else {
			elements = append(elements, made...)
		}
	}
	elements = withStandIns(elements)
	slices.SortStableFunc(elements, func(a, b Element) int { return cmp.Compare(rank(a.Term), rank(b.Term)) })
	return elements
}

// valueElements returns the value's label and then its bare URI, leaving out whichever is empty. A person is one element.
func valueElements(v dc.Value, widenYears int) []Element {
	v, _ = v.Clean()
	if !Holds(v.Term) || v.Private {
		return nil
	}
	label := dc.Value{Term: schemaTerm(v.Term), Text: v.Text, Lang: v.Lang, Scheme: v.Scheme}
	address := dc.Value{Term: label.Term, Text: encodeAddress(v.URI)}
	switch {
	case v.Blank():
		return nil
	case v.Text == "":
		return []Element{newElement(address, widenYears)}
	case isPerson(v.Term):
		return []Element{newElement(withText(label, personText(v)), widenYears)}
	case v.URI == "" || address.Text == encodeAddress(v.Text):
		return []Element{newElement(label, widenYears)}
	}
	return []Element{newElement(label, widenYears), newElement(address, widenYears)}
}

func newElement(v dc.Value, widenYears int) Element {
	switch {
	case isAddress(v):
		v.Text = encodeAddress(v.Text)
	case isMenuType(v):
		v.Text = closedUp(v.Text)
	}
	if isRelation(v.Term) && isTypableAddress(v.Text) {
		// Untyped, it would be taken for another record's identifier, and an address has no language to lose.
		return Element{Term: v.Term, Type: xsiType(schemeURI), Text: v.Text}
	}
	if parts, scheme := structure(v, widenYears); scheme != "" {
		v.Text, v.Scheme = rewrite(v.Text, parts), scheme
	}
	element := Element{Term: v.Term, Text: v.Text}
	if tag, usable := vocab.LanguageTag(v.Lang); usable {
		element.Lang = tag
	} else if scheme, fits := fittingScheme(v); fits {
		element.Type = xsiType(scheme)
	}
	return element
}

// Holds reports whether DRI has a place for a value of the term.
func Holds(t dc.Term) bool { return t.IsStandard() || t.IsRole() }

// schemaTerm returns the term under which the schema holds t.
func schemaTerm(t dc.Term) dc.Term {
	if isUnlistedRole(t) {
		return dc.Contributor
	}
	return t.Plain()
}

func isUnlistedRole(t dc.Term) bool {
	relator, known := vocab.RelatorByCode(t.Name())
	listed := known && relator.InDRISchema && t.Prefix() == dc.RelatorPrefix
	return t.IsRole() && !listed
}

// labelText keeps a role that the schema lacks in brackets after the name.
func labelText(v dc.Value) string {
	if role := vocab.RoleName(v.Term); role != "" && isUnlistedRole(v.Term) && v.Text != dc.Null {
		return v.Text + " (" + role + ")"
	}
	return v.Text
}

func isRelation(t dc.Term) bool { return t.Element() == dc.Relation }

// standIns are refinements that say all that a mandatory element would, but that DRI does not count as it.
var standIns = []dc.Term{"dcterms:abstract", "dcterms:license"}

// withStandIns repeats a stand-in as its element where the record lacks that element.
func withStandIns(elements []Element) []Element {
	for _, standIn := range standIns {
		mandatory := standIn.Element()
		if slices.ContainsFunc(elements, func(e Element) bool { return e.Term == mandatory }) {
			continue
		}
		for _, element := range elements {
			if element.Term == standIn {
				element.Term = mandatory
				elements = append(elements, element)
			}
		}
	}
	return elements
}

// anyRole holds the place of all the roles in formOrder.
const anyRole dc.Term = "marcrel:*"

// formOrder is the order in which DRI's own form writes a record.
var formOrder = []dc.Term{
	dc.Title, dc.Creator, dc.Contributor, dc.Publisher, anyRole, dc.Created, dc.Issued, dc.Date,
	dc.Description, dc.Type, dc.Language, dc.Relation, dc.Source, dc.Coverage, dc.Spatial, dc.Temporal,
	dc.Subject, dc.Identifier, dc.Format, dc.Rights, dc.AccessRights,
}

// rank puts a term that DRI's form lacks just after the element that it refines, or else last.
func rank(t dc.Term) int {
	if t.IsRole() {
		t = anyRole
	}
	if i := slices.Index(formOrder, t); i >= 0 {
		return 2 * i
	}
	if i := slices.Index(formOrder, t.Element()); i >= 0 {
		return 2*i + 1
	}
	return 2 * len(formOrder)
}
