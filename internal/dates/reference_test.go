package dates_test

import (
	"os"
	"strings"
	"testing"

	"claru/internal/dates"
	"claru/internal/testkit/reference"
)

func TestReferenceDates(t *testing.T) {
	rows := append(referenceRows(t, "dates.tsv"), referenceRows(t, "dates-more.tsv")...)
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
		if offers := len(row) > 4 && strings.HasPrefix(row[4], "offer"); !obeys[rule] || offers && len(reading.Choices) == 0 {
			t.Errorf("Read(%q) = %s; the rule is %s %s %s", text, describe(reading), rule, first, last)
		}
	}
}

func referenceRows(t *testing.T, name string) [][]string {
	t.Helper()
	content, err := os.ReadFile(reference.Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	var rows [][]string
	for line := range strings.Lines(string(content)) {
		if row := strings.Split(line, "\t"); len(row) >= 4 && row[0] != "text" {
			rows = append(rows, row)
		}
	}
	if len(rows) == 0 {
		t.Fatal(name, "has no rows")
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
