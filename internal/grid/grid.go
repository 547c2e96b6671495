// Package grid turns metres on Ireland's two map grids into WGS84 degrees.
package grid

import "math"

// Point is a place in WGS84 degrees. South and west are negative.
type Point struct{ North, East float64 }

// Grid is a transverse Mercator projection of Ireland.
type Grid struct {
	Name string

	earth                   ellipsoid
	scale                   float64 // on the central meridian
	originEast, originNorth float64 // the metres given to the origin
	shift                   helmert // from its datum to WGS84
}

// Both grids have their origin at 53.5° N, 8° W.
const originLatitude, originLongitude = 53.5 * degree, -8 * degree

var (
	// ITM is Irish Transverse Mercator, EPSG:2157. Its datum, ETRS89, is within a metre of WGS84.
	ITM = Grid{Name: "ITM", earth: grs80, scale: 0.99982, originEast: 600_000, originNorth: 750_000}
	// ING is the Irish Grid, EPSG:29903. Its shift is EPSG's "TM75 to WGS 84 (2)", which is good to a metre.
	ING = Grid{
		Name: "ING", earth: modifiedAiry, scale: 1.000035, originEast: 200_000, originNorth: 250_000,
		shift: helmert{
			move:  vector{482.5, -130.6, 564.6},
			turn:  vector{-1.042 * arcSecond, -0.214 * arcSecond, -0.631 * arcSecond},
			scale: 8.15e-6,
		},
	}
)

// Of returns the grid on which the metres fall in or near Ireland. The two grids' numbers do not overlap there.
func Of(east, north float64) (Grid, bool) {
	const halfWidth, halfHeight = 199_000, 249_000
	for _, g := range []Grid{ITM, ING} {
		if math.Abs(east-g.originEast) <= halfWidth && math.Abs(north-g.originNorth) <= halfHeight {
			return g, true
		}
	}
	return Grid{}, false
}

// Reaches reports whether the metres are near enough to the origin for [Grid.Degrees] to be accurate.
func (g Grid) Reaches(east, north float64) bool {
	const reach = 600_000
	return math.Abs(east-g.originEast) <= reach && math.Abs(north-g.originNorth) <= reach
}

// Degrees converts an easting and a northing.
func (g Grid) Degrees(east, north float64) Point {
	latitude, longitude := g.earth.unproject((east-g.originEast)/g.scale, (north-g.originNorth)/g.scale, originLatitude)
	latitude, longitude = grs80.angles(g.shift.apply(g.earth.position(latitude, originLongitude+longitude)))
	return Point{North: latitude / degree, East: longitude / degree}
}
