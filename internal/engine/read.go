package engine

import (
	"cmp"
	"context"
	"io"
	"iter"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/intake"
)

// Read yields the records of one XML, HTML or JSON file, each in the profile with the id asked for, if any.
func (e *Engine) Read(name string, r io.Reader, profileID string) iter.Seq2[format.Entry, error] {
	return func(yield func(format.Entry, error) bool) {
		for entry, err := range format.Read(name, r) {
			if err == nil {
				entry.Record = e.Shape(entry, intake.Choices{Profile: profileID})
			}
			if !entry.Deleted && !yield(entry, err) {
				return
			}
		}
	}
}

// Columns returns the way in which the headings of spreadsheets are understood.
func (e *Engine) Columns(choices intake.Choices) intake.Reader {
	return intake.Reader{
		Profiles: e.Profiles, Preferred: cmp.Or(choices.Profile, e.DefaultProfile().ID), Matches: choices.Matches,
		Sheets: choices.Sheets, Languages: choices.Languages, KeepUnmatched: choices.KeepUnmatched,
	}
}

// OpenBatch finds the files of records among the inputs. The caller must close the batch.
func (e *Engine) OpenBatch(ctx context.Context, inputs []intake.Input, choices intake.Choices) (*intake.Batch, error) {
	return intake.Open(ctx, inputs, e.Columns(choices))
}

// Shape gives a record the profile that its file names or implies, and then makes of it what was chosen.
func (e *Engine) Shape(entry format.Entry, choices intake.Choices) dc.Record {
	record := entry.Record
	record.Profile = cmp.Or(record.Profile, e.impliedProfile(entry))
	record.Values = choices.Unpack(record.Values)
	record.Collection = cmp.Or(choices.Collection, record.Collection)
	if asked, known := e.Profiles.Lookup(choices.Profile); known && record.Profile != asked.ID {
		return e.Profiles.Move(record, asked).Record
	}
	return record
}

func (e *Engine) impliedProfile(entry format.Entry) string {
	if owner, found := e.Profiles.Owner(entry.Format, entry.Simple); found {
		return owner.ID
	}
	return e.DefaultProfile().ID
}
