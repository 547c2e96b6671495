// Package findingaid lays records out under their collections, as a handlist to read or as EAD.
// It writes what it is given, so its caller decides what may be shown.
package findingaid

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/natural"
)

// Aid is a finding aid.
type Aid struct {
	Title       string // for one that is not of a single collection
	Institution string
	Units       []*Unit
}

// Unit is an item, or a collection with what is in it.
type Unit struct {
	Record       dc.Record // empty for a collection that has no description
	IsCollection bool

	// Only a collection has these.
	Name  string
	Level string
	Code  string // its whole reference, if it has one apart from its record's
	Below []*Unit
}

// Reference returns the code by which the unit is cited and ordered, or "".
func (u *Unit) Reference() string {
	if at := slices.IndexFunc(u.Record.Values, format.IsReference); at >= 0 && u.Code == "" {
		return u.Record.Values[at].Text
	}
	return u.Code
}

// Title returns the first title of the unit's record, or else its name.
func (u *Unit) Title() dc.Value {
	if at := slices.IndexFunc(u.Record.Values, func(v dc.Value) bool { return v.Term.Plain() == dc.Title }); at >= 0 {
		return u.Record.Values[at]
	}
	return dc.Value{Term: dc.Title, Text: u.Name}
}

// sole returns the collection that holds all the rest, if there is one.
func (a Aid) sole() (*Unit, bool) {
	if len(a.Units) == 1 && a.Units[0].IsCollection {
		return a.Units[0], true
	}
	return nil, false
}

func (a Aid) title() string {
	if top, found := a.sole(); found && top.Title().Text != "" {
		return top.Title().Text
	}
	return a.Title
}

// Sort puts every level in reference order. What has no reference follows: items as they came, then collections by name.
func (a Aid) Sort() { sortUnits(a.Units, "") }

func sortUnits(units []*Unit, above string) {
	var coded, items, collections []*Unit
	for _, u := range units {
		switch {
		case u.Reference() != "":
			coded = append(coded, u)
		case u.IsCollection:
			collections = append(collections, u)
		default:
			items = append(items, u)
		}
		sortUnits(u.Below, u.Reference())
	}
	// Some give only their own part of the reference.
	natural.Sort(coded, func(u *Unit) string { return strings.TrimPrefix(u.Reference(), above+"/") })
	natural.Sort(collections, func(u *Unit) string { return u.Name })
	copy(units, slices.Concat(coded, items, collections))
}
