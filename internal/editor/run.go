package editor

import (
	"crypto/sha256"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/profile"
)

// Begin notes the present values, which are defaults or pinned, so that [Form.Untouched] does not take them for typing.
func (f *Form) Begin() { f.Start = f.fingerprint() }

// Untouched reports whether this is a new record's form to which nobody has added anything.
func (f *Form) Untouched() bool {
	return f.Number() == 0 && len(f.keptFiles()) == 0 && (len(f.FilledRows()) == 0 || f.Start != "" && f.Start == f.fingerprint())
}

// HasOnlyFiles reports whether this is a new record's form with nothing in it but files, what was read from them, and some defaults.
func (f *Form) HasOnlyFiles(defaults dc.Record) bool {
	isSaid := f.saidBy(f.keptFiles())
	isTyped := func(v dc.Value) bool {
		return (v.File == "" && !isSaid(v) || v.Private) && !slices.Contains(defaults.Values, v)
	}
	return f.Number() == 0 && len(f.keptFiles()) > 0 && !slices.ContainsFunc(f.Record().Values, isTyped)
}

func (f *Form) fingerprint() string {
	hash := sha256.New()
	for _, row := range f.FilledRows() {
		v := row.Value
		fmt.Fprintf(hash, "%q%q%q%q%q%t", v.Term, v.Text, v.Lang, v.Scheme, v.URI, v.Private)
	}
	return fmt.Sprintf("%.8x", hash.Sum(nil))
}

// CanPin reports whether a field's values could be right for the next object too.
func CanPin(field *profile.Field) bool {
	return !field.IsOther() && !field.ReadOnly() && !field.Identifies()
}

// IsPinned reports whether "Save and add another" keeps a field's values.
func (f *Form) IsPinned(field *profile.Field) bool { return slices.Contains(f.Pinned, field.ID) }

// KeepPinned gives the pinned fields the values, and the "not available" ticks, of the record before.
func (f *Form) KeepPinned(previous dc.Record) {
	values := f.Profile.ByField(previous)
	for _, field := range f.Profile.FormFields() {
		if f.IsPinned(field) && CanPin(field) {
			f.setValues(field, values[field])
			if slices.Contains(previous.Unavailable, field.Term) && !slices.Contains(f.record.Unavailable, field.Term) {
				f.record.Unavailable = append(f.record.Unavailable, field.Term)
			}
		}
	}
	f.showCommonFields()
}

// MoveTo puts the record into the collection that defaults belongs to. In a new record, those defaults fill
// each empty field, and replace the former collection's in each field that is neither pinned nor changed.
func (f *Form) MoveTo(defaults, former dc.Record) {
	f.record.Collection = defaults.Collection
	if f.Number() != 0 {
		return
	}
	untouched := f.Untouched()
	now, was, next := f.Profile.ByField(f.Record()), f.Profile.ByField(former), f.Profile.ByField(defaults)
	for _, field := range f.Profile.AllFields() {
		if len(now[field]) == 0 || !f.IsPinned(field) && slices.Equal(now[field], was[field]) {
			f.setValues(field, next[field])
		}
	}
	f.showCommonFields()
	if untouched {
		f.Begin()
	}
}

func (f *Form) setValues(field *profile.Field, values []dc.Value) {
	f.rows[field] = nil
	for _, v := range values {
		f.rows[field] = append(f.rows[field], rowOf(newKey(), field, v))
	}
}

// WithPins returns a path at which a form opens with the same fields pinned.
func (f *Form) WithPins(path string) string {
	if len(f.Pinned) == 0 {
		return path
	}
	separator := "?"
	if strings.Contains(path, "?") {
		separator = "&"
	}
	return path + separator + url.Values{PinInput: f.Pinned}.Encode()
}

// CopyFrom adds to a field the values that it has in another record of the profile, and lacks here. It replaces nothing.
func (f *Form) CopyFrom(previous dc.Record, id string) []*profile.Field {
	return f.changeField(id, func(field *profile.Field) (last *Row) {
		present := f.Profile.ByField(f.Record())[field]
		for _, v := range f.Profile.ByField(previous)[field] {
			isHere := slices.ContainsFunc(present, func(here dc.Value) bool { return here.Term == v.Term && here.Text == v.Text })
			if CanPin(field) && !isHere && (!field.Single || last == nil && len(present) == 0) {
				last = f.place(field, v)
			}
		}
		if last == nil {
			last = f.lastRow(field)
			last.NothingCopied = true
		}
		return last
	})
}

// lastRow returns a field's last row that has not been removed, and adds one if there is none.
func (f *Form) lastRow(field *profile.Field) *Row {
	if i := neighbour(f.rows[field], len(f.rows[field]), -1); i >= 0 {
		return f.rows[field][i]
	}
	return f.appendRow(field, nil)
}
