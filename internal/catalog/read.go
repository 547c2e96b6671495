package catalog

import (
	"io"
	"iter"

	"claru/internal/format"
)

// Read yields the records of a file. Each is given the profile with the id asked for or,
// if that is empty, the one that the file names or implies.
func (e *Engine) Read(name string, r io.Reader, profileID string) iter.Seq2[format.Entry, error] {
	return func(yield func(format.Entry, error) bool) {
		for entry, err := range format.Read(name, r) {
			if err == nil {
				entry.Record.Profile = e.profileFor(entry, profileID)
			}
			if !yield(entry, err) {
				return
			}
		}
	}
}

func (e *Engine) profileFor(entry format.Entry, asked string) string {
	if asked != "" {
		return asked
	}
	if entry.Record.Profile != "" {
		return entry.Record.Profile
	}
	if owner, found := e.Profiles.Owner(entry.Format, entry.Simple); found {
		return owner.ID
	}
	return e.Profiles.Default().ID
}
