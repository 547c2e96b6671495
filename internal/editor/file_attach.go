package editor

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/sets"
)

// Later files add only their media type: a size for each page of a book would crowd out the other values.
const maxDescribedFiles = 50

// Attach is [Form.AttachRead] for a file of which only the facts are known.
func (f *Form) Attach(name string, facts profile.FileFacts) {
	f.AttachRead(name, profile.FileReading{FileFacts: facts})
}

// AttachRead adds a stored file, and the values that the profile makes of it, unless the form has them already.
func (f *Form) AttachRead(name string, file profile.FileReading) {
	added := f.AttachUndescribed(file.Named(name))
	if added {
		f.Describe(len(f.keptFiles())-1, file)
	}
}

// AttachUndescribed adds a stored file that says nothing of the object, and reports whether it is new to the form.
func (f *Form) AttachUndescribed(file dc.File) (added bool) {
	f.FilesChanged = true
	row := fileRowOf(file)
	i := f.findFile(row.Key)
	if i < 0 {
		f.files = append(f.files, row)
	} else if f.files[i].Removed {
		f.files[i].Removed = false
		f.described = sets.Union(f.described, f.followFile(f.files[i]))
	}
	return i < 0
}

// Describe adds the values that the profile makes of the file at a place among the record's files, counted from zero.
// A sidecar adds none, because it is no copy of the object.
func (f *Form) Describe(place int, file profile.FileReading) {
	if file.Says.Sidecar {
		return
	}
	values := f.Profile.DescribeFile(file.FileFacts)
	if place >= maxDescribedFiles {
		values = slices.DeleteFunc(values, func(v dc.Value) bool { return v.Text != file.MediaType })
	}
	for _, v := range values {
		field := f.Profile.FieldOf(v.Term)
		if f.needsValue(field, v, file.SHA256) {
			f.place(field, v).linkListEntry("")
			if !slices.Contains(f.described, field) {
				f.described = append(f.described, field)
			}
		}
	}
}

// Described returns the fields that attaching has added values to.
func (f *Form) Described() []*profile.Field { return f.described }

// needsValue reports whether a value would be new to its field, and has room there.
// A row that gives the checksum describes this file already, however it has been edited since.
func (f *Form) needsValue(field *profile.Field, v dc.Value, checksum string) bool {
	filled := f.FilledRows()
	return len(filled) < dc.MaxValues && !slices.ContainsFunc(filled, func(row *Row) bool {
		return row.Field == field &&
			(field.Single || normalised(row.Value.Text) == normalised(v.Text) || strings.Contains(strings.ToLower(row.Value.Text), checksum))
	})
}

// normalised makes "2048 Bytes" the same as "2,048 bytes", and "30×20 pixels" as "30 x 20 pixels".
func normalised(text string) string { return normaliser.Replace(strings.ToLower(text)) }

var normaliser = strings.NewReplacer(",", "", " ", "", "×", "x")
