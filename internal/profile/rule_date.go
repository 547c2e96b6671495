package profile

import (
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
)

// DateCodePrefix starts the code of each problem that says why a date was not read.
const DateCodePrefix = "date-"

var unreadCodes = map[dates.Reason]string{
	dates.NoSuchDay: "date-no-such-day",
	dates.Reversed:  "date-reversed",
	dates.BadStart:  "date-bad-start",
	dates.BadEnd:    "date-bad-end",
}

func checkDate(s subject) []dc.Problem {
	text := s.value.Text
	reading := dates.Read(text)
	if reading.HasSpan() || text == dc.Null {
		return nil
	}
	problem := dc.Problem{Code: "date-unread", Severity: dc.Check}
	hasDigits := strings.ContainsAny(text, "0123456789")
	era := s.field.Kind == Era || s.value.Term.Element() == dc.Coverage
	switch {
	case reading.Status == dates.Ambiguous:
		problem.Code = "date-ambiguous"
		for _, choice := range reading.Choices {
			problem.Fixes = append(problem.Fixes, s.reword("choose", choice.Text))
		}
	case unreadCodes[reading.Reason] != "":
		problem.Code = unreadCodes[reading.Reason]
	case era && (!hasDigits || dc.IsWebAddress(text)):
		return nil
	case era:
		problem.Code, problem.Severity = "date-named-period", dc.WouldHelp
	}
	return []dc.Problem{problem}
}
