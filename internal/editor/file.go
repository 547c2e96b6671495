package editor

import (
	"crypto/sha256"
	"fmt"
	"net/url"
	"slices"
	"strconv"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/profile"
)

// The names of the inputs that hold the files.
const (
	FileInput             = "file"              // repeated: each file's [FileRow.Encode], in order
	FileRemovedInput      = "file-removed"      // repeated: the keys of those that have been removed
	FilePublicInput       = "file-public"       // repeated: the keys of those that may be shown in public
	FileViewingInput      = "file-viewing"      // repeated: the keys of those of which the public gets only a viewing copy
	FilePreservationInput = "file-preservation" // repeated: the keys of those that are for preservation only
	FileShownInput        = "file-shown"
	// FileArrivedInput is repeated for each upload that is not attached yet: its checksum, a space and its name.
	FileArrivedInput = "file-arrived"
)

// FileRow holds one attached file.
type FileRow struct {
	dc.File
	Key      string
	Removed  bool // kept until the next save, so that the removal can be undone
	Repaired bool // a character had to be taken out of its transcript
}

func fileRowOf(file dc.File) *FileRow { return &FileRow{File: file, Key: fileKey(file.ID())} }

func fileKey(file dc.FileID) string {
	return fmt.Sprintf("f%.8x", sha256.Sum256([]byte(file.SHA256+file.Name)))
}

// ButtonID returns the id of the file's button for the verb.
func (r *FileRow) ButtonID(verb Verb) string { return r.Key + "-" + string(verb) }

// CanBeShown reports whether the file can be seen or played beside the form.
func (r *FileRow) CanBeShown() bool { return !r.Removed && asset.KindOf(r.MediaType) != asset.Other }

// MayBeViewingOnly reports whether the form has a box for that mark.
func (r *FileRow) MayBeViewingOnly() bool { return r.ViewingOnly || asset.HasViewingCopy(r.MediaType) }

// Encode writes the file as one input's value, escaped so that no browser changes its name.
func (r *FileRow) Encode() string {
	return url.Values{
		"name": {r.Name}, "sha256": {r.SHA256}, "size": {strconv.FormatInt(r.Size, 10)},
		"type": {r.MediaType},
	}.Encode()
}

func (f *Form) decodeFiles(post url.Values) error {
	removed, public := slices.Sorted(slices.Values(post[FileRemovedInput])), slices.Sorted(slices.Values(post[FilePublicInput]))
	preserved := slices.Sorted(slices.Values(post[FilePreservationInput]))
	viewing := slices.Sorted(slices.Values(post[FileViewingInput]))
	for _, encoded := range post[FileInput] {
		parts, err := url.ParseQuery(encoded)
		size, sizeErr := strconv.ParseInt(parts.Get("size"), 10, 64)
		if err != nil || sizeErr != nil {
			return errNotAForm
		}
		row := fileRowOf(dc.File{
			Name: parts.Get("name"), SHA256: parts.Get("sha256"), Size: size, MediaType: parts.Get("type"),
		})
		_, row.Removed = slices.BinarySearch(removed, row.Key)
		_, isPublic := slices.BinarySearch(public, row.Key)
		_, isPreserved := slices.BinarySearch(preserved, row.Key)
		_, row.ViewingOnly = slices.BinarySearch(viewing, row.Key)
		row.File = row.Marked(isPublic, isPreserved)
		row.decodeTranscript(post)
		f.files = append(f.files, row)
	}
	f.shownFile = post.Get(FileShownInput)
	return nil
}

// Files returns the form's files, with those that are removed.
func (f *Form) Files() []*FileRow { return f.files }

// RemovedFiles returns the files that saving would take from the record.
func (f *Form) RemovedFiles() []dc.File { return f.filesWhereRemoved(true) }

func (f *Form) keptFiles() []dc.File { return f.filesWhereRemoved(false) }

func (f *Form) filesWhereRemoved(removed bool) (files []dc.File) {
	for _, row := range f.files {
		if row.Removed == removed {
			files = append(files, row.File)
		}
	}
	return files
}

func (f *Form) findFile(key string) int {
	return slices.IndexFunc(f.files, func(r *FileRow) bool { return r.Key == key })
}

// ShownFile returns the file beside the form: the one asked for, or else the first that can be shown, or nil.
func (f *Form) ShownFile() (shown *FileRow) {
	for _, row := range f.files {
		if row.CanBeShown() && (shown == nil || row.Key == f.shownFile) {
			shown = row
		}
	}
	return shown
}

// Show puts the file with a key beside the form.
func (f *Form) Show(key string) { f.shownFile = key }

// ShownKey returns the key of the file beside the form, unless that is the one which a form opens on.
func (f *Form) ShownKey() string {
	first := slices.IndexFunc(f.files, (*FileRow).CanBeShown)
	if shown := f.ShownFile(); shown != nil && shown != f.files[first] {
		return shown.Key
	}
	return ""
}

// changeFile leaves the focus on the button that was pressed, or on the one that reverses it.
func (f *Form) changeFile(c ChangeFile) (changed []*profile.Field) {
	index := f.findFile(c.File)
	if index < 0 {
		return nil
	}
	row, focus := f.files[index], c.Verb
	switch c.Verb {
	case MoveFileUp:
		f.moveFile(index, -1)
	case MoveFileDown:
		f.moveFile(index, 1)
	case RemoveFile:
		row.Removed, focus = true, UndoFile
		changed = f.followFile(row)
	case UndoFile:
		row.Removed, focus = false, RemoveFile
		changed = f.followFile(row)
	case ShowFile:
		f.Show(row.Key)
	default:
	}
	f.Focus, f.FilesChanged = row.ButtonID(focus), true
	return changed
}

func (f *Form) moveFile(index, step int) {
	for i := index + step; i >= 0 && i < len(f.files); i += step {
		if !f.files[i].Removed {
			f.files[index], f.files[i] = f.files[i], f.files[index]
			return
		}
	}
}
