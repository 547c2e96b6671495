package table

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"
)

const (
	secondsPerDay = 24 * 60 * 60
	falseLeapDay  = 60 // Excel counts a 29 February 1900
	dateKinds     = "ymdwhnsA["
)

// calendar says how a workbook counts its days.
type calendar struct {
	from1904      bool
	trueLeapYears bool // as LibreOffice has them
}

func (c calendar) epoch(serial float64) time.Time {
	switch {
	case c.from1904:
		return time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	case !c.trueLeapYears && 1 <= serial && serial < falseLeapDay:
		return time.Date(1899, time.December, 31, 0, 0, 0, 0, time.UTC)
	}
	return time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
}

// serial counts the days to a date that is stored as ISO 8601.
func (c calendar) serial(stored string) (float64, error) {
	stored = strings.TrimSuffix(stored, "Z")
	if !strings.Contains(stored, "T") {
		stored += "T00:00:00"
	}
	when, err := time.Parse("2006-01-02T15:04:05", stored)
	since := func(epoch time.Time) float64 { return float64(when.Unix()-epoch.Unix()) / secondsPerDay }
	return since(c.epoch(since(c.epoch(0)) - 1)), err
}

// show writes a date as ISO 8601, as exactly as it is shown and with any words around it. A time, or a date
// without its year, is written as it is shown.
func (c calendar) show(tokens []token, serial float64) string {
	const mostDays = 3_000_000
	if math.Abs(serial) > mostDays {
		return general(serial)
	}
	tokens = markMinutes(tokens)
	milliseconds := int64(math.Round(serial * secondsPerDay * 1000))
	when := time.UnixMilli(c.epoch(serial).UnixMilli() + milliseconds).UTC()
	if !has(tokens, "0") {
		when, milliseconds = when.Round(time.Second), (milliseconds+500)/1000*1000
	}
	var layout string
	switch year, month, day := has(tokens, "y"), has(tokens, "m"), has(tokens, "d"); {
	case when.Year() < 1 || when.Year() > 9999:
		return general(serial)
	case year && month && day && has(tokens, "h"):
		layout = "2006-01-02T15:04:05"
	case year && month && day:
		layout = time.DateOnly
	case year && month:
		layout = "2006-01"
	case year:
		layout = "2006"
	case month && day && !has(tokens, "h"):
		layout = "2 January"
	default:
		return showParts(tokens, when, milliseconds)
	}
	end := len(tokens)
	for !has(tokens[end-1:end], dateKinds+"0") {
		end--
	}
	return spell(tokens[:indexOf(tokens, dateKinds)], "") + when.Format(layout) + spell(tokens[end:], "")
}

// markMinutes finds the m that means minutes, because it follows hours or comes before seconds.
func markMinutes(tokens []token) []token {
	tokens = slices.Clone(tokens)
	var previous *token
	for i := range tokens {
		t := &tokens[i]
		switch {
		case !has(tokens[i:i+1], "ymdhs["):
			continue
		case previous == nil:
		case t.kind == 'm' && len(t.text) <= 2 && previous.text[0] == 'h':
			t.kind = minute
		case t.kind == 's' && previous.kind == 'm' && len(previous.text) <= 2:
			previous.kind = minute
		}
		previous = t
	}
	return tokens
}

var (
	namedParts = map[string]string{"mmm": "Jan", "ddd": "Mon"}
	unitLength = map[byte]int64{'h': 3_600_000, 'm': 60_000, 's': 1_000}
)

func showParts(tokens []token, when time.Time, milliseconds int64) string {
	hour := when.Hour()
	if has(tokens, "A") {
		hour = (hour+11)%12 + 1
	}
	numbers := map[byte]int{'m': int(when.Month()), 'd': when.Day(), 'h': hour, minute: when.Minute(), 's': when.Second()}
	decimals := when.Format(".000")[1:]
	var text strings.Builder
	for _, t := range tokens {
		switch number, numeric := numbers[t.kind]; {
		case t.kind != literal && namedParts[t.text] != "":
			text.WriteString(when.Format(namedParts[t.text]))
		case t.kind == weekday:
			text.WriteString(when.Weekday().String())
		case t.kind == 'm' && len(t.text) > 2:
			text.WriteString(when.Month().String())
		case numeric:
			fmt.Fprintf(&text, "%0*d", min(len(t.text), 2), number)
		case t.kind == elapsed:
			fmt.Fprintf(&text, "%0*d", len(t.text), milliseconds/unitLength[t.text[0]])
		case t.kind == meridiem:
			text.WriteString(when.Format("PM"))
		case t.kind == digit && decimals != "":
			text.WriteByte(decimals[0])
			decimals = decimals[1:]
		default:
			text.WriteString(t.text)
		}
	}
	return text.String()
}
