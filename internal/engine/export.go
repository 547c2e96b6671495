package engine

import (
	"io"
	"slices"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/profile"
)

// Export is a record made ready for one format.
type Export struct {
	Format format.Format
	// Target is the profile that decides whether the format's recipient would take the record,
	// or nil if the format takes any record.
	Target *profile.Profile
	// Crosswalk holds the record as it is written, and what was generalised or left out on the way.
	Crosswalk profile.Crosswalk

	// AtHome says that the format is one of the record's own profile.
	AtHome bool

	engine   *Engine
	original dc.Record
	options  format.Options
}

// Export prepares a record for a format. The preview, the download and the command line all come through here.
func (e *Engine) Export(record dc.Record, f format.Format) Export {
	own := e.ProfileOf(record)
	export := Export{Format: f, Crosswalk: profile.Crosswalk{Record: record}, engine: e, original: record}
	export.options = format.Options{WidenYears: e.Settings.WidenYears}
	switch member := f.Member(); {
	case member.Packing != format.Unpacked: // a spreadsheet is for correcting what is not ready
	case own.Owns(member.Name):
		export.Target, export.AtHome = own, true
	default:
		export.Target, _ = e.Profiles.Owner(member.Name, false)
	}
	if export.Target != nil {
		export.options.Simple = export.Target.Simple()
	}
	if !f.Lossless {
		export.Crosswalk = e.Share(record, profile.Recipient{Profile: export.Target, Format: f.Member().Name, Holds: f.Holds})
	}
	if !f.Lossless && export.AtHome {
		export.Crosswalk.SortByField(own, e.WithInstitution(record))
	}
	return export
}

// Share returns a record as it may leave the catalogue for a recipient.
func (e *Engine) Share(record dc.Record, to profile.Recipient) profile.Crosswalk {
	own, crosswalk := e.ProfileOf(record), e.Profiles.Share(e.WithInstitution(record), to)
	// Nobody misses the dates of deposit in another standard's file.
	crosswalk.LeftOut = slices.DeleteFunc(crosswalk.LeftOut, func(left profile.LeftOut) bool {
		field := own.FieldOf(left.Value.Term)
		return field.ReadOnly() || left.Value.Term == field.Supply.As
	})
	if to.Profile != nil && to.Profile != own {
		crosswalk.Record = e.WithInstitution(crosswalk.Record)
	}
	return crosswalk
}

// Surprises reports whether the file would differ from the record in a way that the cataloguer should see first.
// In a record's own format, nobody is surprised that its private values stay at home.
func (x Export) Surprises() bool {
	return len(x.Crosswalk.Generalised) > 0 && !x.generalisesAsDeclared() || slices.ContainsFunc(x.Crosswalk.LeftOut, func(left profile.LeftOut) bool {
		return left.Reason == profile.NoPlace || !x.AtHome
	})
}

// generalisesAsDeclared reports whether the only values that go to broader terms are those that the record's profile sends there.
func (x Export) generalisesAsDeclared() bool {
	return x.AtHome && !slices.ContainsFunc(x.Crosswalk.Generalised, func(g profile.Generalised) bool { return !x.Target.Knows(g.Value.Term) })
}

// Unplaced returns the terms whose values the format has no place for.
func (x Export) Unplaced() (terms []dc.Term) {
	for _, left := range x.Crosswalk.LeftOut {
		if left.Reason == profile.NoPlace && !slices.Contains(terms, left.Value.Term) {
			terms = append(terms, left.Value.Term)
		}
	}
	return terms
}

// Downloads returns every format, in the order in which a record of the profile is offered in them:
// its own, other standards', those that take any record, and last those that hold private values.
func (e *Engine) Downloads(p *profile.Profile) []format.Format {
	rank := func(f format.Format) int {
		const others = 100
		member := f.Member()
		_, owned := e.Profiles.Owner(member.Name, false)
		switch {
		case p.Owns(member.Name) && member.Packing == format.Unpacked:
			return slices.Index(p.Formats, member.Name)
		case owned:
			return others
		case !f.Lossless:
			return others + 1
		}
		return others + 2
	}
	return slices.SortedStableFunc(slices.Values(format.All()), func(a, b format.Format) int { return rank(a) - rank(b) })
}

// Refusals returns the reasons why the format's recipient would refuse the record, if any.
func (x Export) Refusals(l *msg.Locale) []profile.Advice {
	refusals, _ := x.Reception(l)
	return refusals
}

// Reception is [Export.Refusals], and also reports whether the recipient might take a value otherwise than it was meant.
func (x Export) Reception(l *msg.Locale) (refusals []profile.Advice, doubtful bool) {
	if x.Target == nil {
		return nil, false
	}
	judged, problems := x.judge()
	doubtful = slices.ContainsFunc(problems, func(p dc.Problem) bool { return p.Severity == dc.Check })
	needed := slices.DeleteFunc(problems, func(p dc.Problem) bool { return p.Severity != dc.Needed || p.Code == profile.UnsettledCode })
	return x.Target.Among(x.engine.Profiles).Describe(l, judged, needed), doubtful
}

// judge returns the target's problems, and the record that their positions are in.
// In a record's own format they are the form's, so a record that is called ready is never refused.
func (x Export) judge() (dc.Record, []dc.Problem) {
	if x.AtHome {
		return x.original, x.engine.Check(x.original)
	}
	return x.Crosswalk.Record, x.Target.Check(x.Crosswalk.Record, x.engine.CheckOptions())
}

// Write writes the record, ready or not. A format that is packed needs a bundle.
func (x Export) Write(w io.Writer) error { return x.Format.Write(w, x.Crosswalk.Record, x.options) }

// AddTo adds the record, ready or not, to a file of many in the same format.
func (x Export) AddTo(file *format.File) error { return file.Add(x.Crosswalk.Record, x.options) }

// WriteElement writes the record's XML without its declaration, to go inside another document.
func (x Export) WriteElement(w io.Writer) error {
	return x.Format.WriteElement(w, x.Crosswalk.Record, x.options)
}

// Lines returns what Write writes, marked up for a preview. Their positions are those of the original's values.
func (x Export) Lines() []format.Line {
	lines := x.Format.Lines(x.Crosswalk.Record, x.options)
	for i, line := range lines {
		switch {
		case line.Position == dc.NoValue || x.Format.Lossless:
		case line.Position < len(x.Crosswalk.Origins):
			lines[i].Position = x.Crosswalk.Origins[line.Position]
		default: // supplied for the target
			lines[i].Position = dc.NoValue
		}
	}
	return lines
}
