package dri

import (
	"claru/internal/dcsv"
	"claru/internal/grid"
)

// AreaOf returns where the parts of a Point or Box put it on DRI's map, if they do.
func AreaOf(typed dcsv.Parts) (grid.Area, bool) {
	parts, fault := mappable(typed)
	numbers, readable := coordinatesOf(parts)
	if fault != "" || !readable || !MeasuresDegrees(parts) {
		return grid.Area{}, false
	}
	for _, s := range []shape{boxShape, pointShape} {
		if s.isWhole(parts) {
			return grid.Area{South: numbers[s.south], West: numbers[s.west], North: numbers[s.north], East: numbers[s.east]}, true
		}
	}
	return grid.Area{}, false
}

// MeasuresDegrees reports whether a place's projection makes its numbers WGS84 degrees.
func MeasuresDegrees(parts dcsv.Parts) bool {
	projection, known := knownProjection(parts.Get("projection"))
	return known && projection == ""
}
