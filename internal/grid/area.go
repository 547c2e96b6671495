package grid

import (
	"strconv"
	"strings"
)

// Area lies between two parallels and two meridians, in WGS84 degrees. A point's opposite edges are equal.
// An area that crosses the 180th meridian has a greater West than East.
type Area struct {
	South float64 `json:"south"`
	West  float64 `json:"west"`
	North float64 `json:"north"`
	East  float64 `json:"east"`
}

// World is everywhere.
var World = Area{South: -90, West: -180, North: 90, East: 180}

// OnGlobe reports whether the point's degrees are within their limits, which metres and NaN are not.
func (p Point) OnGlobe() bool { return World.Holds(p) }

// AreaAt returns the area that is one point.
func AreaAt(p Point) Area { return Area{South: p.North, West: p.East, North: p.North, East: p.East} }

// ParseArea reads what [Area.String] wrote.
func ParseArea(text string) (Area, bool) {
	var edges [4]float64
	numbers := strings.Split(text, ",")
	if len(numbers) != len(edges) {
		return Area{}, false
	}
	for i, number := range numbers {
		edge, err := strconv.ParseFloat(number, 64)
		if err != nil {
			return Area{}, false
		}
		edges[i] = edge
	}
	a := Area{South: edges[0], West: edges[1], North: edges[2], East: edges[3]}
	return a, a.SouthWest().OnGlobe() && a.NorthEast().OnGlobe() && a.South <= a.North
}

// String gives the south, west, north and east edges exactly, with commas between.
func (a Area) String() string {
	var numbers []string
	for _, edge := range []float64{a.South, a.West, a.North, a.East} {
		numbers = append(numbers, strconv.FormatFloat(edge, 'f', -1, 64))
	}
	return strings.Join(numbers, ",")
}

// SouthWest returns that corner.
func (a Area) SouthWest() Point { return Point{North: a.South, East: a.West} }

// NorthEast returns that corner.
func (a Area) NorthEast() Point { return Point{North: a.North, East: a.East} }

// Width returns the degrees from the west edge to the east.
func (a Area) Width() float64 {
	if a.West > a.East {
		return a.East - a.West + 360
	}
	return a.East - a.West
}

// Centre returns the point halfway between each pair of edges.
func (a Area) Centre() Point {
	centre := Point{North: (a.South + a.North) / 2, East: a.West + a.Width()/2}
	if centre.East > 180 {
		centre.East -= 360
	}
	return centre
}

// Holds reports whether a point is within the area or on its edge.
func (a Area) Holds(p Point) bool {
	between := a.West <= p.East && p.East <= a.East
	if a.West > a.East {
		between = a.West <= p.East || p.East <= a.East
	}
	return between && a.South <= p.North && p.North <= a.North
}
