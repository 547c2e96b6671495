package collection

import (
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/serial"
	"claru/internal/vocab"
	"claru/store"
)

// WithDefaults returns a record with its empty fields filled from a collection's defaults, which are first moved to
// its profile. A field that is marked as not available is not empty. A field for which the collection has no default
// takes that of the nearest one above it.
func WithDefaults(e *engine.Engine, record dc.Record, collection store.Collection) dc.Record {
	for _, c := range slices.Backward(collection.Lineage()) {
		record = fill(e, record, c.Defaults)
	}
	return record
}

// Inherited returns the defaults that a collection takes from those above it, in a profile.
func (c *Collections) Inherited(collection store.Collection, p *profile.Profile) []dc.Value {
	e := c.current.Engine()
	own := fill(e, dc.Record{Profile: p.ID}, collection.Defaults)
	return WithDefaults(e, own, collection).Values[len(own.Values):]
}

// profileOf returns the profile of new records in the last collection of a lineage.
func profileOf(e *engine.Engine, line store.Lineage) *profile.Profile {
	for _, c := range slices.Backward(line) {
		if p, known := e.Profiles.Lookup(c.Defaults.Profile); known && (!c.InheritsProfile || c.ParentID == 0) {
			return p
		}
	}
	return e.DefaultProfile()
}

func fill(e *engine.Engine, record, defaults dc.Record) dc.Record {
	p := e.ProfileOf(record)
	if len(defaults.Values) > 0 && defaults.Profile != p.ID {
		defaults = e.Profiles.Move(defaults, p).Record
	}
	own := record.Values
	record.Values = slices.Clip(own)
	for _, v := range defaults.Values {
		field := p.FieldOf(v.Term)
		fills := func(other dc.Value) bool {
			return p.FieldOf(other.Term) == field && (!field.IsOther() || other.Term == v.Term)
		}
		if !slices.ContainsFunc(own, fills) && !slices.Contains(record.Unavailable, field.Term) {
			record.Values = append(record.Values, v)
		}
	}
	return record
}

// ReadDefault returns a default value as it is stored. Text that its field's list holds takes the list's scheme and address.
func ReadDefault(field *profile.Field, v dc.Value) dc.Value {
	if entry, listed := listedDefault(field, v.Text); listed {
		v.Text, v.Scheme, v.URI = entry.Text, field.ListScheme, entry.URI
	}
	return v
}

// ReadCounter returns the counter of a collection whose next identifier is to have the typed number.
func ReadCounter(typedNext string) (int64, error) {
	next, err := strconv.ParseInt(strings.TrimSpace(typedNext), 10, 64)
	if err != nil || next < 1 || next > serial.MaxNumber {
		return 0, msg.New("collection.next.range", msg.Args{})
	}
	return next - 1, nil
}

// listedDefault also takes a language by its name, since the list holds codes that few people know.
func listedDefault(field *profile.Field, text string) (vocab.Entry, bool) {
	list := field.List()
	if entry, listed := list.Find(text); listed || !field.ListsLanguages() {
		return entry, listed
	}
	named := func(entry vocab.Entry) bool {
		return strings.EqualFold(entry.Label, text) || entry.Irish != "" && strings.EqualFold(entry.Irish, text)
	}
	if i := slices.IndexFunc(list, named); i >= 0 {
		return list[i], true
	}
	return vocab.Entry{}, false
}
