package editor

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/sets"
)

// Filling is what files have just said of the object.
type Filling struct {
	Fields  []*profile.Field
	Private bool // because the record is published
}

// FillFrom puts what files say of their content into the empty fields.
func (f *Form) FillFrom(files []profile.FileReading, published bool) {
	record := f.Record()
	record.Published = published
	values := f.Profile.FillFromFiles(record, files...)
	for _, v := range values[:max(0, min(len(values), dc.MaxValues-len(record.Values)))] {
		field := f.Profile.FieldOf(v.Term)
		// A blank row that was marked private speaks for all that follow it.
		v.Private = v.Private || slices.ContainsFunc(f.rows[field], func(r *Row) bool { return !r.Removed && r.Value.Private })
		f.place(field, v)
		f.Filling = Filling{sets.Union(f.Filling.Fields, []*profile.Field{field}), published}
	}
}

func (f *Form) read(files []dc.File) []profile.FileReading {
	if f.Options.ReadFiles == nil {
		return nil
	}
	return f.Options.ReadFiles(files[:min(len(files), maxDescribedFiles)])
}

// FileOffers returns the first few dates and positions that the files offer.
func (f *Form) FileOffers() []dc.Value {
	const most = 6
	offers := f.Profile.OfferFromFiles(f.Record(), f.read(f.keptFiles())...)
	return offers[:min(len(offers), most)]
}

// takeFromFile adds the value even beside one that has been typed since the offer was shown.
func (f *Form) takeFromFile(c TakeFromFile) []*profile.Field {
	f.FilesChanged = true
	for _, v := range f.Profile.OfferFromFiles(dc.Record{}, f.read(f.keptFiles())...) {
		if v.Text != c.Text {
			continue
		}
		field := f.Profile.FieldOf(v.Term)
		if !slices.ContainsFunc(f.rows[field], func(r *Row) bool { return !r.Removed && r.Value.Text == v.Text }) {
			f.Focus = f.place(field, v).FirstControl()
		}
		return []*profile.Field{field}
	}
	return nil
}

// saidBy returns a test of whether any of the files would fill an empty form with a value's text.
func (f *Form) saidBy(files []dc.File) func(dc.Value) bool {
	said := map[dc.Value]bool{}
	for _, file := range f.read(files) {
		for _, v := range f.Profile.FillFromFiles(dc.Record{}, file) {
			said[dc.Value{Term: v.Term, Text: v.Text}] = true
		}
	}
	return func(v dc.Value) bool { return said[dc.Value{Term: v.Term, Text: v.Text}] }
}

// leftBehind returns the rows that say what a removed file did, and no other file does. Someone may rely on them, so they stay.
func (f *Form) leftBehind() []*Row {
	removed := f.RemovedFiles()
	if len(removed) == 0 {
		return nil
	}
	ofRemoved, ofKept := f.saidBy(removed), f.saidBy(f.keptFiles())
	return slices.DeleteFunc(f.FilledRows(), func(r *Row) bool { return !ofRemoved(r.Value) || ofKept(r.Value) })
}

// LeftBehind returns the fields that still hold what a removed file said of the object.
func (f *Form) LeftBehind() (fields []*profile.Field) {
	for _, row := range f.leftBehind() {
		fields = append(fields, row.Field)
	}
	return slices.Compact(fields)
}

func (f *Form) removeLeftBehind() []*profile.Field {
	fields := f.LeftBehind()
	for _, row := range f.leftBehind() {
		row.Removed, f.Focus = true, row.ButtonID(Undo)
	}
	f.FilesChanged = true
	return fields
}
