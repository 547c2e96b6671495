package form

import (
	"fmt"
	"math"

	"claru/internal/dates"
)

// timeline places a span on an axis that reaches well past it, in years.
type timeline struct {
	start, end float64
	first      int
	step       int
	steps      int
}

type mark struct {
	year   int
	anchor string
}

func newTimeline(span dates.Span) timeline {
	start, end := inYears(span.First), inYears(span.Last)
	if span.First.IsZero() {
		start = end
	}
	if span.Last.IsZero() {
		end = start
	}
	t := timeline{start: start, end: end, step: roundStep((end - start) * 0.8)}
	t.first = int(math.Floor(start/float64(t.step)-0.5)) * t.step
	t.steps = int(math.Ceil((end-float64(t.first))/float64(t.step) + 0.5))
	if span.First.IsZero() {
		t.start = float64(t.first)
	}
	if span.Last.IsZero() {
		t.end = float64(t.first + t.steps*t.step)
	}
	return t
}

func inYears(day dates.Day) float64 {
	return float64(day.Year) + (float64(day.Month-1)+float64(day.Day-1)/31)/12
}

// roundStep returns the least of 5, 10, 50, 100 and so on that is no less than years.
func roundStep(years float64) int {
	step := 5
	for factor := 2; float64(step) < years; factor = 10 / factor {
		step *= factor
	}
	return step
}

func (t timeline) at(year float64) string {
	return fmt.Sprintf("%.1f%%", 100*(year-float64(t.first))/float64(t.steps*t.step))
}

// marks returns the years that label the axis. Those before the year 1 are shifted by one, to read 200 BC and not 201 BC.
func (t timeline) marks() []mark {
	marks := make([]mark, t.steps+1)
	for i := range marks {
		marks[i] = mark{t.first + i*t.step, "middle"}
		if marks[i].year <= 0 {
			marks[i].year++
		}
	}
	marks[0].anchor, marks[t.steps].anchor = "start", "end"
	return marks
}
