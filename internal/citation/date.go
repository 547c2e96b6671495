package citation

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"claru/internal/dates"
)

const noDate = "n.d."

// date is as exact as the record is: years alone, or with a month, or with a month and a day.
type date struct {
	years       string // "1916", "1910–1920", or the wording of a date that has no such form
	month       time.Month
	day         int
	approximate bool
}

func readDate(text string) date {
	reading, wording := dates.Read(text), dates.Wording(text)
	first, last := reading.Span.First, reading.Span.Last
	d := date{years: strconv.Itoa(first.Year), approximate: reading.Status == dates.Approximate}
	switch {
	case !reading.HasSpan() && strings.EqualFold(wording, "undated"):
		return date{}
	case !reading.HasSpan() || !reading.Span.Closed() || first.Year < 1 || wording != text:
		return date{years: wording}
	case first.Year != last.Year && !strings.Contains(text, fmt.Sprintf("%02d", last.Year%100)):
		return date{years: text} // a decade or a century
	case first.Year != last.Year:
		d.years += "–" + strconv.Itoa(last.Year)
	case first == last:
		d.month, d.day = first.Month, first.Day
	case first.Month == last.Month:
		d.month = first.Month
	}
	return d
}

var mlaMonths = append([]string{""}, strings.Fields("Jan. Feb. Mar. Apr. May June July Aug. Sept. Oct. Nov. Dec.")...)

// mla says nothing of an unknown date.
func (d date) mla() string {
	return join(" ", d.about("circa"), d.dayText(), mlaMonths[d.month], d.years)
}

func (d date) apa() string { return join(", ", d.year(), d.monthAndDay()) }

func (d date) year() string { return cmp.Or(join(" ", d.about("ca."), d.years), noDate) }

func (d date) turabian() string {
	separator := " "
	if d.day > 0 {
		separator = ", "
	}
	return cmp.Or(join(" ", d.about("ca."), join(separator, d.monthAndDay(), d.years)), noDate)
}

func (d date) monthAndDay() string {
	if d.month == 0 {
		return ""
	}
	return join(" ", d.month.String(), d.dayText())
}

func (d date) dayText() string {
	if d.day == 0 {
		return ""
	}
	return strconv.Itoa(d.day)
}

func (d date) about(word string) string {
	if d.approximate {
		return word
	}
	return ""
}
