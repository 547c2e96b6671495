package profile

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/dcsv"
)

var unreadCodes = map[dates.Reason]string{
	dates.NoSuchDay: "date-no-such-day",
	dates.Reversed:  "date-reversed",
	dates.BadStart:  "date-bad-start",
	dates.BadEnd:    "date-bad-end",
}

var noDate = regexp.MustCompile(`^(?i)[\[(]?(?:[ns]\.? ?d|no date|undated|not dated|(?:date )?(?:unknown|not known)|(?:don.?t|do not) know|gan d[áa]ta|n[íi] fios|anaithnid|\?+)\.?[\])]?$`)

func checkDate(s ruleInput) []dc.Problem {
	text := s.value.Text
	reading := dates.Read(text)
	if reading.HasSpan() {
		return slices.Concat(checkPeriodName(s, reading.Span), checkDayOfYear(s, reading.Span), checkShortRange(s, reading.Span), checkFarYear(reading.Span))
	}
	if text == dc.Null || text == "" {
		return nil
	}
	problem := dc.Problem{Code: "date-unread", Severity: dc.Check}
	hasDigits := strings.ContainsFunc(text, unicode.IsDigit)
	era := s.field.Kind == Era || s.value.Term.Element() == dc.Coverage
	switch {
	case reading.Status == dates.Ambiguous:
		problem.Code = "date-ambiguous"
		for _, choice := range reading.Choices {
			problem.Fixes = append(problem.Fixes, s.reword("choose", choice.Text))
		}
	case s.field.Unknown != "" && s.field.Unknown != text && noDate.MatchString(text):
		problem.Code, problem.Fixes = "date-unknown", []dc.Fix{s.reword("not-known", s.field.Unknown)}
	case unreadCodes[reading.Reason] != "":
		problem.Code = unreadCodes[reading.Reason]
	case era && (!hasDigits || dc.IsWebAddress(text)):
		return nil
	case era:
		problem.Code, problem.Severity = "date-named-period", dc.WouldHelp
	}
	return []dc.Problem{problem}
}

// checkPeriodName finds a wording that was changed while From and To were left as they had been set.
func checkPeriodName(s ruleInput, span dates.Span) []dc.Problem {
	period, _ := dates.ParsePeriod(s.value.Text)
	named := dates.Read(period.Name).Widened(s.options.WidenYears)
	if !named.Closed() || !span.Closed() || named.First.Compare(span.Last) <= 0 && span.First.Compare(named.Last) <= 0 {
		return nil
	}
	problem := dc.Problem{Code: "date-mismatch", Severity: dc.Check}
	// The fix leaves only the wording, so it is not offered for a Period that says anything more.
	if others := dcsv.Parse(s.value.Text).With("name", "").With("start", "").With("end", "").With("scheme", ""); len(others) == 0 {
		s.value.Scheme = ""
		problem.Fixes = []dc.Fix{s.reword("follow-wording", period.Name)}
	}
	return []dc.Problem{problem}
}

// checkDayOfYear shows how 1916-115 was read, since a range with a digit missing looks the same.
func checkDayOfYear(s ruleInput, span dates.Span) []dc.Problem {
	text := s.value.Text
	if strings.Contains(text, "=") {
		return nil
	}
	withMonths := dates.WithMonths(text)
	if withMonths == text || dates.Read(withMonths).Span != span {
		return nil
	}
	return []dc.Problem{{Code: "date-day-of-year", Severity: dc.Check, Detail: withMonths, Fixes: []dc.Fix{s.reword("use", withMonths)}}}
}

var yearAndTwoDigits = regexp.MustCompile(`^([12]\d)(\d\d)-(\d\d)(\??)$`)

// checkShortRange offers the years for 1802-04 and 1822-21, which the standards make a month and a season.
func checkShortRange(s ruleInput, span dates.Span) []dc.Problem {
	const lastMonth, furthestBack = 12, 3
	match := yearAndTwoDigits.FindStringSubmatch(s.value.Text)
	if match == nil || span.First.Month == time.January && span.Last.Month == time.December {
		return nil
	}
	first, _ := strconv.Atoi(match[1] + match[2])
	second, _ := strconv.Atoi(match[1] + match[3])
	isSeason := second%100 > lastMonth
	if second == first || second < first && (!isSeason || second < first-furthestBack) {
		return nil
	}
	asRead, asYears, query := span.InEnglish(), fmt.Sprintf("%d-%d", min(first, second), max(first, second)), match[4]
	problem := dc.Problem{
		Code: "date-or-years", Severity: dc.Check, Detail: asRead,
		Fixes: []dc.Fix{s.reword("choose", asYears+query), s.reword("choose", asRead+query)},
	}
	if first >= 2000 { // by then, most such dates were written by computers
		problem.Severity = dc.WouldHelp
	}
	return []dc.Problem{problem}
}

// checkFarYear queries a year that is further off than any embargo, such as 9185 for 1985.
func checkFarYear(span dates.Span) []dc.Problem {
	const furthestLikely, furthestTyped = 2200, 9999
	if year := max(span.First.Year, span.Last.Year); year > furthestLikely && year <= furthestTyped {
		return []dc.Problem{{Code: "date-far-year", Severity: dc.Check, Detail: strconv.Itoa(year)}}
	}
	return nil
}
