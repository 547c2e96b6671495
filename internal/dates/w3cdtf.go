package dates

import (
	"regexp"
	"time"
)

// time.RFC3339 will not do: W3CDTF may stop at the year, the month, the day or the minute.
var w3cdtf = regexp.MustCompile(`^\d{4}(-(0[1-9]|1[0-2])(-\d\d` +
	`(T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d))?)?)?$`)

// IsW3CDTF reports whether text is strictly W3CDTF, and its day is a real one.
func IsW3CDTF(text string) bool {
	if len(text) > maxDateLength || !w3cdtf.MatchString(text) {
		return false
	}
	if len(text) < len(time.DateOnly) {
		return true
	}
	_, err := time.Parse(time.DateOnly, text[:len(time.DateOnly)])
	return err == nil
}
