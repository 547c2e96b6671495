package engine

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
)

// ProfileOf returns the profile that a record is shown and checked in.
func (e *Engine) ProfileOf(record dc.Record) *profile.Profile { return e.Profiles.Of(record.Profile) }

// DefaultProfile returns the profile that the institution starts its records in.
func (e *Engine) DefaultProfile() *profile.Profile { return e.Profiles.Of(e.Settings.DefaultProfile) }

// Check returns a record's problems in its own profile, and with the recipients of that profile's formats.
func (e *Engine) Check(record dc.Record) []dc.Problem {
	own, supplied := e.ProfileOf(record), e.WithInstitution(record)
	problems := own.Check(supplied, e.CheckOptions())
	if own.Uploaded() || slices.ContainsFunc(problems, isLeftOut) {
		problems = e.withRecipients(supplied, problems)
	}
	return slices.DeleteFunc(problems, func(p dc.Problem) bool { return p.Position >= len(record.Values) })
}

// Advise returns a record's problems in words.
func (e *Engine) Advise(l *msg.Locale, record dc.Record) []profile.Advice {
	return e.ProfileOf(record).Among(e.Profiles).Describe(l, record, e.Check(record))
}

// CheckOptions returns the settings that checking depends on.
func (e *Engine) CheckOptions() profile.Options {
	return profile.Options{WidenYears: e.Settings.WidenYears, InstitutionCode: e.Settings.Code}
}

// CheckLimits refuses a record that is too large to store, naming the limit and the place.
func (e *Engine) CheckLimits(l *msg.Locale, record dc.Record) error {
	if len(record.Values) > dc.MaxValues {
		return msg.New("limit.values", msg.Args{Count: dc.MaxValues, Total: len(record.Values)})
	}
	if len(record.Files) > dc.MaxFiles {
		return msg.New("file.too-many", msg.Args{Count: dc.MaxFiles, Total: len(record.Files)})
	}
	for position, v := range record.Values {
		if length := v.Length(); length > dc.MaxValueLength {
			place := e.ProfileOf(record).Among(e.Profiles).Places(l, record)[position]
			return msg.New("limit.length", msg.Args{Count: dc.MaxValueLength, Total: length, Field: place})
		}
	}
	return checkTranscripts(record.Files)
}

func checkTranscripts(files []dc.File) error {
	total := 0
	for _, file := range files {
		length := file.Transcript.Length()
		if length > dc.MaxValueLength {
			return msg.New("limit.transcript", msg.Args{Count: dc.MaxValueLength, Total: length, Name: file.Name})
		}
		total += length
	}
	if total > dc.MaxTranscribed {
		return msg.New("limit.transcribed", msg.Args{Count: dc.MaxTranscribed, Total: total})
	}
	return nil
}
