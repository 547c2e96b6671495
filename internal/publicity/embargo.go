package publicity

import (
	"cmp"
	"strings"
	"time"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/profile"
)

const (
	available dc.Term = "dcterms:available"
	// DSpace gives every item this date when it is deposited, so it cannot be taken for the end of an embargo.
	deposited dc.Term = "dc:date.available"
)

const embargoEndPrefix = "info:eu-repo/date/embargoEnd/"

// embargo is what a record's dates of availability say together.
type embargo struct {
	ends   time.Time // the latest of them
	dated  bool      // one of them was given for the purpose
	unread string    // one that is no date, and so may lie ahead
}

func embargoOf(own *profile.Profile, record dc.Record) (e embargo) {
	for _, v := range record.Values {
		term := cmp.Or(v.Was, v.Term)
		text, coded := strings.CutPrefix(v.Text, embargoEndPrefix)
		deliberate := coded || endsEmbargo(own, v)
		if !deliberate && term != deposited || text == "" || text == dc.Null {
			continue
		}
		reading := dates.Read(text)
		if reading.Status == dates.Unread || reading.LacksCentury() {
			e.unread = v.Text
			continue
		}
		e.dated = e.dated || deliberate
		e.waitFor(reading.Span.First)
		for _, choice := range reading.Choices {
			e.waitFor(choice.Span.First)
		}
	}
	return e
}

func endsEmbargo(own *profile.Profile, v dc.Value) bool {
	term := cmp.Or(v.Was, v.Term)
	return term == available || own.FieldOf(v.Term).Refines == available || strings.HasPrefix(string(term), "dc:date.embargo")
}

func (e *embargo) waitFor(day dates.Day) {
	if start := time.Date(day.Year, day.Month, day.Day, 0, 0, 0, 0, time.UTC); !day.IsZero() && start.After(e.ends) {
		e.ends = start
	}
}
