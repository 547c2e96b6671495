package dates_test

import (
	"os"
	"strings"
	"testing"

	"claru/internal/dates"
	"claru/internal/testkit/reference"
)

func TestReferenceDates(t *testing.T) {
	rows := referenceRows(t)
	if len(rows) == 0 {
		t.Fatal("dates.tsv has no rows")
	}
	for _, row := range rows {
		text, first, last, rule := row[0], row[1], row[2], row[3]
		reading := dates.Read(text)
		gotFirst, gotLast := reading.Span.First.String(), reading.Span.Last.String()
		same := reading.HasSpan() && gotFirst == first && gotLast == last
		obeys := map[string]bool{
			"must":   same,
			"within": reading.HasSpan() && reading.Span.Closed() && first <= gotFirst && gotLast <= last,
			"may":    same || !reading.HasSpan(),
			"never":  !reading.HasSpan(),
		}
		if !obeys[rule] {
			t.Errorf("Read(%q) = %s; the rule is %s %s %s", text, describe(reading), rule, first, last)
		}
	}
}

func referenceRows(t *testing.T) [][]string {
	t.Helper()
	content, err := os.ReadFile(reference.Path(t, "dates.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	var rows [][]string
	for line := range strings.Lines(string(content)) {
		if row := strings.Split(line, "\t"); len(row) >= 4 && row[0] != "text" {
			rows = append(rows, row)
		}
	}
	return rows
}

// describe writes a reading as the tables of cases do.
func describe(r dates.Reading) string {
	switch r.Status {
	case dates.Unread:
		return string(r.Reason)
	case dates.Ambiguous:
		texts := make([]string, len(r.Choices))
		for i, choice := range r.Choices {
			texts[i] = choice.Text
		}
		return strings.Join(texts, " | ")
	default:
		return r.Status.String() + " " + describeSpan(r.Span)
	}
}

func describeSpan(s dates.Span) string { return s.First.String() + " " + s.Last.String() }
