package catalog

import (
	"io"
	"iter"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
)

// Read yields the records of a file. Each is given the profile that the file names or implies,
// and then moved to the one with the id asked for, if any.
func (e *Engine) Read(name string, r io.Reader, profileID string) iter.Seq2[format.Entry, error] {
	return func(yield func(format.Entry, error) bool) {
		for entry, err := range withoutDeleted(name, format.Read(name, r)) {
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

// withoutDeleted skips the records that a harvest lists as deleted. The last of the others is given a note that counts them.
func withoutDeleted(name string, entries iter.Seq2[format.Entry, error]) iter.Seq2[format.Entry, error] {
	return func(yield func(format.Entry, error) bool) {
		var waiting *format.Entry
		var notes []msg.Message // those of the deleted records since the one that is waiting
		deleted := 0
		for entry, err := range entries {
			if entry.Deleted {
				deleted++
				notes = append(notes, entry.Notes[:min(len(entry.Notes), max(dc.MaxValues-len(notes), 0))]...)
				continue
			}
			if waiting != nil && !yield(*waiting, nil) {
				return
			}
			if err != nil {
				yield(entry, err)
				return
			}
			entry.Notes = append(notes, entry.Notes...)
			waiting, notes = &entry, nil
		}
		if waiting == nil {
			yield(format.Entry{}, msg.New("read-error.all-deleted", msg.Args{Name: name}))
			return
		}
		if deleted > 0 {
			notes = append(notes, msg.New("read-note.deleted", msg.Args{Count: deleted}))
		}
		waiting.Notes = append(waiting.Notes, notes...)
		yield(*waiting, nil)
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
