package profile

import (
	"math"
	"strconv"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/grid"
	"claru/internal/position"
)

const outsideIrelandCode = "position-outside-ireland"

func checkPointInIreland(s ruleInput, parts dcsv.Parts) []dc.Problem {
	point, ok := cornerOf(parts, "north", "east")
	if !ok || position.InIreland(point) {
		return nil
	}
	meant := withoutSlips(point)
	if !position.InIreland(meant) {
		return nil
	}
	north, east := exactly(meant.North), exactly(meant.East)
	return askIfInIreland(s, parts.With("north", north).With("east", east), north+", "+east)
}

func checkBoxInIreland(s ruleInput, parts dcsv.Parts) []dc.Problem {
	one, oneOK := cornerOf(parts, "southlimit", "westlimit")
	other, otherOK := cornerOf(parts, "northlimit", "eastlimit")
	if !oneOK || !otherOK || position.InIreland(one) && position.InIreland(other) {
		return nil
	}
	one, other = withoutSlips(one), withoutSlips(other)
	if !position.InIreland(one) || !position.InIreland(other) {
		return nil
	}
	north, south := exactly(max(one.North, other.North)), exactly(min(one.North, other.North))
	east, west := exactly(max(one.East, other.East)), exactly(min(one.East, other.East))
	parts = parts.With("northlimit", north).With("southlimit", south).With("westlimit", west).With("eastlimit", east)
	return askIfInIreland(s, parts, south+", "+west+" – "+north+", "+east)
}

func cornerOf(parts dcsv.Parts, northKey, eastKey string) (grid.Point, bool) {
	north, northOK := readDecimal(parts.Get(northKey))
	east, eastOK := readDecimal(parts.Get(eastKey))
	return grid.Point{North: north, East: east}, northOK && eastOK && inDegrees(parts)
}

// withoutSlips gives two numbers the order and the signs that they have in Ireland.
func withoutSlips(p grid.Point) grid.Point {
	one, other := math.Abs(p.North), math.Abs(p.East)
	return grid.Point{North: max(one, other), East: -min(one, other)}
}

func exactly(degrees float64) string { return strconv.FormatFloat(degrees, 'f', -1, 64) }

func askIfInIreland(s ruleInput, meant dcsv.Parts, shown string) []dc.Problem {
	fix := s.reword("move-to-ireland", meant.String())
	fix.Detail = shown
	return []dc.Problem{{Code: outsideIrelandCode, Severity: dc.Check, Fixes: []dc.Fix{fix}}}
}
