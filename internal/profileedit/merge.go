package profileedit

import (
	"bytes"
	"fmt"
	"slices"

	"claru/internal/profile"
)

// Clash is a setting that someone else has changed too, and differently.
type Clash struct {
	Field   *Field // nil for the profile's name, and for the order of its fields
	Setting Setting
	Theirs  string
}

// IsBehind reports whether a stored profile is a later version than the one that the draft began with.
func (d *Draft) IsBehind(stored *profile.Profile) bool {
	return !bytes.Equal(stored.File(), d.original)
}

// CatchUp returns a draft of a later version, with the changes of this one made again. Where they clash, this one's stand.
func (d *Draft) CatchUp(stored *profile.Profile) (merged *Draft, clashes []Clash, err error) {
	began, err := open(d.ID, d.original)
	if err != nil {
		return nil, nil, err
	}
	merged, err = Open(stored)
	if err != nil {
		return nil, nil, err
	}
	merged.Adding = d.Adding
	clashes = mergeSettings(nil, began.names(), d.names(), merged.names())

	theyMoved := merged.hasMovedSince(began)
	var order []string
	for _, mine := range d.Fields {
		kept, more := merged.takeChanges(began.Field(mine.ID), mine)
		order, clashes = append(order, kept.ID), append(clashes, more...)
	}
	if d.hasMovedSince(began) {
		if theyMoved && merged.hasMovedSince(d) {
			clashes = append(clashes, Clash{Setting: orderSetting})
		}
		merged.sortAs(order)
	}
	merged.groupBySection()
	return merged, clashes, nil
}

// hasMovedSince reports whether the fields that two drafts share are in another order.
func (d *Draft) hasMovedSince(earlier *Draft) bool {
	shared := func(of, with *Draft) []string {
		return slices.DeleteFunc(of.ids(), func(id string) bool { return with.Field(id) == nil })
	}
	return !slices.Equal(shared(d, earlier), shared(earlier, d))
}

// takeChanges makes the changes from was, which is nil for a new field, to mine. It returns the field that has them.
func (d *Draft) takeChanges(was, mine *Field) (*Field, []Clash) {
	theirs := d.Field(mine.ID)
	switch {
	case theirs != nil && was != nil:
	case theirs != nil && theirs.Term == mine.Term:
		was = &Field{}
	case was != nil && *was == mine.withWas(was.was):
		return mine, nil // they have deleted it, and nothing of mine goes with it
	default:
		added := mine.withWas(nil)
		added.ID = d.unusedID(mine.ID)
		d.Fields = append(d.Fields, &added)
		return &added, nil
	}
	return theirs, append(mergeSettings(theirs, was.texts(), mine.texts(), theirs.texts()), mergeSettings(theirs, was.ticks(), mine.ticks(), theirs.ticks())...)
}

func (f *Field) withWas(was *profile.Field) Field {
	copied := *f
	copied.was = was
	return copied
}

func mergeSettings[T comparable](of *Field, was, mine, theirs []bound[T]) (clashes []Clash) {
	for i, setting := range theirs {
		old, own, other := *was[i].value, *mine[i].value, *setting.value
		if own == old {
			continue
		}
		if other != old && other != own {
			// A tick has only two states, so only a text can clash.
			clashes = append(clashes, Clash{of, setting.Setting, fmt.Sprint(other)})
		}
		*setting.value = own
	}
	return clashes
}

func (d *Draft) names() []bound[string] {
	return []bound[string]{{NameEnglishInput, &d.Name.English}, {NameIrishInput, &d.Name.Irish}}
}

func (d *Draft) ids() []string {
	ids := make([]string, len(d.Fields))
	for i, f := range d.Fields {
		ids[i] = f.ID
	}
	return ids
}
