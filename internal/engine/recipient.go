package engine

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/profile"
)

// A profile checks values as they are stored. Where the file has them under other terms, or lacks them, or where an
// institution's profile asks for less than the standard does, it is the file that counts.

// isAboutFile reports whether a problem says what a recipient would make of a value.
func isAboutFile(p dc.Problem) bool { return strings.HasPrefix(p.Code, "dri-") }

func isLeftOut(p dc.Problem) bool { return p.Code == "dri-term-left-out" }

// withRecipients corrects a record's own problems by what the standard behind each of its formats finds in the file.
func (e *Engine) withRecipients(record dc.Record, problems []dc.Problem) []dc.Problem {
	own := e.ProfileOf(record)
	var asked profile.Set
	for _, name := range own.Formats {
		standard, found := e.Profiles.Owner(name, own.Simple())
		if !found || slices.Contains(asked, standard) {
			continue
		}
		asked = append(asked, standard)
		f, _ := format.Lookup(name)
		file := e.Profiles.Share(record, profile.Recipient{Profile: own, Format: name, Holds: f.Holds})
		r := reception{own: own, standard: standard, record: record, file: file}
		if len(asked) == 1 {
			problems = slices.DeleteFunc(problems, r.isMistaken)
		}
		for _, problem := range standard.Check(file.Record, e.CheckOptions()) {
			problems = r.add(problems, problem)
		}
	}
	slices.SortStableFunc(problems, func(a, b dc.Problem) int { return cmp.Compare(a.Severity, b.Severity) })
	return problems
}

// reception is a record, and the file that a standard's recipient gets of it.
type reception struct {
	own, standard *profile.Profile
	record        dc.Record
	file          profile.Crosswalk
}

// isMistaken finds what was said of a stored value that the file has under another term, or keeps back on purpose.
func (r reception) isMistaken(p dc.Problem) bool {
	if !isAboutFile(p) || p.Position == dc.NoValue {
		return false
	}
	if written := slices.Index(r.file.Origins, p.Position); written >= 0 {
		return r.file.Record.Values[written].Term != r.record.Values[p.Position].Term
	}
	return slices.ContainsFunc(r.file.LeftOut, func(left profile.LeftOut) bool {
		return left.Position == p.Position && left.Reason == profile.ManagementOnly
	})
}

// add takes over one of the standard's problems if it would have the file refused or misread, and is not yet listed.
func (r reception) add(problems []dc.Problem, p dc.Problem) []dc.Problem {
	switch {
	case p.Code == profile.MissingCode:
		return r.addMissing(problems, p)
	case p.Position == dc.NoValue || p.Severity != dc.Needed && !isAboutFile(p):
		return problems
	}
	written := r.file.Record.Values[p.Position]
	p.Position, p.Field = r.file.Origins[p.Position], ""
	stored := r.record.Values[p.Position]
	if field := r.own.FieldOf(stored.Term); !field.IsOther() {
		p.Field = field.ID
	}
	if slices.ContainsFunc(problems, func(listed dc.Problem) bool { return listed.Code == p.Code && listed.Position == p.Position }) {
		return problems
	}
	p.Fixes = fixesFor(stored, written, p.Fixes)
	return append(problems, p)
}

// fixesFor turns fixes of a value as it is written into fixes of the stored one. There are none for a mere part of it.
func fixesFor(stored, written dc.Value, fixes []dc.Fix) []dc.Fix {
	if stored.Text != written.Text {
		return nil
	}
	for _, fix := range fixes {
		for i, v := range fix.Values {
			if v.Term == written.Term {
				fix.Values[i].Term, fix.Values[i].Was = stored.Term, stored.Was
			}
		}
	}
	return fixes
}

// addMissing asks in the profile's own field for what the standard lacks, or says that the profile has none for it.
func (r reception) addMissing(problems []dc.Problem, p dc.Problem) []dc.Problem {
	fields := r.fieldsThatMeet(r.standard.Field(p.Field))
	for _, field := range fields {
		if slices.ContainsFunc(problems, func(listed dc.Problem) bool { return listed.Code == p.Code && listed.Field == field.ID }) {
			return problems
		}
	}
	if len(fields) == 0 {
		p.Code, p.Field = profile.NoFieldCode, ""
		return append(problems, p)
	}
	p.Field, p.Detail = fields[0].ID, string(fields[0].Term)
	isRecommendation := func(listed dc.Problem) bool { return listed.Code == profile.RecommendedCode && listed.Field == p.Field }
	return append(slices.DeleteFunc(problems, isRecommendation), p)
}

// fieldsThatMeet returns the profile's fields whose values would meet the obligation of one of the standard's.
func (r reception) fieldsThatMeet(wanted *profile.Field) (fields []*profile.Field) {
	terms := append([]dc.Term{wanted.Term}, wanted.MetBy...)
	for _, peer := range r.standard.Fields {
		if wanted.Group != "" && peer.Group == wanted.Group {
			terms = append(terms, peer.Term)
		}
	}
	for _, term := range terms {
		for _, field := range r.own.Fields {
			if !field.Management && (field.Term == term || field.Refines == term && !field.Term.IsStandard()) {
				fields = append(fields, field)
			}
		}
	}
	return fields
}
