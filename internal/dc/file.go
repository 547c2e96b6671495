package dc

import (
	"cmp"
	"crypto/sha256"
	"path"
	"regexp"
	"slices"
	"strings"
)

// MaxFiles is how many files a record may have.
const MaxFiles = 5_000

const maxFileNameLength = 255 // in characters, as on the systems that files come from

// File is an attached file. Its bytes are kept apart from the record, under their checksum.
type File struct {
	Name      string `json:"name"`
	SHA256    string `json:"sha256"` // in lower-case hexadecimal
	Size      int64  `json:"size"`   // in bytes
	MediaType string `json:"mediaType"`
	Public    bool   `json:"public,omitempty"` // it may be shown when its record is published
	// ViewingOnly narrows Public: strangers get copies without embedded data, and never the file's own bytes.
	ViewingOnly bool `json:"viewingOnly,omitempty"`
	// PreservationOnly asks a repository to keep the file and show it to nobody. Set it with [File.Marked].
	PreservationOnly bool `json:"preservationOnly,omitempty"`
	// Transcript belongs to the file and not to the record's values, so it is as public as the file, and no description.
	Transcript Transcript `json:"transcript,omitzero"`
}

// Marked returns the file with its marks set. One that is for preservation only is never public,
// and only a public one is for viewing only.
func (f File) Marked(public, preservationOnly bool) File {
	f.Public, f.PreservationOnly = public && !preservationOnly, preservationOnly
	f.ViewingOnly = f.ViewingOnly && f.Public
	return f
}

// MarkedAs returns the file with all the marks of another.
func (f File) MarkedAs(other File) File {
	f.ViewingOnly = other.ViewingOnly
	return f.Marked(other.Public, other.PreservationOnly)
}

// OpenOriginals returns the checksums of the files whose own bytes strangers may have.
// If the same bytes are attached twice, and once for viewing only, that holds for both.
func OpenOriginals(files []File) map[string]bool {
	open := map[string]bool{}
	for _, file := range files {
		if file.Public && !file.PreservationOnly {
			soFar, met := open[file.SHA256]
			open[file.SHA256] = !file.ViewingOnly && (soFar || !met)
		}
	}
	return open
}

// MaxTranscribed is how many characters a record's transcripts may have together, so that its form can always be sent.
const MaxTranscribed = 1_000_000

// Transcript is what a page or a recording says. Like a value, it has at most [MaxValueLength] characters.
type Transcript struct {
	Text string `json:"text"`
	Lang string `json:"lang,omitempty"`
}

// Length returns the number of characters in the transcript's longer part.
func (t Transcript) Length() int { return Value{Text: t.Text, Lang: t.Lang}.Length() }

// Transcribed returns those of the files that have a transcript.
func Transcribed(files []File) []File {
	return slices.DeleteFunc(slices.Clone(files), func(file File) bool { return file.Transcript.Text == "" })
}

// FileID tells a record's files apart. Two blank pages may share their bytes, and two versions their name.
type FileID struct{ Name, SHA256 string }

// ID returns what tells the file from the others of its record.
func (f File) ID() FileID { return FileID{f.Name, f.SHA256} }

// WithoutTranscript returns all else that a record holds of the file.
func (f File) WithoutTranscript() File {
	f.Transcript = Transcript{}
	return f
}

// IsChecksum reports whether text is a SHA-256 checksum as a [File] holds it.
func IsChecksum(text string) bool {
	return len(text) == 2*sha256.Size && strings.Trim(text, "0123456789abcdef") == ""
}

// WithoutExtension returns a file's name or path up to its extension.
func WithoutExtension(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

// CleanFileName returns a name as it is stored: clean text on one line, without any system's folders.
// One that is too long keeps its end.
func CleanFileName(name string) string {
	name, _ = Clean(name[strings.LastIndexAny(name, `/\`)+1:])
	if name == "." || name == ".." {
		return ""
	}
	letters := []rune(strings.NewReplacer("\n", " ", "\t", " ").Replace(name))
	return strings.TrimSpace(string(letters[max(0, len(letters)-maxFileNameLength):]))
}

var doubleExtension = regexp.MustCompile(`(?i)\.[a-z][a-z0-9]{1,7}\.(?:gz|bz2|xz|zst|lz|lz4|lzma|br|z)$`)

// FileExtension returns a name's extension with its dot. A compressed file has two, as in site.warc.gz.
func FileExtension(name string) string {
	return cmp.Or(doubleExtension.FindString(name), path.Ext(name))
}

// SplitFiles divides files into those that are also in others and those that are not, keeping their order.
func SplitFiles(files, others []File) (shared, own []File) {
	inOthers := make(map[FileID]bool, len(others))
	for _, file := range others {
		inOthers[file.ID()] = true
	}
	for _, file := range files {
		if inOthers[file.ID()] {
			shared = append(shared, file)
		} else {
			own = append(own, file)
		}
	}
	return shared, own
}

// FilesReordered reports whether the files that are in both lists stand in another order.
func FilesReordered(before, after []File) bool {
	was, _ := SplitFiles(before, after)
	now, _ := SplitFiles(after, before)
	return !slices.EqualFunc(was, now, func(a, b File) bool { return a.ID() == b.ID() })
}

// FilesByID returns files by what tells them apart.
func FilesByID(files []File) map[FileID]File {
	byID := make(map[FileID]File, len(files))
	for _, file := range files {
		byID[file.ID()] = file
	}
	return byID
}
