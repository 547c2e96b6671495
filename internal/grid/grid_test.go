package grid_test

import (
	"math"
	"testing"

	"claru/internal/grid"
)

// The degrees are PROJ 9.1.1's, from cs2cs with EPSG:2157 or EPSG:29903, and EPSG:4326.
func TestDegreesAgreeWithPROJ(t *testing.T) {
	const centimetre = 1e-7
	for _, test := range []struct {
		grid        grid.Grid
		east, north float64
		want        grid.Point
	}{
		{grid.ITM, 715830, 734697, grid.Point{North: 53.34979391, East: -6.26024777}},
		{grid.ITM, 529000, 725000, grid.Point{North: 53.27057790, East: -9.06440947}},
		{grid.ITM, 450000, 520000, grid.Point{North: 51.41285774, East: -10.15651379}},
		{grid.ITM, 770000, 960000, grid.Point{North: 55.35749972, East: -5.31879338}},
		{grid.ITM, 600000, 750000, grid.Point{North: 53.50000000, East: -8.00000000}},
		{grid.ITM, 262000, 1220000, grid.Point{North: 57.59558579, East: -13.65729564}},
		{grid.ING, 315904, 234671, grid.Point{North: 53.34979602, East: -6.26024852}},
		{grid.ING, 129000, 225000, grid.Point{North: 53.27083680, East: -9.06492329}},
		{grid.ING, 50000, 20000, grid.Point{North: 51.41351700, East: -10.15680286}},
		{grid.ING, 360000, 400000, grid.Point{North: 54.82225353, East: -5.51133829}},
		{grid.ING, 200000, 250000, grid.Point{North: 53.50021163, East: -8.00073863}},
	} {
		got := test.grid.Degrees(test.east, test.north)
		if math.Hypot(got.North-test.want.North, got.East-test.want.East) > centimetre || !test.grid.Reaches(test.east, test.north) {
			t.Errorf("%s %v, %v is %+v, want %+v", test.grid.Name, test.east, test.north, got, test.want)
		}
	}
}

func TestMetresShowTheirGrid(t *testing.T) {
	for metres, want := range map[[2]float64]string{
		{715830, 734697}: "ITM", {315904, 234671}: "ING", {715830, 234671}: "", {200, 95}: "", {682000, 5914000}: "",
	} {
		if got, found := grid.Of(metres[0], metres[1]); got.Name != want || found != (want != "") {
			t.Errorf("%v is on %q, want %q", metres, got.Name, want)
		}
	}
}
