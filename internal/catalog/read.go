package catalog

import (
	"io"
	"iter"

	"claru/internal/format"
)

// Read yields the records of a file. Each is given the profile that the file names or implies,
// and then moved to the one with the id asked for, if any.
func (e *Engine) Read(name string, r io.Reader, profileID string) iter.Seq2[format.Entry, error] {
	return func(yield func(format.Entry, error) bool) {
		for entry, err := range format.Read(name, r) {
			if err == nil {
				entry.Record.Profile = e.profileFor(entry)
			}
			if asked, known := e.Profiles.Lookup(profileID); known && err == nil && entry.Record.Profile != profileID {
				entry.Record = e.Profiles.Convert(entry.Record, asked).Record
			}
			if !yield(entry, err) {
				return
			}
		}
	}
}

func (e *Engine) profileFor(entry format.Entry) string {
	if entry.Record.Profile != "" {
		return entry.Record.Profile
	}
	if owner, found := e.Profiles.Owner(entry.Format, entry.Simple); found {
		return owner.ID
	}
	return e.DefaultProfile().ID
}
