package search

import (
	"fmt"
	"maps"
	"math/bits"
	"slices"

	"claru/internal/dates"
)

// farYear stands for an open end. It is further off than any date that is sorted or counted.
const farYear = 4_000_000

func clampYear(year int) int { return max(-farYear, min(year, farYear)) }

// Range is the years from First to Last, both included. They are astronomical: 0 is 1 BC.
type Range struct{ First, Last int }

// allYears leaves both ends open.
var allYears = Range{-farYear, farYear}

func (r Range) overlaps(other Range) bool { return r.First <= other.Last && other.First <= r.Last }

// YearsTag makes a record findable by every year of a span.
func YearsTag(span dates.Span) Tag {
	years := yearsOf(span)
	return Tag{Kind: Years, Text: fmt.Sprint(years.First, years.Last)}
}

func yearsOf(span dates.Span) Range {
	years := allYears
	if !span.First.IsZero() {
		years.First = clampYear(span.First.Year)
	}
	if !span.Last.IsZero() {
		years.Last = clampYear(span.Last.Year)
	}
	return years
}

func readYears(text string) (years Range) {
	_, _ = fmt.Sscan(text, &years.First, &years.Last) // only YearsTag writes it
	return years
}

// Bar is one bar of a histogram. Count is what filtering by its years would find.
type Bar struct {
	Range
	Count int
}

const mostBars = 30

// histogram spreads the records over the years that their dates cover, as far as those lie within a range.
func (x *Index) histogram(records bitset, uses []int32, within Range) []Bar {
	bars := emptyBars(x.extent(uses, within))
	touched := map[int32]uint32{} // for each heading in use, a bit for each bar
	for id, years := range x.years {
		if uses[id] == 0 {
			continue
		}
		var pattern uint32
		for i := range bars {
			if years.overlaps(bars[i].Range) {
				pattern |= 1 << i
				bars[i].Count += int(uses[id])
			}
		}
		touched[id] = pattern
	}
	// A record with several dates in one bar has now been counted for each.
	several := slices.Clone(records)
	several.keepOnly(x.manyDated)
	dated := bitsetOf(len(x.headings), x.idsOf(Years))
	for number := range several.all() {
		var counted uint32
		for _, id := range x.tagsOf(number) {
			if !dated.has(id) {
				continue
			}
			for again := counted & touched[id]; again != 0; again &= again - 1 {
				bars[bits.TrailingZeros32(again)].Count--
			}
			counted |= touched[id]
		}
	}
	return bars
}

// extent returns the closed ends of the dates in use, in order, each weighed by its records.
func (x *Index) extent(uses []int32, within Range) (ends []int, weights map[int]int) {
	weights = map[int]int{}
	for id, years := range x.years {
		for _, end := range []int{years.First, years.Last} {
			if end = max(within.First, min(end, within.Last)); uses[id] > 0 && years.overlaps(within) && end > -farYear && end < farYear {
				weights[end] += int(uses[id])
			}
		}
	}
	return slices.Sorted(maps.Keys(weights)), weights
}

// emptyBars are a round number of years wide. The first also takes in the earliest fiftieth of the dates,
// so that one flint axe does not squeeze a century of photographs into a single bar.
func emptyBars(ends []int, weights map[int]int) []Bar {
	if len(ends) == 0 {
		return nil
	}
	total := 0
	for _, weight := range weights {
		total += weight
	}
	first, last := 0, ends[len(ends)-1]
	for passed := weights[ends[0]]; passed*50 < total; passed += weights[ends[first]] {
		first++
	}
	width := 1
	for step := 0; (last-ends[first])/width+2 > mostBars; step++ {
		width *= []int{5, 2}[step%2]
	}
	var bars []Bar
	for start := ends[first] - (ends[first]%width+width)%width; start <= last; start += width {
		bars = append(bars, Bar{Range: Range{start, start + width - 1}})
	}
	bars[0].First = min(bars[0].First, ends[0])
	return bars
}
