package dri

import (
	"math"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/grid"
	"claru/internal/position"
)

// projections gives DRI's word for each projection that it maps. WGS84 is assumed, and must not be named.
var projections = map[string]string{
	"": "", "wgs84": "", "wgs1984": "", "epsg4326": "",
	"itm": "ITM", "irishtransversemercator": "ITM", "epsg2157": "ITM",
	"ing": "ING", "irishnationalgrid": "ING", "irishgrid": "ING", "epsg29902": "ING", "epsg29903": "ING",
}

var grids = map[string]grid.Grid{grid.ITM.Name: grid.ITM, grid.ING.Name: grid.ING}

var projectionPunctuation = strings.NewReplacer(" ", "", "-", "", "_", "", ":", "")

func knownProjection(typed string) (projection string, known bool) {
	projection, known = projections[projectionPunctuation.Replace(strings.ToLower(typed))]
	return projection, known
}

func isPlace(t dc.Term) bool { return t == dc.Coverage || t == dc.Spatial }

// shape names the parts that hold a Point's or a Box's edges. A Point's opposite edges are one part.
type shape struct{ north, south, east, west string }

var (
	pointShape = shape{"north", "north", "east", "east"}
	boxShape   = shape{"northlimit", "southlimit", "eastlimit", "westlimit"}
)

func (s shape) keys() []string { return []string{s.north, s.south, s.east, s.west} }

func (s shape) isWhole(parts dcsv.Parts) bool {
	return !slices.ContainsFunc(s.keys(), func(key string) bool { return parts.Get(key) == "" })
}

func placeScheme(parts dcsv.Parts) string {
	switch {
	case parts.HasAny(boxShape.keys()...):
		return schemeBox
	case parts.HasAny(pointShape.keys()...):
		return schemePoint
	}
	return ""
}

// place returns the parts of a Point or Box as they are written, and which it is. The scheme is "" for any other value.
func place(v dc.Value) (parts dcsv.Parts, scheme string) {
	if !isPlace(v.Term) {
		return nil, ""
	}
	parts, _ = mappable(dcsv.Parse(v.Text))
	return parts, placeScheme(parts)
}

// mappable rewrites a place in plain WGS84 degrees, since one on a grid would hide the record's others from DRI's map.
// If the place would fail the ingest or hide others, it returns the code of the problem too.
func mappable(typed dcsv.Parts) (parts dcsv.Parts, fault string) {
	parts = readableByDRI(typed)
	projection, known := knownProjection(parts.Get("projection"))
	if !known || placeScheme(parts) == "" {
		return parts, ""
	}
	parts = withoutBoxElevation(parts.With("projection", projection))
	numbers, readable := coordinatesOf(parts)
	g, onGrid := grids[projection]
	switch {
	case !onGrid && !pointShape.isWhole(parts) && !boxShape.isWhole(parts):
		return parts, "" // DRI stores it, and maps nothing
	case !readable:
		return parts, notNumber
	case boxShape.isWhole(parts) && numbers[boxShape.north] < numbers[boxShape.south]:
		return parts, boxReversed
	case onGrid:
		return fromGrid(parts, numbers, g)
	}
	return inPlainDegrees(parts, numbers)
}

// withoutBoxElevation gives a Box's height in the parts that DCMI has for it, since DRI maps no Box with an elevation.
func withoutBoxElevation(parts dcsv.Parts) dcsv.Parts {
	elevation := parts.Get("elevation")
	if elevation == "" || placeScheme(parts) != schemeBox {
		return parts
	}
	parts = parts.With("elevation", "")
	if parts.HasAny("uplimit", "downlimit") {
		return readableByDRI(append(parts, dcsv.Part{Key: "height", Value: elevation}))
	}
	return parts.With("uplimit", elevation).With("downlimit", elevation)
}

// coordinates holds a place's numbers by the keys of their parts.
type coordinates map[string]float64

func coordinatesOf(parts dcsv.Parts) (numbers coordinates, readable bool) {
	numbers = coordinates{}
	for _, part := range parts {
		if along, measured := axes[part.Key]; measured {
			number, ok := along.Read(part.Value)
			if !ok {
				return nil, false
			}
			numbers[part.Key] = number
		}
	}
	return numbers, true
}

func inPlainDegrees(parts dcsv.Parts, numbers coordinates) (written dcsv.Parts, fault string) {
	written = parts
	for key, number := range numbers {
		if math.Abs(number) > axes[key].Limit {
			return parts, notDegrees
		}
		if !plainNumber.MatchString(parts.Get(key)) {
			written = written.With(key, position.Write(number))
		}
	}
	return written, ""
}

func fromGrid(parts dcsv.Parts, metres coordinates, g grid.Grid) (written dcsv.Parts, fault string) {
	written = parts.With("projection", "").With("units", "")
	for _, s := range []shape{pointShape, boxShape} {
		if !parts.HasAny(s.keys()...) {
			continue
		}
		north, south, east, west := metres[s.north], metres[s.south], metres[s.east], metres[s.west]
		if !s.isWhole(parts) || !isOnGrid(g, west, south) || !isOnGrid(g, east, north) {
			return parts, offGrid
		}
		// A grid's lines are not meridians and parallels, so a Box grows to hold its corners and the middles of its edges.
		var norths, easts []float64
		for _, across := range []float64{west, (west + east) / 2, east} {
			for _, up := range []float64{south, north} {
				point := g.Degrees(across, up)
				norths, easts = append(norths, point.North), append(easts, point.East)
			}
		}
		written = written.With(s.north, position.Write(slices.Max(norths))).With(s.south, position.Write(slices.Min(norths))).
			With(s.east, position.Write(slices.Max(easts))).With(s.west, position.Write(slices.Min(easts)))
	}
	return written, ""
}

// isOnGrid refuses numbers that would convert, but are evidently degrees or the other grid's metres.
func isOnGrid(g grid.Grid, east, north float64) bool {
	evident, found := grid.Of(east, north)
	degrees := grid.Point{North: north, East: east}.OnGlobe()
	return g.Reaches(east, north) && (!found || evident == g) && !degrees
}
