package profile

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/grid"
)

// gnisPair is degrees, minutes and seconds as the Geographic Names Information System packs them.
var gnisPair = regexp.MustCompile(`^(\d\d)([0-5]\d)([0-5]\d)([NS])(\d{3})([0-5]\d)([0-5]\d)([EW])$`)

// readGNIS turns 385322N0770208W into the parts of a Point.
func readGNIS(text string) (dcsv.Parts, bool) {
	match := gnisPair.FindStringSubmatch(text)
	if match == nil {
		return nil, false
	}
	north, east := inDecimal(match[1:5]), inDecimal(match[5:9])
	if !(grid.Point{North: north, East: east}).OnGlobe() {
		return nil, false
	}
	// Five places tell every second apart.
	write := func(degrees float64) string { return strconv.FormatFloat(math.Round(degrees*1e5)/1e5, 'f', -1, 64) }
	return dcsv.Parts{{Key: "north", Value: write(north)}, {Key: "east", Value: write(east)}}, true
}

// inDecimal takes degrees, minutes, seconds and the side.
func inDecimal(fields []string) float64 {
	seconds := 0
	for _, digits := range fields[:3] {
		n, _ := strconv.Atoi(digits)
		seconds = seconds*60 + n
	}
	if fields[3] == "S" || fields[3] == "W" {
		seconds = -seconds
	}
	return float64(seconds) / 3600
}

func writeGNIS(parts dcsv.Parts) (string, bool) {
	north, northOK := readDecimal(parts.Get("north"))
	east, eastOK := readDecimal(parts.Get("east"))
	if !northOK || !eastOK || len(parts) != 2 || !(grid.Point{North: north, East: east}).OnGlobe() {
		return "", false
	}
	return inSeconds(north, 2, "N", "S") + inSeconds(east, 3, "E", "W"), true
}

func inSeconds(degrees float64, width int, side, otherSide string) string {
	seconds := int(math.Round(degrees * 3600))
	if seconds < 0 {
		seconds, side = -seconds, otherSide
	}
	return fmt.Sprintf("%0*d%02d%02d%s", width, seconds/3600, seconds/60%60, seconds%60, side)
}

var resemblesGNIS = regexp.MustCompile(`^(?i)\d{4,8}[NS][, ]*\d{4,9}[EW]$`)

func checkGNIS(s ruleInput) []dc.Problem {
	if _, read := readGNIS(s.value.Text); read || !resemblesGNIS.MatchString(s.value.Text) {
		return nil
	}
	problem := dc.Problem{Code: "gnis", Severity: dc.Check}
	closedUp := strings.ToUpper(strings.NewReplacer(" ", "", ",", "").Replace(s.value.Text))
	if _, read := readGNIS(closedUp); read {
		problem.Fixes = []dc.Fix{s.reword("use", closedUp)}
	}
	return []dc.Problem{problem}
}
