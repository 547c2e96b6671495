package editor

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/search"
)

// Link is an address, with its scheme and the text that it was chosen for.
type Link struct{ Text, Scheme, URI string }

// unlinkIfRetyped takes an address off a row whose text now names something else. One that was typed with the new text stays.
func (r rowReader) unlinkIfRetyped(stored string) {
	v, was := &r.Value, Link{Text: stored, URI: r.get(LinkedControl)}
	if r.has(FromControl) {
		was.Text = dateWording(stored)
	}
	if was.URI == "" || was.Text == "" || v.URI != was.URI && v.URI != "" || search.Fold(v.Text) == search.Fold(was.Text) {
		return
	}
	if entry, _ := r.Field.List().Find(stored); entry.URI == was.URI {
		return // the list gives each of its entries its own
	}
	v.URI = ""
	if scheme := r.get(LinkedSchemeControl); !r.HasSchemeBox() && !r.IsDate() && (v.Scheme == scheme || v.Scheme == "") {
		v.Scheme, was.Scheme = "", scheme
	}
	r.Unlinked = was
}

func (f *Form) relink(c RestoreLink) []*profile.Field {
	row := f.Row(c.Row)
	if row == nil {
		return nil
	}
	row.Value.URI, row.Value.Scheme, row.Unlinked = c.URI, cmp.Or(c.Scheme, row.Value.Scheme), Link{}
	f.Focus = row.FirstControl()
	return []*profile.Field{row.Field}
}

// readSource makes a value that was read from a file the cataloguer's own once it is typed over, unless it still gives the checksum.
func (r rowReader) readSource(stored string) {
	checksum := r.get(FileControl)
	if checksum != "" && (r.Value.Text == stored || strings.Contains(strings.ToLower(r.Value.Text), checksum)) {
		r.Value.File = checksum
	}
}

// followFile removes the values that were read from a file with it, or brings them back with it, and returns their fields.
// A value that is also true of a file that stays passes to that file.
func (f *Form) followFile(file *FileRow) (changed []*profile.Field) {
	heirOf := f.heirs()
	for _, field := range f.Profile.AllFields() {
		for _, row := range f.rows[field] {
			if row.Value.File != file.SHA256 || row.Removed == file.Removed {
				continue
			}
			if heir := heirOf(row.Value); file.Removed && heir != "" {
				row.Value.File = heir
			} else {
				row.Removed = file.Removed
			}
			if !slices.Contains(changed, field) {
				changed = append(changed, field)
			}
		}
	}
	return changed
}

// heirs returns a function that gives the checksum of the first kept file that a value describes, or "".
func (f *Form) heirs() func(dc.Value) string {
	kept := f.keptFiles()
	traces := make([]profile.FileTraces, len(kept))
	for i := range kept {
		traces[i] = profile.TracesOf(kept[i : i+1])
		if f.Options.TracesOf != nil && i < maxDescribedFiles {
			traces[i] = f.Options.TracesOf(kept[i : i+1])
		}
	}
	return func(v dc.Value) string {
		if i := slices.IndexFunc(traces, func(t profile.FileTraces) bool { return t.Describes(v) }); i >= 0 {
			return kept[i].SHA256
		}
		return ""
	}
}
