package profile

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
)

// FileTraces knows the values that describe some files.
type FileTraces struct{ checksums, mediaTypes, details map[string]bool }

// TracesOf returns the traces of files, going by what a record holds of them.
func TracesOf(files []dc.File) FileTraces {
	t := FileTraces{map[string]bool{}, map[string]bool{}, map[string]bool{}}
	for _, file := range files {
		t.Add(FileFacts{MediaType: file.MediaType, SHA256: file.SHA256, Size: file.Size})
	}
	return t
}

// Add takes in all that is known of one file.
func (t FileTraces) Add(facts FileFacts) {
	t.checksums[facts.SHA256], t.mediaTypes[facts.MediaType] = true, true
	for _, fact := range []Fact{"size", "dimensions", "pages", "running-time", "resolution", "hardware", "software"} {
		t.details[facts.text(fact)] = true
	}
}

var checksumShape = regexp.MustCompile(`[[:xdigit:]]{64}`)

// Describes reports whether a value was read from one of the files, or says of one what attaching it would.
// The text counts too, since files share a media type, and since a value from a spreadsheet or an early release has no mark.
func (t FileTraces) Describes(v dc.Value) bool {
	switch {
	case len(t.checksums) == 0 || v.Text == "":
		return false
	case t.checksums[v.File] || t.mediaTypes[v.Text]:
		return true
	case t.details[v.Text]:
		return v.File != "" || v.Term.Element() == dc.Format || !cmp.Or(v.Was, v.Term).IsStandard()
	}
	return slices.ContainsFunc(checksumShape.FindAllString(v.Text, -1), func(found string) bool { return t.checksums[strings.ToLower(found)] })
}
