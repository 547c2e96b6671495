package position_test

import (
	"fmt"
	"math"
	"os/exec"
	"strings"
	"testing"

	"claru/internal/grid"
	"claru/internal/position"
	"claru/internal/testkit/need"
)

// sample is a text, and the metres that it stands for.
type sample struct {
	text        string
	east, north float64
}

func TestGridsAgreeWithPROJAcrossIreland(t *testing.T) {
	cs2cs := need.Program(t, "install Debian's proj-bin", "cs2cs")
	rowsFromSouth := []string{"VWXY", "QRST", "LMNO", "FGHJ", "ABCD"}
	var itm, ing []sample
	for east := 15_000; east < 375_000; east += 7_013 {
		for north := 15_000; north < 470_000; north += 7_019 {
			e, n := float64(east), float64(north)
			itm = append(itm, sample{fmt.Sprintf("ITM %d %d", east+400_000, north+500_000), e + 400_000, n + 500_000})
			ing = append(ing, sample{fmt.Sprintf("Irish Grid %d %d", east, north), e, n})
			for figures, side := 5, 1; figures > 0; figures, side = figures-1, side*10 {
				text := fmt.Sprintf("%c %0*d %0*d", rowsFromSouth[north/100_000][east/100_000], figures, east%100_000/side, figures, north%100_000/side)
				ing = append(ing, sample{text, float64(east-east%side) + float64(side)/2, float64(north-north%side) + float64(side)/2})
			}
		}
	}
	for system, samples := range map[string][]sample{"EPSG:2157": itm, "EPSG:29903": ing} {
		worst := 0.0
		for i, want := range convert(t, cs2cs, system, samples) {
			got, found := position.Read(samples[i].text)
			const metresInDegree = 111_320
			off := metresInDegree * math.Hypot(got.North-want.North, (got.East-want.East)*math.Cos(want.North*math.Pi/180))
			if !found || off > 2 {
				t.Fatalf("%s is %+v, which is %.1f m from %+v", samples[i].text, got, off, want)
			}
			worst = max(worst, off)
		}
		t.Logf("%s: %d positions, at most %.3f m off", system, len(samples), worst)
	}
}

func convert(t *testing.T, cs2cs, system string, samples []sample) []grid.Point {
	t.Helper()
	var input strings.Builder
	for _, s := range samples {
		fmt.Fprintln(&input, s.east, s.north)
	}
	command := exec.CommandContext(t.Context(), cs2cs, "-f", "%.9f", system, "EPSG:4326")
	command.Env = append(command.Environ(), "PROJ_NETWORK=OFF")
	command.Stdin = strings.NewReader(input.String())
	output, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	points, lines := make([]grid.Point, len(samples)), strings.NewReader(string(output))
	for i := range points {
		var height float64
		if _, err := fmt.Fscan(lines, &points[i].North, &points[i].East, &height); err != nil {
			t.Fatalf("line %d of cs2cs's answer: %v", i+1, err)
		}
	}
	return points
}
