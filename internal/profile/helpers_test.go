package profile_test

import (
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/profile"
)

var testOptions = profile.Options{WidenYears: 5, InstitutionCode: "WSHS"}

func builtIn(t testing.TB, id string) *profile.Profile {
	t.Helper()
	p, known := profile.BuiltIn().Lookup(id)
	if !known {
		t.Fatalf("no profile %q", id)
	}
	return p
}

// valueOf reads "term text", or "term@scheme text".
func valueOf(line string) dc.Value {
	term, text, _ := strings.Cut(line, " ")
	term, scheme, _ := strings.Cut(term, "@")
	return dc.Value{Term: dc.Term(term), Text: text, Scheme: scheme}
}

func recordOf(id string, lines ...string) dc.Record {
	record := dc.Record{Profile: id}
	for _, line := range lines {
		record.Values = append(record.Values, valueOf(line))
	}
	return record
}

// linesOf is the reverse of recordOf.
func linesOf(values []dc.Value) []string {
	var lines []string
	for _, v := range values {
		lines = append(lines, strings.TrimSuffix(string(v.Term)+"@"+v.Scheme, "@")+" "+v.Text)
	}
	return lines
}

// adviceOn returns the problems of the values, without those of the fields that are empty.
func adviceOn(p *profile.Profile, values ...dc.Value) []dc.Problem {
	var problems []dc.Problem
	for _, problem := range p.Check(dc.Record{Profile: p.ID, Values: values}, testOptions) {
		if problem.Position != dc.NoValue {
			problems = append(problems, problem)
		}
	}
	return problems
}
