package catalog

import (
	"fmt"
	"io"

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

	record  dc.Record
	checks  profile.Options
	options format.Options
}

// Export prepares a record for a format. The preview, the download and the command line all come through here.
func (e *Engine) Export(record dc.Record, f format.Format) Export {
	own := e.ProfileOf(record)
	export := Export{Format: f, record: record, checks: e.checkOptions()}
	if own.Owns(f.Name) {
		export.Target = own
	} else {
		export.Target, _ = e.Profiles.Owner(f.Name, false)
	}
	export.options = format.Options{WidenYears: e.Settings.WidenYears, Simple: own.Simple()}
	return export
}

// Downloads returns the formats that a record is offered in: its profile's own, and then those that take any record.
func (e *Engine) Downloads(p *profile.Profile) []format.Format {
	var own, open []format.Format
	for _, name := range p.Formats {
		if f, known := format.Lookup(name); known {
			own = append(own, f)
		}
	}
	for _, f := range format.All() {
		if _, owned := e.Profiles.Owner(f.Name, false); !owned {
			open = append(open, f)
		}
	}
	return append(own, open...)
}

// Refusals returns the reasons why the format's recipient would refuse the record, if any.
func (x Export) Refusals(l *msg.Locale) []profile.Advice {
	if x.Target == nil {
		return nil
	}
	var needed []dc.Problem
	for _, problem := range x.Target.Check(x.record, x.checks) {
		if problem.Severity == dc.Needed {
			needed = append(needed, problem)
		}
	}
	return x.Target.Describe(l, x.record, needed)
}

// Write writes the record, ready or not.
func (x Export) Write(w io.Writer) error { return x.Format.Write(w, x.record, x.options) }

// Lines returns what Write writes, marked up for a preview.
func (x Export) Lines() []format.Line { return x.Format.Lines(x.record, x.options) }

// FileName names the file by the record's number, which never holds anything that someone typed.
func (x Export) FileName() string {
	return fmt.Sprintf("record-%d%s", x.record.Number, x.Format.Extension)
}
