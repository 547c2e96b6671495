package oai

import (
	"time"

	"claru/internal/dc"
	"claru/internal/msg"
)

const secondsLayout = "2006-01-02T15:04:05Z"

func datestamp(t time.Time) string { return t.UTC().Format(secondsLayout) }

// readDates returns the moments from which, and before which, a harvest selects. Each is zero if it is not given.
func readDates(fromText, untilText string) (from, before time.Time, err error) {
	from, fromUnit, err := readDate(fromName, fromText)
	if err != nil {
		return from, before, err
	}
	until, untilUnit, err := readDate(untilName, untilText)
	switch {
	case err != nil, fromText == "", untilText == "":
	case fromUnit != untilUnit:
		err = badArgument.withMessage("oai.dates.granularity", msg.Args{})
	case from.After(until):
		err = badArgument.withMessage("oai.dates.reversed", msg.Args{})
	}
	return from, until.Add(untilUnit), err
}

func readDate(name, text string) (start time.Time, unit time.Duration, err error) {
	if text == "" {
		return start, 0, nil
	}
	for layout, unit := range map[string]time.Duration{time.DateOnly: 24 * time.Hour, secondsLayout: time.Second} {
		// Parse also takes fractions of a second, an hour of one digit and the year 0, and the protocol does not.
		if start, err := time.Parse(layout, text); err == nil && start.Format(layout) == text && start.Year() > 0 {
			return start, unit, nil
		}
	}
	return start, 0, badArgument.withMessage("oai.dates.shape", msg.Args{Field: name, Text: dc.Excerpt(text, longestQuoted)})
}
