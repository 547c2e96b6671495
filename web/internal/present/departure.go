package present

import (
	"errors"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/publish"
	"claru/internal/ui"
	"claru/store"
)

// Departure warns that a change has taken a record out of public, if it has, and says why.
func Departure(l *msg.Locale, e *engine.Engine, publisher *publish.Publisher, before, after store.Saved) []ui.Notice {
	standing, left := publisher.Departure(before, after)
	if !left {
		return nil
	}
	id, args := "publish.left", msg.Args{Number: after.Record.Number}
	switch opens := standing.Opens; {
	case errors.Is(standing.Obstacle, publicity.ErrNotReady):
		approved, _ := after.Approved()
		id, args.Detail = "publish.left.needs", needsOf(l, e, approved.Record)
	case standing.Due():
		id, args.When = "publish.left.waits", ui.DayIn(l, opens.Day(), opens.Month(), strconv.Itoa(opens.Year()))
	default:
		args.Detail, _ = l.Explain(standing.Obstacle)
	}
	return []ui.Notice{{Message: msg.New(id, args), Warning: true}}
}

// needsOf words what keeps a record from being ready.
func needsOf(l *msg.Locale, e *engine.Engine, record dc.Record) string {
	var needs []string
	for _, advice := range e.Advise(l, record) {
		if advice.Severity == dc.Needed {
			needs = append(needs, advice.Place+": "+advice.Text)
		}
	}
	return strings.Join(needs, " ")
}
